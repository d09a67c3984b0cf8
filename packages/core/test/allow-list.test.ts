import { expect, test } from "vitest";
import { parseAllowRule, requireAllowed } from "../src/oidc/allow-list.ts";

const GOOGLE = "https://accounts.google.com";

function judge(list: string, identity: object) {
  const person = { issuer: "https://id.example.com", email: null, groups: [], ...identity };
  return () => requireAllowed(list.split(",").map(parseAllowRule), person);
}

test.each([
  ["@Example.COM", { email: "Ada@EXAMPLE.com" }],
  ["@bücher.example", { email: "ada@Bücher.example" }],
  ["bob@example.org,Ada@example.com", { email: "ada@example.com" }],
  ["group:Site Admins", { groups: ["other", "Site Admins"] }],
  ["*", {}],
  ["@example.com", { issuer: GOOGLE, email: "ada@example.com", hostedDomain: "example.com" }],
  ["ada@gmail.com", { issuer: GOOGLE, email: "ada@gmail.com" }],
])("the list %s lets in %o", (list, identity) => {
  expect(judge(list, identity)).not.toThrow();
});

test("a domain matches whole, and no look-alike does", () => {
  const domains = ["notexample.com", "example.com.other.test", "sub.example.com", "example.co", "example-com.test"];
  for (const domain of [...domains, "ex\u0430mple.com", "examp1e.com"]) {
    expect(judge("@example.com", { email: `example.com@${domain}` }), domain).toThrow("is not allowed");
  }
});

test("an email and a group match exactly", () => {
  expect(judge("ada@example.com", { email: "nada@example.com" })).toThrow("is not allowed");
  expect(judge("group:staff", { groups: ["Staff", "staff2", "/staff"] })).toThrow("is not allowed");
  expect(judge("group:many", { groups: "too-many" })).toThrow("so many groups");
});

test("with Google, a domain lets in only the accounts that the organization manages", () => {
  for (const hostedDomain of [undefined, "other.test"]) {
    expect(judge("@example.com", { issuer: GOOGLE, email: "ada@example.com", hostedDomain })).toThrow("is not allowed");
  }
});
