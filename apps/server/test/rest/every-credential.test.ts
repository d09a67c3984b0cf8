import { appRouter } from "@tenure/api";
import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { CREDENTIALS, newAccount, signIn, signUp } from "../support/devices.ts";
import { API_KEY, type Client } from "../support/index.ts";
import { standing } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { DAY } from "../support/time.ts";
import { describedApi } from "./described.ts";

const REFUSALS = {
  expired: { code: "SESSION_EXPIRED", message: "Session has expired, please sign in again" },
  revoked: { code: "SESSION_REVOKED", message: expect.any(String), endReason: "revoked" },
};
type Refusal = (typeof REFUSALS)[keyof typeof REFUSALS];

const inEnvelope = (error: Refusal) => [401, { success: false, error }];
const inDataStyle = () => [401, { error: { code: "UNAUTHORIZED", message: "Authentication required" } }];

/** Every route that reads a session, with its status and whole body once that session is over. Sign-out is last. */
const ROUTES: Record<string, (refusal: Refusal, credential: string) => unknown[]> = {
  "GET /api/auth/session": () => [200, { hasSession: false }],
  "POST /api/auth/renew": () => [401, { error: "Unauthorized", code: "SESSION_INVALID" }],
  "GET /api/v1/session": inDataStyle,
  "GET /api/v1/user": inDataStyle,
  "GET /auth/validate-session": (_, credential) => [
    401,
    credential.includes("refreshToken") ? { error: "Invalid or expired refresh token" } : { authenticated: false },
  ],
  "GET /api/auth/verify": inEnvelope,
  "GET /api/auth/guard": inEnvelope,
  "GET /api/auth/sessions": inEnvelope,
  "GET /api/auth/sessions/current": inEnvelope,
  "DELETE /api/auth/sessions/{sessionId}": inEnvelope,
  "DELETE /api/auth/sessions": inEnvelope,
  "POST /api/auth/logout": () => [200, { success: true, data: { signedOut: true } }],
};

const NEEDS_NO_SESSION = /^(auth\.(options|signUp|signIn|exchange|checkResetLink|resetPassword)|session\.refresh)$/;
const NEEDS_API_KEY = /^admin\.(users\.update|sessions\.(create|update|verify|check|status|revokeUpstream))$/;

/** Every procedure that reads a session, with its type. Sign-out is last. */
const PROCEDURES = Object.entries(appRouter._def.procedures as unknown as Record<string, { _def: { type: string } }>)
  .filter(([path]) => !NEEDS_NO_SESSION.test(path))
  .map(([path, { _def }]) => ({ path, type: _def.type }))
  .sort((a, b) => Number(a.path === "auth.signOut") - Number(b.path === "auth.signOut"));

