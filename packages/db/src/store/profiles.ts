import { newId, normalizeEmail, type Profile, type Provider, type User } from "@tenure/core";
import type { Client } from "../database.ts";

/** Creates or updates a user who signed in elsewhere, which also locks the row. Returns the user's id. */
export async function saveProfile(client: Client, provider: Provider, profile: Profile, now: Date): Promise<string> {
  const { externalId: subject, organizations } = profile;
  const fields = { lastSignInAt: now, ...profileColumns(profile) };
  const { id: userId } = await client.user.upsert({
    where: { subject_provider: { subject, provider } },
    create: { id: newId("usr"), provider, subject, createdAt: now, ...fields },
    update: fields,
    select: { id: true },
  });
  if (organizations) await replaceMemberships(client, provider, userId, organizations);
  return userId;
}

/** Fields that the profile leaves out keep their stored value. */
export function profileColumns({
  email,
  name,
  role,
  mfaEnabled,
}: Omit<Profile, "externalId">): Partial<Pick<User, "email" | "name" | "role" | "mfaEnabled">> {
  return {
    ...(email !== undefined && { email: normalizeEmail(email ?? "") || null }),
    ...(name !== undefined && { name }),
    ...(role !== undefined && { role }),
    ...(mfaEnabled !== undefined && { mfaEnabled }),
  };
}

export async function replaceMemberships(
  client: Client,
  provider: Provider,
  userId: string,
  organizations: NonNullable<Profile["organizations"]>,
): Promise<void> {
  const stored = await client.organization.findMany({
    where: { provider, externalId: { in: organizations.map(({ externalId }) => externalId) } },
  });
  const known = new Map(stored.map((organization) => [organization.externalId, organization]));
  // In one order for everyone, so that two users who share organizations cannot deadlock.
  const sorted = [...organizations.entries()].sort(([, a], [, b]) => (a.externalId < b.externalId ? -1 : 1));

  const data = [];
  for (const [position, { externalId, name, role }] of sorted) {
    let organization = known.get(externalId);
    if (organization?.name !== name) {
      organization = await client.organization.upsert({
        where: { provider_externalId: { provider, externalId } },
        create: { id: newId("org"), provider, externalId, name },
        update: { name },
      });
    }
    data.push({ userId, organizationId: organization.id, role, position });
  }
  await client.membership.deleteMany({ where: { userId } });
  if (data.length > 0) await client.membership.createMany({ data });
}
