import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { vouchFor } from "../support/devices.ts";
import { operator } from "../support/operator.ts";
import { serverForAll } from "../support/server-for-all.ts";

describe.each(DATABASES)("forward auth (%s)", (database) => {
  const server = serverForAll({ database });
  async function verify(headers: Record<string, string>) {
    const reply = await server.client(headers).call("GET /api/auth/verify");
    const told = Object.fromEntries([...reply.headers].filter(([name]) => name.startsWith("x-tenure-")));
    return { status: reply.status, told };
  }

  test("tells who is signed in, with text that stays in its header", async () => {
    const { headers, user, id } = await vouchFor(server, "a", {
      user: { email: "é@x.io", role: "100%\r\nX-Admin: 😀" },
    });
    expect((await verify({ ...headers, "x-tenure-role": "forged" })).told).toEqual({
      "x-tenure-user-id": user.id,
      "x-tenure-session-id": id,
      "x-tenure-email": "%C3%A9@x.io",
      "x-tenure-role": "100%25%0D%0AX-Admin: %F0%9F%98%80",
    });
  });

  test("keeps the spaces around a role, which a header would lose", async () => {
    const { headers } = await vouchFor(server, "b", { user: { role: " admin " } });
    expect((await verify(headers)).told).toMatchObject({ "x-tenure-role": "%20admin%20", "x-tenure-email": "" });
  });

  test("answers 401 and tells nothing when signed out or revoked", async () => {
    const { headers, id } = await vouchFor(server, "c");
    await operator(server).sessions.revoke.mutate({ sessionId: id });
    expect([await verify({}), await verify(headers)]).toEqual(Array(2).fill({ status: 401, told: {} }));
  });

  test.each(["X-Tenure-Admin", "X_Tenure_Role", "X-Tenure-User_Id"])("refuses a request with %s", async (name) => {
    const { headers } = await vouchFor(server, "d");
    expect(await verify({ ...headers, [name]: "1" })).toEqual({ status: 403, told: {} });
  });
});
