import { freePort, freshDatabase } from "@tenure/testing";
import Fastify, { type FastifyInstance, type FastifyServerOptions } from "fastify";
import { onTestFinished } from "vitest";
import { type StartOptions, type TenureOptions, tenure } from "../../src/plugin.ts";
import { API_KEY, Client, SECRET } from "../support/index.ts";

interface Options {
  basePath?: string;
  server?: FastifyServerOptions;
  settings?: Record<string, string>;
  options?: Omit<TenureOptions, "settings">;
  /** What the host sets up before it registers Tenure, and after. */
  before?(app: FastifyInstance): unknown;
  after?(app: FastifyInstance): unknown;
}

/** An application with Tenure inside, whose `/login` vouches for whomever it is sent. */
export async function startHost(
  { basePath = "/tenure", server, settings, options, before, after }: Options = {},
  onFinished = onTestFinished,
) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const app = Fastify({ pluginTimeout: 60_000, forceCloseConnections: true, ...server });
  onFinished(() => app.close());

  await before?.(app);
  await app.register(tenure, {
    ...options,
    settings: {
      TENURE_PUBLIC_URL: url + basePath,
      DATABASE_URL: (await freshDatabase("sqlite")).url,
      TENURE_SECRET: SECRET,
      TENURE_API_KEYS: API_KEY,
      ...settings,
    },
  });
  app.post<{ Body: StartOptions }>("/login", (request, reply) => app.tenure.startSession(request, reply, request.body));
  await after?.(app);
  await app.listen({ port, host: "127.0.0.1" });

  const client = (headers = {}) => new Client(url, headers);
  return {
    app,
    url,
    client,
    async logIn(options = {}, browser = client()) {
      const { body } = await browser.call("POST /login", { user: { externalId: "42", name: "Ada" }, ...options });
      return Object.assign(browser, { signedIn: body });
    },
  };
}
