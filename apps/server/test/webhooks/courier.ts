import { type TestServer, testServer } from "../support/index.ts";

type Options = Parameters<typeof testServer>[0];

/** A server that may post to the tests' receivers, which are on loopback. */
export function webhookServer(options: Options = {}) {
  return testServer({ ...options, settings: { TENURE_WEBHOOK_ALLOW_PRIVATE: "on", ...options.settings } });
}

export function dispatch({ tenure }: TestServer) {
  return tenure.courier.dispatch((error) => {
    throw error;
  });
}

/** Makes every attempt that is due, and waits for them. */
export async function deliver(server: TestServer) {
  await dispatch(server);
  await server.tenure.courier.idle();
}
