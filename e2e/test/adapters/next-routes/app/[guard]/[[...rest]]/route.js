// The routes of the behaviour tests that all adapters share.
import { cookies } from "next/headers";
import { tenure } from "tenure/next";
import { optionsFor, PUBLIC, requestId, runScript } from "../../../script.ts";

export const fetchCache = "force-cache";

const { GATE_URL, GATE_KEY } = process.env;
const all = Object.fromEntries(
  Object.entries(optionsFor(GATE_URL, GATE_KEY)).map(([name, options]) => [name, tenure(options)]),
);

async function handle(request, name, auth) {
  const query = request.nextUrl.searchParams;
  const jar = await cookies();
  if (query.has("early")) jar.set("early", "1");
  if (name === "both" || name === "session") await auth.session();
  if (name === "recent") await auth.recent(600);
  else if (name !== "open" && name !== "session") {
    // The proxy's guard is the one that redirects, and that lets visitors reach the sign-in page.
    const isForGuard = name === "sign-in" || !(await auth.session());
    const answer = isForGuard ? await auth.guard(request) : undefined;
    // Next.js turns the proxy's redirect to its own origin into a path. It does not do that for a route handler.
    const location = answer?.headers.get("location");
    if (location) answer.headers.set("location", location.replace(request.nextUrl.origin, ""));
    if (answer && !answer.ok) return answer;
  }

  let headers = {};
  const body = await runScript(request.url, GATE_URL, {
    signIn: auth.signIn,
    signOut: auth.signOut,
    update: auth.update,
    whenEnded: auth.whenEnded,
    read: auth.session,
    cookie: () => jar.set("late", "1"),
    cache: () => (headers = PUBLIC),
  });
  return query.has("raw") ? fetch(`${GATE_URL}/raw?${crypto.randomUUID()}`) : Response.json(body, { headers });
}

export async function GET(request, context) {
  const { guard } = await context.params;
  const auth = all[guard] ?? all.main;
  const wrapped = auth.route(() => handle(request, guard, auth));
  return requestId.run(request.nextUrl.searchParams.get("id") ?? undefined, () => wrapped(request, context));
}

export const POST = GET;
