// The route of express.js, on Hono.
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { builtAdapter, NOBODY, replyFor, TENURE } from "./application.js";

const app = new Hono();
if (process.env.SESSIONS === "tenure") {
  /** @type {typeof import("@tenure/adapters/hono")} */
  const { tenure } = await builtAdapter("hono");
  app.get("/me", tenure(TENURE).required, (c) => c.json(replyFor(c.get("tenure").user)));
} else {
  app.get("/me", (c) => c.json(replyFor(NOBODY)));
}
serve({ fetch: app.fetch, port: Number(process.env.PORT), hostname: "127.0.0.1" }, () => console.log("ready"));
