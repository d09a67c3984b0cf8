import type pg from "pg";

/**
 * Enforces `channel_binding=require` on a client that has not connected yet. The driver uses channel binding when
 * the server offers it, but by itself it would also answer a server that asks for the password in another way.
 */
export function requireChannelBinding({ connection }: pg.Client): void {
  let isBound = false;
  const refuse = (): void => {
    connection.emit("error", new Error("the server does not offer the channel binding that the URL requires"));
    connection.stream.destroy();
  };
  connection.on("authenticationCleartextPassword", refuse);
  connection.on("authenticationMD5Password", refuse);
  connection.on("authenticationSASL", ({ mechanisms }: { mechanisms: string[] }) => {
    if (!mechanisms.includes("SCRAM-SHA-256-PLUS")) refuse();
  });
  connection.on("authenticationSASLFinal", () => {
    isBound = true;
  });
  connection.on("authenticationOk", () => isBound || refuse());
}
