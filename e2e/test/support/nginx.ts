import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Daemon, daemonFolder, startDaemon } from "./daemon.ts";

/** A real nginx. `servers` goes into its `http` block, and must have a `listen 127.0.0.1:<port>`. */
export async function startNginx(servers: string): Promise<Daemon> {
  const port = /listen\s+127\.0\.0\.1:(\d+)/.exec(servers)?.[1];
  if (!port) throw new Error("The server block must listen on a port of 127.0.0.1");
  const folder = daemonFolder("nginx");
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`);
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; master_process off; pid nginx.pid; events {}
     http { access_log off; ${temporary.join(" ")}
       ${servers}
     }`,
  );
  return startDaemon("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], { folder, port: Number(port) });
}
