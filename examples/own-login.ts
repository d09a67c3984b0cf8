// A server with a login of its own, which keeps its sessions in Tenure through the backend API.
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { createTenureClient } from "tenure/client";

const url = process.env.TENURE_URL ?? "http://localhost:3000";
const { sessions } = createTenureClient({ url, apiKey: process.env.TENURE_API_KEY }).admin;

/** Stands in for the login that you already have. */
function findUser(form: URLSearchParams) {
  const isAda = form.get("name") === "ada" && form.get("password") === "example";
  return isAda ? { externalId: "42", name: "Ada", role: "editor" } : undefined;
}

async function answer(request: IncomingMessage, response: ServerResponse): Promise<ServerResponse> {
  const device = { ipAddress: request.socket.remoteAddress, userAgent: request.headers["user-agent"] ?? "" };
  const route = `${request.method} ${request.url}`;

  if (route === "POST /login") {
    const user = findUser(new URLSearchParams(await text(request)));
    if (!user) return response.writeHead(401).end("Wrong name or password");
    const { setCookie } = await sessions.create.mutate({ user, ...device, remember: true });
    return response.setHeader("set-cookie", setCookie).end("Signed in");
  }

  const verdict = await sessions.verify.mutate({ cookie: request.headers.cookie ?? "", ...device });
  if (!verdict.valid) return response.writeHead(401).end(verdict.reason);
  if (route !== "POST /logout") return response.end(`Hello, ${verdict.user.name}`);

  await sessions.revoke.mutate({ sessionId: verdict.session.id });
  return response.end("Signed out");
}

createServer((request, response) => {
  response.setHeader("content-type", "text/plain; charset=utf-8");
  answer(request, response).catch((error) => {
    console.error(String(error));
    // Not a 401: Tenure could not tell, so the user is not signed out.
    response.writeHead(503).end("Please try again");
  });
}).listen(Number(process.env.PORT ?? 4000), "127.0.0.1", () => console.log("Listening"));
