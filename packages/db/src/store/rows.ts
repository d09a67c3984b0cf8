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
  type SessionRecord,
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

export function sessionOf(row: Session): SessionRecord {
  return {
    id: row.id,
    userId: row.userId,
    provider: oneOf(PROVIDERS, row.provider),
    salt: row.salt,
    generation: row.generation,
    usedGeneration: row.usedGeneration,
    rotatedAt: row.rotatedAt?.getTime() ?? null,
    ttl: row.ttl,
    createdAt: row.createdAt.getTime(),
    extendedAt: row.extendedAt.getTime(),
    lastActiveAt: row.lastActiveAt.getTime(),
    expiresAt: row.expiresAt.getTime(),
    maxExpiresAt: row.maxExpiresAt.getTime(),
    endReason: row.endReason === null ? null : oneOf(END_REASONS, row.endReason),
    ipAddress: row.ipAddress,
    userAgent: row.userAgent,
    device: deviceOf(row),
  };
}

export function sessionRow({ device, ...session }: SessionRecord, upstreamId: string | null): Session {
  return {
    ...session,
    ...deviceColumns(device),
    upstreamId,
    rotatedAt: dateOrNull(session.rotatedAt),
    createdAt: new Date(session.createdAt),
    extendedAt: new Date(session.extendedAt),
    lastActiveAt: new Date(session.lastActiveAt),
    expiresAt: new Date(session.expiresAt),
    maxExpiresAt: new Date(session.maxExpiresAt),
    endedAt: null,
  };
}

export function accountOf(row: Prisma.UserGetPayload<{ include: typeof WITH_ORGANIZATIONS }>): AccountRecord {
  const { id, email, name, role, isAdmin, mfaEnabled } = row;
  const organizations = row.memberships.map(({ organization: { id, name }, role }) => ({ id, name, role }));
  return {
    user: { id, externalId: externalIdOf(row), email, name, role, isAdmin, mfaEnabled, organizations },
    provider: oneOf(PROVIDERS, row.provider),
    createdAt: row.createdAt.getTime(),
    lastSignInAt: row.lastSignInAt?.getTime() ?? null,
  };
}

export function eventOf(row: Event): EventRecord {
  return {
    id: row.id,
    type: oneOf(EVENT_TYPES, row.type),
    createdAt: row.createdAt.getTime(),
    externalId: row.externalId,
    reason: row.reason === null ? null : oneOf(REVOKE_REASONS, row.reason),
    newDevice: row.newDevice,
    session: {
      id: row.sessionId,
      userId: row.userId,
      provider: oneOf(PROVIDERS, row.provider),
      ttl: row.ttl,
      createdAt: row.sessionCreatedAt.getTime(),
      lastActiveAt: row.lastActiveAt.getTime(),
      expiresAt: row.expiresAt.getTime(),
      maxExpiresAt: row.maxExpiresAt.getTime(),
      ipAddress: row.ipAddress,
      userAgent: row.userAgent,
      device: deviceOf(row),
    },
  };
}

export function endpointOf(row: WebhookEndpoint): EndpointRecord {
  return {
    ...row,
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
