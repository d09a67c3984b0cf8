export { ADA, Client } from "./client.ts";
export { API_KEY, openTestServer, SECRET, type TestServer, testServer } from "./test-server.ts";
