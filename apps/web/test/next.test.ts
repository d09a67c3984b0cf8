import { expect, test } from "vitest";
import { applicationSignInUrl, destinationOf, ownPathOf, readRequest } from "../src/sign-in/request.ts";

const HOME = "https://auth.example/tenure/";
const read = (address: string) => readRequest(new URL(`sign-in${address}`, HOME));

test.for([
  ["", null, false],
  ["?next=%2Faccount%3Fa%3D1%26b%3D2&remember=1", "/account?a=1&b=2", true],
  ["?next=/account&remember=1", "/account", true],
  ["?remember=1&next=http://app.example/a?x=1&y=2", "http://app.example/a?x=1&y=2", true],
  ["?next=http://app.example/a?x=%26+&remember=1", "http://app.example/a?x=%26+&remember=1", false],
  ["?next=http://app.example/a?next=/b#part", "http://app.example/a?next=/b#part", false],
] as const)("%s asks for %s", ([address, next, remember]) => {
  expect(read(address)).toMatchObject({ next, remember });
});

test.for(["/elsewhere", "https://auth.example/x?y#z", "https://app.example/a"])("%s is followed", (next) => {
  expect(destinationOf(next, HOME, ["https://app.example"]).href).toBe(new URL(next, HOME).href);
});

test.for([
  "https://other.example/",
  "//other.example",
  "/\\other.example",
  "/\t/other.example",
  "http://app.example/",
  "https://app.example.other.example/",
  "https://app.example@other.example/",
  "https://someone@app.example/",
  "javascript:alert(1)",
  "blob:https://auth.example/id",
  "http://[",
])("%j leads home", (next) => {
  expect(destinationOf(next, HOME, ["https://app.example"]).href).toBe(HOME);
});

test.for([
  ["/tenure/", "/"],
  ["/tenure/admin/users/usr_1?a#b", "/admin/users/usr_1?a#b"],
  ["/tenure/docs", null],
  ["/tenure/accounting", null],
  ["/tenure//other.example", null],
  ["/account", null],
] as const)("%s is the app's own %s", ([path, own]) => {
  expect(ownPathOf(new URL(path, HOME), HOME)).toBe(own);
});

test.for([
  ["https://auth.example/login", "https://auth.example/tenure/account?a=1#b", "/tenure/account?a=1#b"],
  ["https://auth.example/login?next=/old", "https://auth.example//other.example", "/other.example"],
  ["https://app.example/login?lang=en", "https://auth.example/tenure/", "https://auth.example/tenure/"],
] as const)("the application's page at %s is told to come back to %s as %s", ([signInUrl, here, next]) => {
  expect(applicationSignInUrl(signInUrl, new URL(here)).searchParams.getAll("next")).toEqual([next]);
});
