import { auditEntry } from "../admin/audit-log.ts";
import { type Administrator, requireRecentAdmin } from "../admin/authority.ts";
import type { Context } from "../context.ts";
import { TenureError } from "../errors.ts";
import { newId } from "../ids.ts";
import {
  type AuditRecord,
  type DeliveryRecord,
  type DeliveryState,
  type EndpointRecord,
  EVENT_TYPES,
  type EventType,
  type PageRequest,
} from "../model.ts";
import { iso, isoOrNull } from "../views.ts";
import type { Courier } from "./courier.ts";
import type { EndpointSecrets } from "./secrets.ts";
import { isDelivered, type WebhookOutcome } from "./sender.ts";
import { isPrivateTarget, PRIVATE_TARGET } from "./target.ts";

export interface Endpoint {
  id: string;
  url: string;
  events: EventType[];
  createdAt: string;
  /** When it answered 410. */
  disabledAt: string | null;
}

export interface Delivery {
  id: string;
  eventId: string;
  eventType: EventType;
  createdAt: string;
  state: DeliveryState;
  attempts: number;
  nextAttemptAt: string | null;
  lastAttemptAt: string | null;
  lastStatus: number | null;
  lastError: string | null;
}

/** How long the old secret goes on signing after a rotation, so that a receiver has time to take the new one. */
const ROTATION_OVERLAP = 86_400_000;

const PLACE = /^\d{15}\.\w+$/;

/** A cursor that sorts oldest first, and still works after its endpoint is deleted. */
function placeOf({ createdAt, id }: EndpointRecord): string {
  return `${String(createdAt).padStart(15, "0")}.${id}`;
}

/** What an administrator does with webhook endpoints. */
export class Endpoints {
  constructor(
    private readonly context: Context,
    private readonly secrets: EndpointSecrets,
    private readonly courier: Courier,
  ) {}

  /** The secret is shown here, and never again. */
  async create(
    by: Administrator,
    { url, events }: { url: string; events?: EventType[] },
  ): Promise<{ id: string; secret: string }> {
    const { store, clock, policy } = this.context;
    if (!policy.webhookAllowPrivate && isPrivateTarget(new URL(url))) {
      throw new TenureError("BAD_REQUEST", `url: ${PRIVATE_TARGET}`);
    }
    const id = newId("whe");
    const { secret, sealedSecret } = this.secrets.create();
    const wanted = EVENT_TYPES.filter((type) => events?.includes(type) ?? true);
    const endpoint = {
      id,
      url,
      events: wanted,
      sealedSecret,
      previous: null,
      createdAt: clock.now(),
      disabledAt: null,
    };
    await store.webhooks.createEndpoint(endpoint, this.entry(by, "webhooks.create", id));
    return { id, secret };
  }

  async rotateSecret(by: Administrator, id: string): Promise<{ secret: string }> {
    const { store, clock } = this.context;
    requireRecentAdmin(by, this.context);
    const { secret, sealedSecret } = this.secrets.create();
    const audit = this.entry(by, "webhooks.rotateSecret", id);
    // Another rotation, or a resealing, may come between the read and the write.
    while (true) {
      const endpoint = await this.require(id);
      const previous = { sealedSecret: endpoint.sealedSecret, until: clock.now() + ROTATION_OVERLAP };
      if (await store.webhooks.replaceSecrets(endpoint, { sealedSecret, previous }, audit)) return { secret };
    }
  }

  async list({ cursor, limit }: PageRequest): Promise<{ endpoints: Endpoint[]; nextCursor: string | null }> {
    if (cursor && !PLACE.test(cursor)) throw new TenureError("BAD_REQUEST", "cursor: is not one that this list gave");
    // There are few, and the courier reads them all anyway.
    const rest = (await this.context.store.webhooks.listEndpoints())
      .filter((endpoint) => placeOf(endpoint) > (cursor ?? ""))
      .sort((a, b) => (placeOf(a) < placeOf(b) ? -1 : 1));
    const last = rest.length > limit ? rest[limit - 1] : undefined;
    return { endpoints: rest.slice(0, limit).map(endpointView), nextCursor: last ? placeOf(last) : null };
  }

  /** Sends a signed `webhook.test` at once. It is not stored, and not retried. */
  async test(id: string): Promise<WebhookOutcome & { delivered: boolean }> {
    const payload = { id: newId("evt"), type: "webhook.test", timestamp: iso(this.context.clock.now()), data: {} };
    const outcome = await this.courier.post(await this.require(id), payload.id, payload);
    const delivered = isDelivered(outcome);
    return outcome.status === null ? { ...outcome, delivered } : { status: outcome.status, error: null, delivered };
  }

  async enable(by: Administrator, id: string): Promise<Endpoint> {
    const endpoint = await this.require(id);
    await this.context.store.webhooks.updateEndpoint(id, { disabledAt: null }, this.entry(by, "webhooks.enable", id));
    return endpointView({ ...endpoint, disabledAt: null });
  }

  async delete(by: Administrator, id: string): Promise<{ deleted: true }> {
    await this.require(id);
    await this.context.store.webhooks.deleteEndpoint(
      id,
      this.context.clock.now(),
      this.entry(by, "webhooks.delete", id),
    );
    return { deleted: true };
  }

  async deliveries(id: string, page: PageRequest): Promise<{ deliveries: Delivery[]; nextCursor: string | null }> {
    await this.require(id);
    const { items, nextCursor } = await this.context.store.webhooks.listDeliveries(id, page);
    return { deliveries: items.map(deliveryView), nextCursor };
  }

  async retry(by: Administrator, deliveryId: string): Promise<{ queued: true }> {
    const { store, clock } = this.context;
    if (!(await store.webhooks.requeue(deliveryId, clock.now(), this.entry(by, "webhooks.retry", deliveryId))))
      throw new TenureError("NOT_FOUND", "Delivery not found");
    return { queued: true };
  }

  /** Seals the endpoints' secrets with the newest server secret, so that the old one can be dropped. It runs regularly. */
  async resealSecrets(): Promise<void> {
    const { webhooks } = this.context.store;
    for (const endpoint of await webhooks.listEndpoints()) {
      const resealed = this.secrets.reseal(endpoint);
      if (resealed) await webhooks.replaceSecrets(endpoint, resealed);
    }
  }

  private entry(by: Administrator, action: string, target: string): AuditRecord {
    return auditEntry(by, action, this.context.clock.now(), { target });
  }

  private async require(id: string): Promise<EndpointRecord> {
    const endpoint = await this.context.store.webhooks.findEndpoint(id);
    if (!endpoint) throw new TenureError("NOT_FOUND", "Webhook endpoint not found");
    return endpoint;
  }
}

function endpointView({ id, url, events, createdAt, disabledAt }: EndpointRecord): Endpoint {
  return { id, url, events, createdAt: iso(createdAt), disabledAt: isoOrNull(disabledAt) };
}

function deliveryView({ id, event, state, attempts, lastStatus, lastError, ...times }: DeliveryRecord): Delivery {
  return {
    id,
    eventId: event.id,
    eventType: event.type,
    createdAt: iso(event.createdAt),
    state,
    attempts,
    nextAttemptAt: isoOrNull(times.nextAttemptAt),
    lastAttemptAt: isoOrNull(times.lastAttemptAt),
    lastStatus,
    lastError,
  };
}
