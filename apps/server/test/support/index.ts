export { ADA, Client } from "./client.ts";
export { allEvents, dump, operator, reasonOf, subscribe, vouch } from "./operator.ts";
export { API_KEY, openTestServer, SECRET, type TestServer, testServer } from "./test-server.ts";
