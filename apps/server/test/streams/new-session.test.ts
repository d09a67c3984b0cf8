import { DATABASES, openWatch } from "@tenure/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { allEvents, vouchFor } from "../support/index.ts";
import { secondNode, serverForAll } from "../support/server-for-all.ts";
import { CHROME, FIREFOX } from "../support/user-agents.ts";

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database });
  const other = secondNode(server, database);
  const signIn = (user: string, userAgent: string, country?: string, rest = {}) =>
    vouchFor(other, user, { userAgent, location: country && { country }, ...rest });

  test("a stream names a session on a new device or in a new country once, and no other session", async () => {
    const home = await signIn("ada", CHROME, "NO");
    const watch = await openWatch(server.url, home.headers);
    onTestFinished(() => watch.leave());
    async function hear<Result>(change: Promise<Result>, expected: (result: Result) => string) {
      const heard = [...watch.heard, expected(await change)];
      await server.tenure.watcher.poll();
      await expect.poll(() => watch.heard).toEqual(heard);
    }
    const named = ({ id }: { id: string }) => `changed:${id}`;
    const plain = () => "changed";

    await hear(signIn("ada", CHROME, "NO"), plain);
    await hear(signIn("ada", FIREFOX, "NO"), named);
    await hear(signIn("ada", CHROME, "BR"), named);
    await hear(signIn("ada", CHROME, "BR"), plain);
    await hear(signIn("ada", "curl/8.0", "JP", { actor: { id: "staff" } }), plain);
  });

  test("a country is new only if an earlier session has a known one, and none has this one", async () => {
    const ids: string[] = [];
    for (const country of [undefined, "NO", "NO", undefined, "BR", "NO"])
      ids.push((await signIn("bob", CHROME, country)).id);
    const events = await allEvents(server);
    const flags = ids.map((id) => events.find(({ data }) => data.session.id === id)?.data.newCountry);
    expect(flags).toEqual([false, false, false, false, true, false]);
  });
});
