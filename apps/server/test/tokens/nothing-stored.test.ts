import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { newAccount, refresh, signIn, signUp } from "../support/devices.ts";
import { API_KEY, SECRET, testServer } from "../support/index.ts";

test("no credential, password or secret reaches the database or the log", async () => {
  const server = await testServer();
  const account = newAccount();
  const browser = await signUp(server, account);
  const jwt = await signIn(server, { ...account, transport: "jwt-cookie" });
  const app = await signIn(server, { ...account, transport: "token" });
  const { tokens } = await refresh(server, app.tokens.refreshToken);
  const mistyped = { email: "mistyped@example.com", password: "a mistyped phrase" };
  await server.client().call("POST /api/auth/login", mistyped);
  await browser.client.call(`DELETE /api/auth/sessions/${tokens.token}?token=${tokens.refreshToken}`);
  await server.close();

  if (server.database.kind !== "sqlite") throw new Error("This reads the database as one file");
  const kept = readFileSync(server.database.file, "latin1") + server.logs.join("");
  expect(kept).toContain(app.id);
  expect(kept).toContain("$argon2id$v=19$m=19456,t=2,p=1$");
  const issued = [app.tokens, tokens].flatMap(({ token, refreshToken, accessToken }) => [
    token,
    refreshToken,
    accessToken,
  ]);
  const cookies = [...browser.client.cookies.values(), ...jwt.client.cookies.values()];
  for (const secret of [...issued, ...cookies, account.password, ...Object.values(mistyped), SECRET, API_KEY]) {
    expect(kept.includes(secret.slice(-24)), secret).toBe(false);
  }
});
