import { API_KEY, allEvents, Client, dump, operator, SECRET, subscribe, vouchFor } from "@tenure/server/testing";
import { frozenReleases, startProviders } from "@tenure/server/testing/releases";
import { freshDatabase, openWatch, type ServerProcess, startServer, until } from "@tenure/testing";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { releasedCommand } from "./released-command.ts";

const PASSWORD = "an unguessable phrase";
const BOTH_WAYS = [
  { from: "released", to: "upgraded" },
  { from: "upgraded", to: "released" },
] as const;

/** The session and its user, or else why the credential is refused. */
async function check(node: ServerProcess, headers: Record<string, string>) {
  const { data, error } = (await new Client(node.url, headers).call("GET /api/auth/sessions/current")).body;
  return data ?? error.endReason ?? error.code;
}

/** Gives the headers of a browser that has made this call. */
async function cookieFrom(node: ServerProcess, route: string, input?: object, headers?: Record<string, string>) {
  const browser = new Client(node.url);
  expect((await browser.call(route, input, headers)).status, route).toBe(200);
  return { cookie: browser.cookieHeader };
}

describe.each(frozenReleases())("a node of $version and an upgraded node on one Postgres", ({ commit }) => {
  const nodes = {} as Record<"released" | "upgraded", ServerProcess>;
  let providers: Awaited<ReturnType<typeof startProviders>>;
  let database: Awaited<ReturnType<typeof freshDatabase>>;
  let early: Awaited<ReturnType<typeof vouchFor>>;
  const duringMigration = new Set<string>();

  beforeAll(async () => {
    const command = releasedCommand(commit);
    [providers, database] = await Promise.all([startProviders(), freshDatabase("postgres")]);
    const settings = {
      DATABASE_URL: database.url,
      TENURE_SECRET: SECRET,
      TENURE_API_KEYS: API_KEY,
      TENURE_PUBLIC_URL: "http://localhost:3000",
      TENURE_WEBHOOK_ALLOW_PRIVATE: "on",
      TENURE_RATE_LIMITS: "renew=1000000,list=5",
      ...providers.settings,
    };
    nodes.released = await startServer(settings, { command });
    early = await vouchFor(nodes.released, "early");

    // The released node prepares its statements before the tables change, and is kept busy while they do.
    const device = new Client(nodes.released.url, early.headers);
    const useReleasedNode = async () => {
      for (const route of ["GET /api/auth/sessions/current", "POST /api/auth/renew"]) {
        duringMigration.add(`${route} ${(await device.call(route)).status}`);
      }
      return nodes.upgraded !== undefined;
    };
    await useReleasedNode();
    await Promise.all([
      startServer(settings).then((node) => (nodes.upgraded = node)),
      until("the upgraded node to start", useReleasedNode),
    ]);
  }, 600_000);

  afterAll(() => Promise.all([...Object.values(nodes).map((node) => node.stop("SIGKILL")), providers?.close()]));

  test("the released node serves every request while the other migrates, and its sessions work on both", async () => {
    expect([...duringMigration]).toEqual(["GET /api/auth/sessions/current 200", "POST /api/auth/renew 200"]);
    for (const node of Object.values(nodes)) {
      expect(await check(node, early.headers)).toMatchObject({ session: { id: early.id } });
    }
  });

  describe.each(BOTH_WAYS)("from the $from node to the $to node", ({ from, to }) => {
    test.each(["cookie", "jwt-cookie"])("a %s session is checked, renewed and signed out", async (transport) => {
      const account = { email: `${from}-${transport}@example.com`, password: PASSWORD, transport };
      await cookieFrom(nodes[to], "POST /api/auth/register", account);
      const first = await cookieFrom(nodes[from], "POST /api/auth/login", account);
      expect(await check(nodes[to], first)).toMatchObject({ user: { email: account.email } });

      const renewed = await cookieFrom(nodes[to], "POST /api/auth/renew", {}, first);
      expect(await check(nodes[from], renewed)).toMatchObject({ user: { email: account.email } });
      await cookieFrom(nodes[from], "POST /api/auth/logout", {}, renewed);
      expect(await check(nodes[to], first)).toBe("signed_out");
    });

    test("a refresh has one successor, and reuse ends the session", async () => {
      const { id, tokens } = await vouchFor(nodes[from], `refresher-${from}`);
      const refresh = (node: ServerProcess, { refreshToken }: { refreshToken: string }) =>
        new Client(node.url).trpc.session.refresh.mutate({ refreshToken });
      const [second, repeated] = await Promise.all([refresh(nodes[to], tokens), refresh(nodes[from], tokens)]);
      expect(repeated.refreshToken).toBe(second.refreshToken);

      const third = await refresh(nodes[from], second);
      const headers = { authorization: `Bearer ${third.accessToken}` };
      expect(await check(nodes[to], headers)).toMatchObject({ session: { id } });
      await expect(refresh(nodes[to], tokens)).rejects.toMatchObject({ data: { reason: "INVALID_REFRESH_TOKEN" } });
      expect(await check(nodes[from], headers)).toBe("refresh_reuse");
    });

    test("a revoke holds at once, ends the stream, and is announced by one webhook", async () => {
      const receiver = await subscribe(nodes[to], 204, { events: ["session.revoked"] });
      const { id, headers } = await vouchFor(nodes[to], `revoked-${from}`);
      const watch = await openWatch(nodes[to].url, headers);
      await operator(nodes[from]).sessions.revoke.mutate({ sessionId: id });
      expect(await check(nodes[to], headers)).toBe("admin");
      await watch.closed;
      expect(watch.heard.at(-1)).toBe("ended:admin");

      await until("the delivery", async () => (await receiver.deliveries())[0]?.state === "delivered");
      expect(receiver.received.map(({ body }) => JSON.parse(body).data.session.id)).toEqual([id]);
      const events = (await allEvents(nodes[from])).filter(({ data }) => data.session.id === id);
      expect(events.map(({ type }) => type)).toEqual(["session.created", "session.revoked"]);
      await operator(nodes[from]).webhooks.delete.mutate({ id: receiver.id });
    });

    test.each(["better-auth", "clerk"] as const)("a sign-out at %s ends and bars its session", async (provider) => {
      const login = { user: `leaver-${from}`, session: `leaving-${from}` };
      const offer = await providers.offer(provider, login);
      const browser = await cookieFrom(nodes[to], "POST /api/auth/exchange", offer);
      await operator(nodes[from]).sessions.revokeUpstream.mutate({ provider, id: login.session });
      expect(await check(nodes[to], browser)).toBe("provider");
      expect((await new Client(nodes[to].url).call("POST /api/auth/exchange", offer)).status).toBe(401);
    });
  });

  test("an exchange on the upgraded node leaves the claims of the released node's session as they were", async () => {
    const exchange = async (node: ServerProcess, claims: { session: string; role: string; organization: string }) =>
      cookieFrom(node, "POST /api/auth/exchange", await providers.offer("clerk", { user: "two-devices", ...claims }));
    const phone = await exchange(nodes.released, { session: "phone", role: "member", organization: "acme" });
    const laptop = await exchange(nodes.upgraded, { session: "laptop", role: "admin", organization: "globex" });

    const member = { user: { role: "member", organizations: [{ name: "acme", role: "member" }] } };
    const admin = { user: { role: "admin", organizations: [{ name: "globex", role: "admin" }] } };
    expect(await check(nodes.upgraded, phone)).toMatchObject(member);
    expect(await check(nodes.upgraded, laptop)).toMatchObject(admin);
    // The released node reads the claims from the user, so the upgraded node must still write them there.
    expect(await check(nodes.released, laptop)).toMatchObject(admin);

    const tablet = await exchange(nodes.released, { session: "tablet", role: "member", organization: "acme" });
    expect(await check(nodes.upgraded, tablet)).toMatchObject(member);
    expect(await check(nodes.upgraded, laptop)).toMatchObject(admin);
  });

  test("a session of the released node has safe values for the fields that it did not store", async () => {
    const { headers, session } = await vouchFor(nodes.released, "plain");
    expect((await check(nodes.upgraded, headers)).session).toMatchObject({
      authenticatedAt: session.createdAt,
      actor: null,
      location: null,
      deviceBound: false,
    });
  });

  test("when the released node deletes a user, the upgraded node erases the fields that only it knows", async () => {
    const personal = ["198.51.100.77", "Tromsø", "Troms og Finnmark", "a private note", "a-private-role"];
    const [ipAddress, city, region, note, role] = personal;
    const stored = async () => {
      const everything = JSON.stringify(await dump(database));
      return personal.filter((value) => everything.includes(value));
    };
    await vouchFor(nodes.upgraded, "erased", { ipAddress, location: { country: "NO", region, city }, data: { note } });
    const offer = await providers.offer("clerk", { user: "erased", session: "erased", role });
    const exchanged = await check(nodes.upgraded, await cookieFrom(nodes.upgraded, "POST /api/auth/exchange", offer));
    expect(await stored()).toEqual(personal);

    for (const user of ["external:erased", exchanged.user.id])
      await operator(nodes.released).users.delete.mutate({ user });
    await expect.poll(stored, { timeout: 30_000, interval: 250 }).toEqual([]);
  });

  test("both nodes count toward one rate limit", async () => {
    const { headers } = await vouchFor(nodes.released, "lister");
    const statuses = [];
    for (const { url } of [1, 2, 3].flatMap(() => Object.values(nodes))) {
      statuses.push((await new Client(url, headers).call("GET /api/auth/sessions")).status);
    }
    expect(statuses).toEqual([200, 200, 200, 200, 200, 429]);
  });
});
