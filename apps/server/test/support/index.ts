export { ADA, Client } from "./client.ts";
export { dump } from "./database.ts";
export { vouchFor } from "./devices.ts";
export { allEvents, operator, subscribe } from "./operator.ts";
export { outcomeOf } from "./outcomes.ts";
export { API_KEY, openTestServer, SECRET, type TestServer, testServer } from "./test-server.ts";
