// Each command loads its own code when it runs, so that a server holds nothing that only the others need.
import { type ArgsDef, type CommandDef, defineCommand, type SubCommandsDef } from "citty";
import { version } from "../../../../package.json" with { type: "json" };
import { readEnvironment } from "../settings/env-file.ts";
import { generateSecret } from "../settings/secret-file.ts";

const A_USER = "An email, a usr_ id, oidc:<email>, or external:<your application's id>";
const A_PASSWORD = "The password is asked for, or read from standard input";

const user = { type: "positional", required: true, description: A_USER } satisfies ArgsDef[string];
const json = { type: "boolean", description: "Print JSON" } satisfies ArgsDef[string];

const userCommands: SubCommandsDef = {
  create: defineCommand({
    meta: { description: `Make an account, even while sign-up is closed. ${A_PASSWORD}` },
    args: {
      email: { type: "positional", required: true, description: "The email to sign in with" },
      name: { type: "string", description: "The name to show" },
      admin: { type: "boolean", description: "Make it an admin" },
    },
    run: async ({ args }) => (await import("./user.ts")).createUser(readEnvironment(), args),
  }),
  promote: defineCommand({
    meta: { description: "Make a user an admin" },
    args: { user },
    run: async ({ args }) => (await import("./user.ts")).promoteUser(readEnvironment(), args),
  }),
  disable: defineCommand({
    meta: { description: "Revoke a user's sessions, and refuse every sign-in until the user is enabled" },
    args: { user },
    run: async ({ args }) => (await import("./user.ts")).setDisabled(readEnvironment(), args.user, true),
  }),
  enable: defineCommand({
    meta: { description: "Let a disabled user sign in again" },
    args: { user },
    run: async ({ args }) => (await import("./user.ts")).setDisabled(readEnvironment(), args.user, false),
  }),
  "reset-password": defineCommand({
    meta: { description: `Set a new password, and revoke the user's sessions. ${A_PASSWORD}` },
    args: { user },
    run: async ({ args }) => (await import("./user.ts")).resetPassword(readEnvironment(), args),
  }),
  "reset-link": defineCommand({
    meta: { description: "Print a link with which the user sets a new password. It works once, for an hour" },
    args: { user, json },
    run: async ({ args }) => (await import("./user.ts")).createResetLink(readEnvironment(), args),
  }),
  "reset-totp": defineCommand({
    meta: { description: "Remove the second factor of a user who has lost the app and the recovery codes" },
    args: { user },
    run: async ({ args }) => (await import("./user.ts")).resetTotp(readEnvironment(), args),
  }),
};

const sessionsCommands: SubCommandsDef = {
  list: defineCommand({
    meta: { description: "List the live sessions of one user, or of everyone" },
    args: { user: { type: "positional", required: false, description: A_USER }, json },
    run: async ({ args }) => (await import("./sessions.ts")).listSessions(readEnvironment(), args),
  }),
  revoke: defineCommand({
    meta: { description: "Revoke one session, all of a user's, or everyone's" },
    args: {
      target: { type: "positional", required: false, description: "A sess_ id, or a user as for `sessions list`" },
      everyone: { type: "boolean", description: "Revoke every session of every user" },
      json,
    },
    run: async ({ args }) => (await import("./sessions.ts")).revokeSessions(readEnvironment(), args),
  }),
};

export const tenure: CommandDef = {
  meta: { version, description: "A self-hosted session server. Settings come from the environment, then from .env" },
  args: { version: { type: "boolean", alias: "v", description: "Print the version" } },
  subCommands: {
    serve: defineCommand({
      meta: { description: "Migrate the database, then serve the API and the web app" },
      run: async () => (await import("./serve.ts")).serve(readEnvironment()),
    }),
    migrate: defineCommand({
      meta: { description: "Migrate the database" },
      run: async () => (await import("./migrate.ts")).migrate(readEnvironment()),
    }),
    secret: defineCommand({
      meta: { description: "Print a new random value for TENURE_SECRET or TENURE_API_KEYS" },
      run: () => console.log(generateSecret()),
    }),
    user: { meta: { description: "Make, promote, disable or recover a user" }, subCommands: userCommands },
    sessions: { meta: { description: "List or revoke sessions" }, subCommands: sessionsCommands },
    backup: defineCommand({
      meta: { description: "Copy the SQLite database, even while it is being served" },
      args: { file: { type: "positional", required: true, description: "Where to write it; it must not exist yet" } },
      run: async ({ args }) => (await import("./backup.ts")).backUp(readEnvironment(), args),
    }),
  },
};
