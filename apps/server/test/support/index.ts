export { ADA, Client } from "./client.ts";
export { dump } from "./database.ts";
export { vouchFor, vouchFor as vouch } from "./devices.ts";
export { allEvents, operator, subscribe } from "./operator.ts";
export { outcomeOf, outcomeOf as reasonOf } from "./outcomes.ts";
export { API_KEY, openTestServer, SECRET, type TestServer, testServer } from "./test-server.ts";
