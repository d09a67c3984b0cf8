import { execFileSync } from "node:child_process";
import { createHash, X509Certificate } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { type IncomingMessage, type RequestListener, request, type ServerResponse } from "node:http";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { scratchFolder } from "@tenure/testing";
import { onTestFinished } from "vitest";

/** A self-signed certificate for `app.test` and `other.test`, and the flag that makes Chromium accept it. */
export function makeCertificate() {
  const cwd = scratchFolder();
  const command =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -keyout key.pem -out cert.pem " +
    "-subj /CN=app.test -addext subjectAltName=DNS:app.test,DNS:other.test";
  execFileSync("openssl", command.split(" "), { cwd, stdio: "pipe" });
  const [key, cert] = ["key.pem", "cert.pem"].map((name) => readFileSync(join(cwd, name)));
  const publicKey = new X509Certificate(cert).publicKey.export({ type: "spki", format: "der" });
  const fingerprint = createHash("sha256").update(publicKey).digest("base64");
  return { key, cert, trustFlag: `--ignore-certificate-errors-spki-list=${fingerprint}` };
}

/** An https server on loopback, for the length of the test. Resolves to its port. */
export async function listenSecurely({ key, cert }: { key: Buffer; cert: Buffer }, handler: RequestListener) {
  const server = createServer({ key, cert }, handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return (server.address() as AddressInfo).port;
}

/** Passes a request on to a port on loopback, as a proxy does. While nothing listens there, it answers 502. */
export function forward(incoming: IncomingMessage, reply: ServerResponse, port: number) {
  const { method, url: path } = incoming;
  const headers = { ...incoming.headers, "x-forwarded-proto": "https" };
  const outgoing = request({ host: "127.0.0.1", port, method, path, headers, agent: false }, (answer) => {
    const { connection: _, ...passed } = answer.headers;
    reply.writeHead(answer.statusCode ?? 502, passed);
    answer.on("error", () => reply.destroy()).pipe(reply);
  });
  outgoing.on("error", () => (reply.headersSent ? reply.destroy() : reply.writeHead(502).end()));
  reply.on("close", () => outgoing.destroy());
  incoming.pipe(outgoing);
}
