// The most that the frameworks allow: a Fastify route and a tRPC procedure that do nothing.
import { initTRPC } from "@trpc/server";
import { fastifyTRPCPlugin } from "@trpc/server/adapters/fastify";
import Fastify from "fastify";

const t = initTRPC.create();
const router = t.router({ empty: t.procedure.query(() => ({ ok: true })) });

const app = Fastify();
app.get("/empty", async () => ({ ok: true }));
await app.register(fastifyTRPCPlugin, { prefix: "/trpc", trpcOptions: { router } });
await app.listen({ port: Number(process.env.PORT), host: "127.0.0.1" });
console.log("ready");
