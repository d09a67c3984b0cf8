import { vouchFor } from "@tenure/server/testing";
import { freePort, freshDatabase, openWatch, until } from "@tenure/testing";
import { expect, onTestFinished, test } from "vitest";
import { startNginx } from "../support/nginx.ts";
import { startNode } from "./cluster.ts";

test.each([
  ["nothing but proxy_pass", ""],
  ["keep-alive and gzip", 'proxy_http_version 1.1; proxy_set_header Connection ""; gzip on; gzip_types text/plain;'],
])("through nginx with %s, each message arrives by itself, and the server still stops", async (_name, directives) => {
  const node = await startNode((await freshDatabase("sqlite")).url);
  const nginx = await startNginx(`
    upstream tenure { server 127.0.0.1:${node.port}; keepalive 8; }
    server { listen 127.0.0.1:${await freePort()}; location / { proxy_pass http://tenure; ${directives} } }`);
  onTestFinished(() => nginx.stop());
  const [ada, bob] = [await vouchFor(nginx), await vouchFor(nginx, "bob")];

  // A few bytes at a time, which a proxy that buffered would hold until the stream closed.
  const [ended, open] = [await openWatch(nginx.url, ada.headers), await openWatch(nginx.url, bob.headers)];
  await vouchFor(nginx);
  await until("the change", () => ended.heard.includes("changed"));
  await ada.trpc.auth.signOut.mutate();
  expect(await ended.closed).toBe(true);
  expect(ended.heard).toEqual(["ready", "changed", "ended:signed_out"]);

  expect(await node.stop("SIGTERM")).toBe(0);
  // Finished by the server, and not cut off at a deadline.
  expect(await open.closed).toBe(true);
  expect(open.heard).toEqual(["ready", "error:UNAVAILABLE"]);
});
