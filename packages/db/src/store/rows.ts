// From Prisma's rows to core's records, and back.
import {
  type AccountRecord,
  DELIVERY_STATES,
  DEVICE_TYPES,
  type DeliveryRecord,
  type Device,
  END_REASONS,
  type EndpointRecord,
  EVENT_TYPES,
  type EventRecord,
  PROVIDERS,
  REVOKE_REASONS,
  SAME_SITES,
  type SessionFacts,
  type SessionRecord,
  type User as UserView,
} from "@tenure/core";
import type { Event, Prisma, Session, User, WebhookDelivery, WebhookEndpoint } from "../generated/sqlite/client.ts";

export const WITH_ORGANIZATIONS = {
  memberships: { include: { organization: true }, orderBy: { position: "asc" } },
} as const satisfies Prisma.UserInclude;

export function oneOf<Value extends string>(values: readonly Value[], stored: string): Value {
  const value = values.find((known) => known === stored);
  if (!value) throw new RangeError(`The database holds "${stored}" where one of ${values.join(", ")} belongs`);
  return value;
}

export function dateOrNull(time: number | null): Date | null {
  return time === null ? null : new Date(time);
}

export function externalIdOf({ provider, subject }: Pick<User, "provider" | "subject">): string | null {
  return provider === "password" ? null : subject;
}

type DeviceColumns = Pick<Session, "deviceType" | "browser" | "os">;

export function deviceOf({ deviceType, browser, os }: DeviceColumns): Device {
  return { type: oneOf(DEVICE_TYPES, deviceType), browser, os };
}

export function deviceColumns({ type, browser, os }: Device): DeviceColumns {
  return { deviceType: type, browser, os };
}

/** A row from Prisma, or from hand-written SQL, which gives times as milliseconds and SQLite's booleans as numbers. */
export type StoredSession = {
  [Column in keyof Session]: Session[Column] | (NonNullable<Session[Column]> extends Date | boolean ? number : never);
};

/** The columns that an event copies from its session under the same names. */
type Copied = Exclude<keyof Session & keyof Event, "id" | "createdAt" | "newDevice">;

function copiedColumns(session: SessionFacts): Pick<Session, Copied> {
  const { userId, provider, ttl, ipAddress, userAgent, lastIpAddress, newCountry, actor, location } = session;
  return {
    ...{ userId, provider, ttl, ipAddress, userAgent, lastIpAddress, newCountry },
    ...deviceColumns(session.device),
    lastActiveAt: new Date(session.lastActiveAt),
    expiresAt: new Date(session.expiresAt),
    maxExpiresAt: new Date(session.maxExpiresAt),
    authenticatedAt: new Date(session.authenticatedAt),
    boundAt: dateOrNull(session.boundAt),
    actorId: actor?.id ?? null,
    actorName: actor?.name ?? null,
    country: location?.country ?? null,
    region: location?.region ?? null,
    city: location?.city ?? null,
  };
}

/** A row that an older release wrote lacks the newer columns, and gets a safe value for each. */
function factsOf(row: Pick<StoredSession, Copied>, id: string, createdAt: number, newDevice: boolean): SessionFacts {
  return {
    id,
    userId: row.userId,
    provider: oneOf(PROVIDERS, row.provider),
    ttl: row.ttl,
    createdAt,
    lastActiveAt: Number(row.lastActiveAt),
    expiresAt: Number(row.expiresAt),
    maxExpiresAt: Number(row.maxExpiresAt),
    ipAddress: row.ipAddress,
    userAgent: row.userAgent,
    device: deviceOf(row),
    authenticatedAt: Number(row.authenticatedAt ?? createdAt),
    actor: row.actorId === null ? null : { id: row.actorId, name: row.actorName },
    boundAt: row.boundAt === null ? null : Number(row.boundAt),
    location: row.country === null ? null : { country: row.country, region: row.region, city: row.city },
    lastIpAddress: row.lastIpAddress ?? row.ipAddress,
    newDevice,
    newCountry: Boolean(row.newCountry),
  };
}

