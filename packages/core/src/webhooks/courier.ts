import { setMaxListeners } from "node:events";
import type { Context } from "../context.ts";
import type { DeliveryRecord, EndpointRecord } from "../model.ts";
import type { Attempt } from "../store.ts";
import { eventView } from "../views.ts";
import type { EndpointSecrets } from "./secrets.ts";
import { isDelivered, WEBHOOK_TIMEOUT, type WebhookOutcome, type WebhookSender } from "./sender.ts";

/** Seconds before each retry: a little over a day in all. */
const RETRY_DELAYS = [5, 30, 120, 600, 1_800, 3_600, 7_200, 14_400, 28_800, 32_400];
const LEASE = WEBHOOK_TIMEOUT + 5_000;
const IN_FLIGHT_PER_ENDPOINT = 32;
const GONE = 410;

function attemptOf(delivery: DeliveryRecord, outcome: WebhookOutcome, now: number): Attempt {
  const result = { id: delivery.id, lastStatus: outcome.status, lastError: outcome.error };
  if (isDelivered(outcome)) return { ...result, state: "delivered", nextAttemptAt: null };
  const delay = outcome.status === GONE ? undefined : RETRY_DELAYS[delivery.attempts];
  if (delay === undefined) return { ...result, state: "failed", nextAttemptAt: null };
  return { ...result, state: "pending", nextAttemptAt: now + delay * 1000 };
}

/** Carries the outbox to its endpoints. Each has a lane of its own, so a slow one holds up no other. */
export class Courier {
  private readonly lanes = new Map<string, Promise<void>>();
  private readonly stopping = new AbortController();

  constructor(
    private readonly context: Context,
    private readonly secrets: EndpointSecrets,
    private readonly send: WebhookSender,
  ) {
    // Each message in flight listens, and Node would take more than ten for a leak.
    setMaxListeners(0, this.stopping.signal);
  }

  /** Starts a lane for each endpoint that has none running, and does not wait for them. */
  async dispatch(onError: (error: unknown) => void): Promise<void> {
    for (const endpoint of await this.context.store.webhooks.listEndpoints()) {
      if (endpoint.disabledAt !== null || this.lanes.has(endpoint.id)) continue;
      const lane = this.deliverDue(endpoint).catch(onError);
      this.lanes.set(
        endpoint.id,
        lane.finally(() => this.lanes.delete(endpoint.id)),
      );
    }
  }

  async idle(): Promise<void> {
    await Promise.all(this.lanes.values());
  }

  /** Cuts off what is in flight. That is due again at once, for another node or the next start. */
  stop(): Promise<void> {
    this.stopping.abort();
    return this.idle();
  }

  post(endpoint: EndpointRecord, id: string, payload: object): Promise<WebhookOutcome> {
    const secret = this.secrets.open(endpoint);
    if (secret === undefined) {
      return Promise.resolve({ status: null, error: "The endpoint's secret was sealed with a secret that is gone" });
    }
    const message = {
      url: endpoint.url,
      secret,
      id,
      timestamp: this.context.clock.now(),
      body: JSON.stringify(payload),
    };
    return this.send(message, this.stopping.signal);
  }

  private async deliverDue(endpoint: EndpointRecord): Promise<void> {
    const { store, clock } = this.context;
    while (!this.stopping.signal.aborted) {
      const now = clock.now();
      const claim = { endpointId: endpoint.id, now, until: now + LEASE, limit: IN_FLIGHT_PER_ENDPOINT };
      const due = await store.webhooks.claim(claim);
      if (due.length === 0) return;

      const attempts: Attempt[] = [];
      const cutOff: string[] = [];
      await Promise.all(
        due.map(async (delivery) => {
          const outcome = await this.post(endpoint, delivery.event.id, eventView(delivery.event));
          if (outcome.status === null && this.stopping.signal.aborted) cutOff.push(delivery.id);
          else attempts.push(attemptOf(delivery, outcome, clock.now()));
        }),
      );
      await Promise.all([
        store.webhooks.recordAttempts(attempts, clock.now()),
        ...cutOff.map((id) => store.webhooks.requeue(id, clock.now())),
      ]);
      if (attempts.some(({ lastStatus }) => lastStatus === GONE)) {
        return store.webhooks.updateEndpoint(endpoint.id, { disabledAt: clock.now() });
      }
    }
  }
}
