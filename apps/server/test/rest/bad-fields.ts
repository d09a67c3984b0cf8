/** What no text field takes. */
const NOT_TEXT = [7, true, ["a"], { not: "" }, "a\0b@example.com", "a\ud800b@example.com"];

const EMAIL = [...NOT_TEXT, undefined, null, "", "ada", "ada@", "a b@example.com", `${"a".repeat(400)}@example.com`];
const PASSWORD = [...NOT_TEXT, undefined, null, "", "é".repeat(257)];
const OPTIONS = { remember: ["true", 1, null], transport: ["", "COOKIE", "jwt", 1, ["token"]] };
const ACCOUNT = { email: "nobody@example.com", password: "an unguessable phrase" };

/** For each input: a well-formed one, and for each of its fields the values that must be refused. */
export const BAD_FIELDS: { route?: string; procedure: string; valid: object; fields: Record<string, unknown[]> }[] = [
  {
    route: "POST /api/auth/register",
    procedure: "auth.signUp",
    valid: ACCOUNT,
    fields: { email: EMAIL, password: PASSWORD, name: [...NOT_TEXT, "n".repeat(2000)], ...OPTIONS },
  },
  {
    route: "POST /api/auth/login",
    procedure: "auth.signIn",
    valid: ACCOUNT,
    fields: { email: EMAIL, password: PASSWORD, ...OPTIONS },
  },
  {
    route: "POST /api/auth/exchange",
    procedure: "auth.exchange",
    valid: { provider: "clerk", credential: "x" },
    fields: {
      provider: [...NOT_TEXT, undefined, "password", "constructor"],
      credential: [...NOT_TEXT, ""],
      ...OPTIONS,
    },
  },
  {
    route: "POST /api/auth/sessions/refresh",
    procedure: "session.refresh",
    valid: {},
    fields: { refreshToken: [...NOT_TEXT, undefined, null, ""] },
  },
  {
    route: "DELETE /api/auth/sessions",
    procedure: "session.revokeAll",
    valid: {},
    fields: { keepCurrent: ["false", 0, null, [], {}] },
  },
  { procedure: "session.revoke", valid: {}, fields: { sessionId: [...NOT_TEXT, undefined, null, ""] } },
  {
    procedure: "auth.changePassword",
    valid: { currentPassword: ACCOUNT.password, newPassword: "another long phrase" },
    fields: { currentPassword: PASSWORD, newPassword: [...PASSWORD, "short", "qwertyuiop"] },
  },
];
