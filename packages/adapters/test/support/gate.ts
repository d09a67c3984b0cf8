import { once } from "node:events";
import { createServer, type IncomingMessage, request, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { PUBLIC } from "./script.ts";

/** Answers in Tenure's place, or changes the call and returns `"pass"`. */
type Fault = (call: IncomingMessage, reply: ServerResponse) => unknown;

/** Stands between an application and Tenure, to record its calls and to break them. Handlers report to it too. */
export async function openGate() {
  const gate = {
    target: "",
    calls: [] as { path: string; body: Record<string, unknown> }[],
    fault: undefined as Fault | undefined,
    /** Handlers that have reached their `wait` step. Ending the reply lets one go on. */
    waiting: [] as ServerResponse[],
    /** The reasons that `whenEnded` gave. */
    heard: [] as string[],
    checks: () => gate.calls.flatMap(({ body }) => body.checks ?? []),
  };

  const server = createServer({ maxHeaderSize: 65_536 }, async (call, reply) => {
    const [path = "", query = ""] = call.url?.split(/[?&]/) ?? [];
    if (path === "/wait") return gate.waiting.push(reply);
    if (path === "/heard") return reply.end(String(gate.heard.push(query)));
    if (path === "/raw") return reply.writeHead(201, { ...PUBLIC, "set-cookie": "raw=1" }).end("{}");

    const body = await text(call).catch(() => "");
    gate.calls.push({ path, body: JSON.parse(body || "{}") });
    if (gate.fault && (await gate.fault(call, reply)) !== "pass") return;
    request(gate.target + call.url, { method: call.method, headers: call.headers }, (answer) =>
      answer.pipe(reply.writeHead(answer.statusCode ?? 500, answer.headers)),
    )
      .on("error", () => reply.destroy())
      .end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return Object.assign(gate, {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  });
}
