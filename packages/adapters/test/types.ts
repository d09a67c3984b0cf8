// The type check compiles this file, and nothing runs it.
import express, { type Request, type Response } from "express";
import { Hono } from "hono";
import { tenure as forExpress } from "../src/express.ts";
import { tenure as forHono } from "../src/hono.ts";

type Data = { cart: string[] };
const options = { url: "http://localhost:4000", apiKey: undefined };

const auth = forExpress<Data>(options);
const app = express();
const named = (req: Request, res: Response) => res.json(req.tenure?.user);

app.use(auth.session);
app.get("/me", auth.required, (req, res) => res.json(req.tenure.user));
app.get("/named", auth.required, named);
app.get("/typed", auth.required, (_req: Request<{ id: string }>, res: Response<{ ok: true }>) =>
  res.json({ ok: true }),
);
app.post("/items/:id", express.json(), auth.recent(60), async (req, res) => {
  const id: string = req.params.id;
  res.locals.title = req.body.title;
  res.json(await auth.update(req, { cart: [...(req.tenure.data.cart ?? []), id] }));
  // @ts-expect-error: the cart is a list
  await auth.update(req, { cart: 7 });
  // @ts-expect-error: there is no such key
  res.json(req.tenure.data.nonsense);
});
// @ts-expect-error: the visitor may be signed out
app.get("/", auth.session, (req, res) => res.json(req.tenure.user));
// @ts-expect-error: the visitor may be signed out
app.get("/", (req, res) => res.json(req.tenure.user));
forExpress({ ...options, clientAddress: (req: Request) => req.get("x-real-ip") });

const honoAuth = forHono<Data>(options);
const hono = new Hono();
hono.get("/me", honoAuth.required, (c) => c.json([c.get("tenure").user, c.var.tenure.data.cart?.length]));
hono.get("/", (c) => c.json(c.get("tenure")?.user));
// @ts-expect-error: the visitor may be signed out
hono.get("/", honoAuth.session, (c) => c.json(c.get("tenure").user));
