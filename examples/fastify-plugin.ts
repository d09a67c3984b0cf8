// Tenure inside a Fastify server. Its API and its device list are under /tenure.
import { initTRPC } from "@trpc/server";
import { type CreateFastifyContextOptions, fastifyTRPCPlugin } from "@trpc/server/adapters/fastify";
import Fastify from "fastify";
import { tenure } from "tenure/fastify";

const port = Number(process.env.PORT ?? 4000);
const app = Fastify({ return503OnClosing: false });
await app.register(tenure, { settings: { TENURE_PUBLIC_URL: `http://localhost:${port}/tenure` } });

app.post<{ Body?: { name?: unknown; password?: unknown } }>("/login", async (request, reply) => {
  // Stands in for the login that you already have.
  const isAda = request.body?.name === "ada" && request.body.password === "example";
  if (!isAda) return reply.code(401).send("Wrong name or password");
  await app.tenure.startSession(request, reply, { user: { externalId: "42", name: "Ada" }, remember: true });
  return "Signed in";
});

app.get("/", async (request) => {
  const { user } = await app.tenure.requireSession(request);
  return `Hello, ${user.name}`;
});

const t = initTRPC.context<CreateFastifyContextOptions>().create();
const signedIn = t.procedure.use(async ({ ctx, next }) => next({ ctx: await app.tenure.requireTrpcSession(ctx.req) }));
const router = t.router({ whoAmI: signedIn.query(({ ctx }) => ctx.user.externalId) });
const createContext = (context: CreateFastifyContextOptions) => context;
await app.register(fastifyTRPCPlugin, { prefix: "/trpc", trpcOptions: { router, createContext } });

await app.listen({ port, host: "127.0.0.1" });
console.log("Listening");
