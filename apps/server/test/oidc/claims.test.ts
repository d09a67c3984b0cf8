import { describe, expect, test } from "vitest";
import { identityOf } from "../../src/oidc/claims.ts";
import { freshnessParameters } from "../../src/oidc/relying-party.ts";

const IDS = { iss: "https://id.example.com", sub: "1" };
const email = "ada@example.com";

describe("an email", () => {
  test.each([
    ["email_verified is true", { email, email_verified: true }, {}],
    ["Entra ID's xms_edov is true", { email, xms_edov: true }, { email }],
    ["userinfo verifies it", { email }, { email, email_verified: true }],
  ])("counts when %s", (_name, token, userInfo) => {
    expect(identityOf({ ...IDS, ...token }, userInfo).email).toBe(email);
  });

  test.each([
    ["nothing verifies it", { email }, { email }],
    ["the claim is text", { email, email_verified: "false" }, {}],
    ["the ID token contradicts userinfo", { email, email_verified: false }, { email, email_verified: true }],
    ["the address and the word come from two places", { email }, { email_verified: true }],
    ["it has a Kelvin sign for a K", { email: "\u212Aate@example.com", email_verified: true }, {}],
    ["it has a full-width letter", { email: "ada@\uFF45xample.com", email_verified: true }, {}],
    ["it has an invisible character", { email: "a\u200Bda@example.com", email_verified: true }, {}],
    ["it has two domains", { email: "ada@other.test@example.com", email_verified: true }, {}],
  ])("does not count when %s", (_name, token, userInfo) => {
    expect(identityOf({ ...IDS, ...token }, userInfo).email).toBeNull();
  });
});

test("groups are a list or one name, and Entra ID's mark for too many of them is understood", () => {
  expect(identityOf({ ...IDS, groups: ["a", 1, "b"] }).groups).toEqual(["a", "b"]);
  expect(identityOf(IDS, { groups: "staff" }).groups).toEqual(["staff"]);
  expect(identityOf({ ...IDS, _claim_names: { groups: "src1" } }).groups).toBe("too-many");
});

test("Google, which has no prompt=login, is asked for a choice of account instead", () => {
  expect(freshnessParameters({ issuer: "https://accounts.google.com" }, true)).toEqual({
    prompt: "select_account",
    claims: expect.stringContaining("auth_time"),
  });
  expect(freshnessParameters({ issuer: IDS.iss }, true)).toEqual({ prompt: "login", max_age: "0" });
});
