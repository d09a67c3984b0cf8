// server.js
import express from "express";
import { createProxyMiddleware } from "http-proxy-middleware";
import { safeNext, tenure } from "tenure/express";

const url = process.env.TENURE_URL;
const auth = tenure({ url, apiKey: process.env.TENURE_API_KEY, signInUrl: "/login" });
const app = express();

// This comes before any body parser, which would use up the bodies that are meant for Tenure.
app.use("/tenure", forwardAddress, createProxyMiddleware({ target: url }));
app.use(express.urlencoded({ extended: false }), express.static("public"));

function forwardAddress(req, _res, next) {
  req.headers["x-forwarded-for"] = req.ip ?? "";
  next();
}

// Replace this with the login that you already have.
function findUser(email, password) {
  return email === "ada@example.com" && password === "example" ? { id: 42, email } : undefined;
}

app.get("/login", (_req, res) => {
  res.send(`<!doctype html><title>Sign in</title>
    <form method="post">
      <label>Email <input name="email" type="email"></label>
      <label>Password <input name="password" type="password"></label>
      <button>Sign in</button>
    </form>`);
});

app.post("/login", async (req, res) => {
  const user = findUser(req.body?.email, req.body?.password);
  if (!user) return res.status(401).send("Wrong email or password");
  await auth.signIn(req, res, { user: { externalId: String(user.id), email: user.email } });
  res.redirect(303, safeNext(req.query.next));
});

app.post("/logout", async (req, res) => {
  await auth.signOut(req, res);
  res.redirect(303, "/login");
});

app.get("/me", auth.required, (req, res) => res.json(req.tenure.user));

app.get("/", auth.required, (_req, res) => {
  res.send(`<!doctype html><title>Your devices</title>
    <h1>Your devices</h1>
    <ul id="devices"></ul>
    <form method="post" action="/logout"><button>Sign out</button></form>
    <script type="module" src="/devices.js"></script>`);
});

const port = process.env.PORT ?? 3000;
app.listen(port, "localhost", () => console.log(`Open http://localhost:${port}`));
