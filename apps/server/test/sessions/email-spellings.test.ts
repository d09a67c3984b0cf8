import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { execute } from "../support/database.ts";
import { ADA, type TestServer, testServer } from "../support/index.ts";
import { operator } from "../support/operator.ts";
import { outcomeOf } from "../support/outcomes.ts";

const signUp = (server: TestServer, email: string) => server.client().trpc.auth.signUp.mutate({ ...ADA, email });
const signIn = (server: TestServer, email: string, password = ADA.password) =>
  server.client().trpc.auth.signIn.mutate({ email, password });

/** Makes an account as release 0.1 did, which kept invisible characters and looked for no other spelling. */
async function storeAsReleased(server: TestServer, email: string) {
  const { user } = await signUp(server, "placeholder@example.com");
  await execute(server.database, `UPDATE "User" SET email = '${email}', subject = '${email}' WHERE id = '${user.id}'`);
  return user.id;
}

describe.each(DATABASES)("on %s", (database) => {
  test("a pasted email is stored without its invisible characters, and every spelling is one account", async () => {
    const server = await testServer({ database });
    const { user } = await signUp(server, "\u200eAda\u200b@München.example \u202c");
    expect(user.email).toBe("ada@münchen.example");
    for (const email of ["ada@münchen.example", "ada@xn--mnchen-3ya.example", "a\u00adda@xn--mnchen-3ya.example"]) {
      expect((await signIn(server, email)).user.id).toBe(user.id);
      expect(await outcomeOf(signUp(server, email))).toBe("EMAIL_TAKEN");
    }
  });

  test("sign-ups that race with different spellings make one account", async () => {
    const { store } = await testServer({ database });
    const emails = ["ada@münchen.example", "ada@xn--mnchen-3ya.example", "ada@ｍünchen.example"];
    const results = await Promise.allSettled(
      emails.map((email) => store.users.create({ email, name: null, passwordHash: "hash", isAdmin: false }, 0)),
    );
    expect(results.map((result) => result.reason?.code).sort()).toEqual(["EMAIL_TAKEN", "EMAIL_TAKEN", undefined]);
  });

  test("an account that the release stored in an odd spelling signs in, is found, and is not made twice", async () => {
    const server = await testServer({ database });
    const { users } = operator(server);
    for (const [stored, plain] of [
      ["\u200bada@example.com", "ada@example.com"],
      ["bo@example.com\u2060", "bo@example.com"],
      ["cy\u200b@xn--mnchen-3ya.example", "cy@münchen.example"],
      ["di@xn--mnchen-3ya.exam\u00adple", "di@münchen.example"],
      ["иван\u200b@пример.example", "иван@xn--e1afmkfd.example"],
    ]) {
      const id = await storeAsReleased(server, stored);
      for (const email of [stored, plain]) {
        expect((await signIn(server, email)).user.id).toBe(id);
        expect((await server.tenure.users.get(email)).id).toBe(id);
        expect((await users.list.query({ query: email })).users).toMatchObject([{ id }]);
        expect(await outcomeOf(signUp(server, email))).toBe("EMAIL_TAKEN");
      }
    }
  });

  test("two released accounts that differ only so keep their own spellings, and an admin must say which", async () => {
    const server = await testServer({ database });
    const ids = { "ada\u200b@example.com": "", "ada@example.com": "" };
    for (const email of Object.keys(ids)) ids[email] = await storeAsReleased(server, email);

    const { users } = operator(server);
    for (const [email, id] of Object.entries(ids)) {
      expect((await signIn(server, email)).user.id).toBe(id);
      expect((await server.tenure.users.get(email)).id).toBe(id);
    }
    const third = "ada\u2060@example.com";
    expect((await signIn(server, third)).user.id).toBe(ids["ada@example.com"]);
    await expect(users.delete.mutate({ user: third })).rejects.toThrow("more than one account");
    expect((await users.list.query({ query: third })).users).toHaveLength(2);
  });

  test("a new spelling gives no new guesses, whether or not the account exists", async () => {
    const server = await testServer({ database, settings: { TENURE_RATE_LIMITS: "password=2" } });
    await signUp(server, "ada@example.com");
    for (const name of ["ada", "nobody"]) {
      const outcomes = [];
      for (const mark of ["", "\u200b", "\u2060"]) {
        outcomes.push(await outcomeOf(signIn(server, `${name}${mark}@example.com`, "a wrong guess")));
      }
      expect(outcomes).toEqual(["INVALID_CREDENTIALS", "INVALID_CREDENTIALS", "RATE_LIMITED"]);
    }
  });
});
