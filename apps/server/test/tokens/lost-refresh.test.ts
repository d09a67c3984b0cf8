import { DATABASES } from "@tenure/testing";
import { describe, expect, test, vi } from "vitest";
import { execute } from "../support/database.ts";
import { refresh, vouch } from "../support/devices.ts";
import { standing } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { MINUTE } from "../support/time.ts";

describe.each(DATABASES)("after %s is restored to before two refreshes", (database) => {
  const server = serverForAll({ database });

  async function restored() {
    const { tokens: first, id } = await vouch(server, { transport: "token" });
    const { tokens } = await refresh(server, (await refresh(server, first.refreshToken)).tokens.refreshToken);
    await server.tenure.activity.flush();
    const asBefore = `generation = 0, "usedGeneration" = 0, "rotatedAt" = NULL`;
    await execute(server.database, `UPDATE "Session" SET ${asBefore} WHERE id = '${id}'`);
    server.clock.advance(MINUTE);
    return { first, tokens };
  }

  test("the client's tokens still work, and parallel refreshes carry on from them with one successor", async () => {
    const { tokens } = await restored();
    expect(await standing(server.bearer(tokens.token))).toBe("live");
    expect(await standing(server.client({ cookie: `refreshToken=${tokens.refreshToken}` }))).toBe("live");
    await server.tenure.activity.flush();

    const replies = await Promise.all([1, 2, 3].map(() => refresh(server, tokens.refreshToken)));
    const successors = new Set(replies.map((reply) => reply.tokens.refreshToken));
    expect(successors.size).toBe(1);
    expect(successors).not.toContain(tokens.refreshToken);
    server.clock.advance(MINUTE);
    expect((await refresh(server, replies[0].tokens.refreshToken)).outcome).toBe("ok");
  });

  test("a refresh is not refused because the parallel one that beat it has just been lost", async () => {
    const { tokens, id } = await vouch(server, { transport: "token" });
    const { rotate } = server.store.sessions;
    vi.spyOn(server.store.sessions, "rotate").mockImplementationOnce(async (...write) => {
      await refresh(server, tokens.refreshToken);
      const hasRotated = await rotate(...write);
      await execute(server.database, `UPDATE "Session" SET generation = 0, "rotatedAt" = NULL WHERE id = '${id}'`);
      return hasRotated;
    });
    expect((await refresh(server, tokens.refreshToken)).outcome).toBe("ok");
  });

  test("once the client has refreshed again, an older token is reuse", async () => {
    const { first, tokens } = await restored();
    const next = (await refresh(server, tokens.refreshToken)).tokens;
    await refresh(server, first.refreshToken);
    expect(await standing(server.bearer(next.token))).toBe("SESSION_REVOKED refresh_reuse");
  });
});
