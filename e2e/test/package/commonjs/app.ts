import express from "express";
import { createTenureClient } from "tenure/client";
import { tenure } from "tenure/express";
import { tenure as forHono } from "tenure/hono";
import { tenure as forAny } from "tenure/server";

const options = { url: String(process.env.TENURE_URL), apiKey: process.env.TENURE_API_KEY };
const auth = tenure<{ plan: string }>(options);
const app = express();

app.get("/me", auth.required, (req, res) => {
  res.send(`${req.tenure.user.externalId} ${req.tenure.data.plan}`);
});
app.get("/", auth.session, (req, res) => {
  // @ts-expect-error: the visitor may be signed out
  res.json(req.tenure.user);
});

const server = app.listen(Number(process.env.PORT), "127.0.0.1", async () => {
  const user = { externalId: "42" };
  const { tokens } = await auth.admin.sessions.create.mutate({ user, data: { plan: "pro" }, transport: "token" });
  const request = new Request(`http://127.0.0.1:${process.env.PORT}/me`, {
    headers: { authorization: `Bearer ${tokens?.token}` },
  });
  console.log(await (await fetch(request)).text());
  console.log((await forAny(options).visit(request).required()).user.externalId);
  console.log((await createTenureClient({ url: options.url, tokens }).session.list.query()).total);
  console.log(typeof forHono(options).required);
  server.close();
});