/** `{result}` or `{error}`; of a stream, its first message. */
async function callProcedure(client: Client, { path, type }: (typeof PROCEDURES)[number], input: object) {
  if (type === "query") return (await client.call(`GET /trpc/${path}`)).body;
  if (type === "mutation") return (await client.call(`POST /trpc/${path}`, input)).body;
  let text = "";
  for await (const chunk of (await client.fetch(`/trpc/${path}`)).body ?? []) {
    text += Buffer.from(chunk).toString();
    const [, data] = /^data: (\{"(?:type|message)".*)\n/m.exec(text) ?? [];
    if (data) return text.includes("serialized-error") ? { error: JSON.parse(data) } : { result: JSON.parse(data) };
  }
  throw new Error(`The stream ended with no message: ${text}`);
}

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database, settings: { TENURE_RATE_LIMITS: "signUp=1000,signIn=1000" } });
  const api = describedApi(server);
  const routesFor = (scheme: string) =>
    api
      .operations()
      .filter(({ security }) => security.some((choice) => scheme in choice))
      .map(({ route }) => route);

  test("the table has every route that reads a session", () => {
    expect(Object.keys(ROUTES).sort()).toEqual(routesFor("sealedCookie").sort());
  });

  describe.each(Object.entries(CREDENTIALS))("%s", (credential, [transport, headersOf]) => {
    const isAccessToken = /access ?token/i.test(credential);

    /** The credential alone, and another device of its user that lives on. */
    async function arrange(state: "live" | "expired" | "revoked") {
      const account = newAccount();
      const own = await signUp(server, { ...account, transport });
      if (state === "expired") server.clock.advance(7 * DAY);
      const other = await signIn(server, { ...account, transport: "token" });
      if (state === "revoked") await other.client.trpc.session.revoke.mutate({ sessionId: own.id });
      const headers = headersOf(own);
      return { own, other, headers, holder: () => server.client(headers) };
    }

    async function verifyForBackend({ authorization, cookie }: Record<string, string>) {
      const input = authorization ? { token: authorization.slice("Bearer ".length) } : { cookie };
      return (await api.call(server.bearer(API_KEY), "POST /api/admin/sessions/verify", input)).body.data;
    }

    test("of a live session is accepted by every route, but is no API key", async () => {
      const { own, other, headers, holder } = await arrange("live");
      expect(await verifyForBackend(headers)).toMatchObject({ valid: true, session: { id: own.id }, user: own.user });
      for (const route of routesFor("apiKey")) expect((await api.call(holder(), route)).status, route).toBe(403);

      for (const route of Object.keys(ROUTES)) {
        const reply = await api.call(holder(), route.replace("{sessionId}", other.id));
        expect(reply.status, route).toBe(isAccessToken && route.endsWith("/renew") ? 403 : 200);
        expect(reply.body, route).not.toEqual({ hasSession: false });
        expect(reply.headers.get("cache-control"), route).toBe("no-store");
      }
      expect(await standing(other.client)).toBe("SESSION_REVOKED revoked");
      expect(await standing(holder())).toBe("SESSION_REVOKED signed_out");
    });

    test("of a live session is accepted by every procedure, but is no admin's", async () => {
      const { other, holder } = await arrange("live");
      const wrong = { currentPassword: "not the password", password: "not the password", code: "000000" };
      const input = { ...wrong, sessionId: other.id, newPassword: "another long phrase" };
      for (const procedure of PROCEDURES) {
        const { path } = procedure;
        const { result, error } = await callProcedure(holder(), procedure, input);
        const isRefused = /^admin\.|changePassword|totp/.test(path) || (isAccessToken && path === "session.renew");
        expect(error?.data.reason, path).toBe(isRefused ? "FORBIDDEN" : undefined);
        expect(result?.data, path).not.toBeNull();
      }
      expect(await standing(other.client)).toBe("SESSION_REVOKED revoked");
      expect(await standing(holder())).toBe("SESSION_REVOKED signed_out");
    });

    test.each(["expired", "revoked"] as const)("of a session %s is refused everywhere, to no effect", async (state) => {
      const { other, headers, holder } = await arrange(state);
      const refusal = REFUSALS[state];
      expect(await verifyForBackend(headers)).toEqual({ valid: false, reason: refusal.code });
      for (const route of routesFor("apiKey")) expect((await api.call(holder(), route)).status, route).toBe(401);

      for (const [route, expected] of Object.entries(ROUTES)) {
        const reply = await api.call(holder(), route.replace("{sessionId}", other.id));
        expect([reply.status, reply.body], route).toEqual(expected(refusal, credential));
        expect(reply.headers.has("set-cookie"), route).toBe(route.endsWith("/logout"));
        expect(reply.headers.get("cache-control"), route).toBe("no-store");
      }

      for (const procedure of PROCEDURES) {
        const { path } = procedure;
        const { result, error } = await callProcedure(holder(), procedure, { sessionId: other.id });
        if (path === "session.get") expect(result).toEqual({ data: null });
        else if (path === "auth.signOut") expect(result).toEqual({ data: { signedOut: true } });
        else if (NEEDS_API_KEY.test(path)) expect(error.data.reason, path).toBe("UNAUTHORIZED");
        else {
          const endReason = state === "revoked" ? "revoked" : undefined;
          expect([error.data.reason, error.data.endReason], path).toEqual([refusal.code, endReason]);
        }
      }
      expect(await standing(other.client)).toBe("live");
    });
  });
});