export function sessionOf(row: StoredSession): SessionRecord {
  // Not a spread, which is several times slower here, and this runs for every check.
  return Object.assign(factsOf(row, row.id, Number(row.createdAt), Boolean(row.newDevice)), {
    ttl: row.loweredTtl ?? row.ttl,
    originalTtl: row.ttl,
    salt: row.salt,
    generation: row.generation,
    usedGeneration: row.usedGeneration,
    rotatedAt: row.rotatedAt === null ? null : Number(row.rotatedAt),
    extendedAt: Number(row.extendedAt),
    endReason: row.endReason === null ? null : oneOf(END_REASONS, row.endReason),
    sameSite: row.sameSite === null ? null : oneOf(SAME_SITES, row.sameSite),
    deviceKey: row.deviceKey,
  });
}

/** Every column that a record holds. The others belong to the store. */
export function sessionColumns(
  session: SessionRecord,
): Omit<Session, "upstreamId" | "claims" | "data" | "epoch" | "endedAt"> {
  const { id, salt, generation, usedGeneration, endReason, newDevice, sameSite, deviceKey, ttl, originalTtl } = session;
  return {
    ...copiedColumns(session),
    ...{ id, salt, generation, usedGeneration, endReason, newDevice, sameSite, deviceKey },
    ttl: originalTtl,
    loweredTtl: ttl === originalTtl ? null : ttl,
    rotatedAt: dateOrNull(session.rotatedAt),
    createdAt: new Date(session.createdAt),
    extendedAt: new Date(session.extendedAt),
  };
}

/** What a provider said of its user at one exchange. */
export type Claims = Pick<UserView, "role" | "mfaEnabled" | "organizations">;

export function claimsOf({ role, mfaEnabled, organizations }: Claims): string {
  return JSON.stringify({ role, mfaEnabled, organizations });
}

export function accountOf(row: Prisma.UserGetPayload<{ include: typeof WITH_ORGANIZATIONS }>): AccountRecord {
  const { id, email, name, role, isAdmin, mfaEnabled } = row;
  const organizations = row.memberships.map(({ organization: { id, name }, role }) => ({ id, name, role }));
  return {
    user: { id, externalId: externalIdOf(row), email, name, role, isAdmin, mfaEnabled, organizations },
    provider: oneOf(PROVIDERS, row.provider),
    createdAt: row.createdAt.getTime(),
    lastSignInAt: row.lastSignInAt?.getTime() ?? null,
    disabledAt: row.disabledAt?.getTime() ?? null,
  };
}

export function eventRow({ session, createdAt, ...event }: Omit<EventRecord, "sequence">): Omit<Event, "seq"> {
  return {
    ...event,
    ...copiedColumns(session),
    createdAt: new Date(createdAt),
    sessionId: session.id,
    sessionCreatedAt: new Date(session.createdAt),
    sessionNewDevice: session.newDevice,
    // An older release shows this column in any event that has it.
    newDevice: event.type === "session.created" ? session.newDevice : null,
  };
}

export function eventOf(row: Event): EventRecord {
  return {
    id: row.id,
    // An event gets its number while its session's row is locked, so the numbers of one session only rise.
    sequence: Number(row.seq),
    type: oneOf(EVENT_TYPES, row.type),
    createdAt: row.createdAt.getTime(),
    externalId: row.externalId,
    reason: row.reason === null ? null : oneOf(REVOKE_REASONS, row.reason),
    session: factsOf(
      row,
      row.sessionId,
      row.sessionCreatedAt.getTime(),
      row.sessionNewDevice ?? row.newDevice ?? false,
    ),
  };
}

export function endpointOf(row: WebhookEndpoint): EndpointRecord {
  const { id, url, sealedSecret, previousSecret, previousUntil } = row;
  return {
    id,
    url,
    sealedSecret,
    previous: previousSecret && previousUntil ? { sealedSecret: previousSecret, until: previousUntil.getTime() } : null,
    events: row.events.split(",").map((type) => oneOf(EVENT_TYPES, type)),
    createdAt: row.createdAt.getTime(),
    disabledAt: row.disabledAt?.getTime() ?? null,
  };
}

export function deliveryOf(row: WebhookDelivery & { event: Event }): DeliveryRecord {
  return {
    id: row.id,
    endpointId: row.endpointId,
    event: eventOf(row.event),
    state: oneOf(DELIVERY_STATES, row.state),
    attempts: row.attempts,
    nextAttemptAt: row.nextAttemptAt?.getTime() ?? null,
    lastAttemptAt: row.lastAttemptAt?.getTime() ?? null,
    lastStatus: row.lastStatus,
    lastError: row.lastError,
  };
}
