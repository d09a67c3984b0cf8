// One Express route that says who is signed in. `SESSIONS` chooses how it finds out.
import express from "express";
import { builtAdapter, NOBODY, replyFor, TENURE } from "./application.js";

const { PORT, SESSIONS, STORE_URL = "", SESSION_SECRET = "" } = process.env;

/** Each store has its default settings, so it extends the session's expiry at every request. */
async function openStore() {
  if (STORE_URL.startsWith("redis:")) {
    const [{ RedisStore }, { createClient }] = await Promise.all([import("connect-redis"), import("redis")]);
    return new RedisStore({ client: await createClient({ url: STORE_URL }).connect() });
  }
  const [{ default: connectPg }, { default: session }, { Pool }] = await Promise.all([
    import("connect-pg-simple"),
    import("express-session"),
    import("pg"),
  ]);
  // The pool keeps its connections while the application waits for its turn.
  return new (connectPg(session))({ pool: new Pool({ connectionString: STORE_URL, idleTimeoutMillis: 0 }) });
}

const app = express();
if (SESSIONS === "tenure") {
  /** @type {typeof import("@tenure/adapters/express")} */
  const { tenure } = await builtAdapter("express");
  app.get("/me", tenure(TENURE).required, (req, res) => res.json(replyFor(req.tenure.user)));
} else if (SESSIONS === "express-session") {
  const { default: session } = await import("express-session");
  const sessions = session({
    store: await openStore(),
    secret: SESSION_SECRET,
    resave: false,
    saveUninitialized: false,
  });
  app.get("/me", sessions, (req, res) => {
    const user = Reflect.get(req.session, "user");
    return user ? res.json(replyFor(user)) : res.sendStatus(401);
  });
} else {
  app.get("/me", (_req, res) => res.json(replyFor(NOBODY)));
}
app.listen(Number(PORT), "127.0.0.1", () => console.log("ready"));
