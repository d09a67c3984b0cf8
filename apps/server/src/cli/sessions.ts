import { type Account, COMMAND, type Session, type Tenure } from "@tenure/core";
import type { Environment } from "../settings/settings.ts";
import { requireDatabase, withTenure } from "./database.ts";
import { UsageError } from "./failure.ts";
import { counted, formatTable } from "./output.ts";

const HEADING = ["SESSION", "USER", "DEVICE", "ADDRESS", "LAST ACTIVE", "EXPIRES"];

export async function listSessions(
  environment: Environment,
  { user, json }: { user?: string; json?: boolean },
): Promise<void> {
  requireDatabase(environment);
  await withTenure(environment, async ({ users }) => {
    const sessions: Session[] = [];
    const rows: string[][] = [];
    for await (const account of user === undefined ? everyAccount(users) : [await users.get(user)]) {
      for (const session of (await users.listSessions(COMMAND, account.id)).sessions) {
        sessions.push(session);
        rows.push(rowOf(session, account));
      }
    }
    if (json) console.log(JSON.stringify({ sessions, total: sessions.length }, null, 2));
    else console.log(rows.length > 0 ? formatTable(HEADING, rows) : "No live sessions.");
  });
}

export async function revokeSessions(
  environment: Environment,
  { target, everyone, json }: { target?: string; everyone?: boolean; json?: boolean },
): Promise<void> {
  if (!everyone && target === undefined)
    throw new UsageError("<TARGET> is missing. Name a session or a user, or pass --everyone");
  if (everyone && target !== undefined)
    throw new UsageError("--everyone revokes every session, so it takes no <TARGET>");
  requireDatabase(environment);
  await withTenure(environment, async ({ users }) => {
    if (target === undefined) {
      const result = await users.revokeEveryone(COMMAND);
      console.log(json ? JSON.stringify(result) : "Revoked every session.");
      return;
    }
    const isSessionId = target.startsWith("sess_") && !target.includes("@");
    const { revokedCount } = isSessionId
      ? await users.revokeSession(COMMAND, target).then(() => ({ revokedCount: 1 }))
      : await users.revokeSessions(COMMAND, target);
    console.log(json ? JSON.stringify({ revokedCount }) : `Revoked ${counted(revokedCount, "session")}.`);
  });
}

async function* everyAccount(users: Tenure["users"]): AsyncIterable<Account> {
  let cursor: string | null = null;
  do {
    const page: { users: Account[]; nextCursor: string | null } = await users.search({ cursor, limit: 100 });
    yield* page.users;
    cursor = page.nextCursor;
  } while (cursor);
}

function rowOf({ id, device, ipAddress, lastActiveAt, expiresAt }: Session, user: Account): string[] {
  const times = [lastActiveAt, expiresAt].map((time) => time.replace(/\.\d+/, ""));
  return [id, user.email ?? user.id, `${device.browser} on ${device.os}`, ipAddress ?? "-", ...times];
}
