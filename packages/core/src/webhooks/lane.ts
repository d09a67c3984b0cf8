import type { Context } from "../context.ts";
import type { DeliveryRecord, EndpointRecord } from "../model.ts";
import type { Attempt } from "../store.ts";
import { attemptOf, GONE } from "./retries.ts";
import { WEBHOOK_TIMEOUT, type WebhookOutcome } from "./sender.ts";

const LEASE = WEBHOOK_TIMEOUT + 5_000;
const MAX_IN_FLIGHT = 32;

type Send = (endpoint: EndpointRecord, delivery: DeliveryRecord) => Promise<WebhookOutcome>;

/** Sends one endpoint's deliveries. Each one that ends makes room for the next, so a slow one holds up no other. */
export class Lane {
  private readonly inFlight = new Map<string, Promise<void>>();
  /** Results that are yet to be stored. Those that come in during one write share the next. */
  private readonly attempts: Attempt[] = [];
  private readonly cutOff: string[] = [];
  private isGone = false;
  private hasNews = false;
  private wake: (() => void) | undefined;

  constructor(
    private endpoint: EndpointRecord,
    private readonly context: Context,
    private readonly send: Send,
    private readonly stopping: AbortSignal,
  ) {}

  /** Makes a running lane look for due deliveries again, and brings it any change to the endpoint or its secret. */
  nudge(endpoint: EndpointRecord = this.endpoint): void {
    this.endpoint = endpoint;
    this.hasNews = true;
    this.wake?.();
  }

  /** Resolves when nothing is due and nothing is in flight. */
  async run(): Promise<void> {
    try {
      do {
        this.hasNews = false;
        await this.storeResults();
        await this.fill();
        if (!this.hasNews && this.inFlight.size > 0) await new Promise<void>((resolve) => (this.wake = resolve));
      } while (this.hasNews);
    } finally {
      // If the database failed, the next lane must not start more deliveries on top of these.
      await Promise.all(this.inFlight.values());
      await this.storeResults();
    }
  }

  private async fill(): Promise<void> {
    const { store, clock } = this.context;
    const limit = MAX_IN_FLIGHT - this.inFlight.size;
    if (limit === 0 || this.isGone || this.endpoint.disabledAt !== null || this.stopping.aborted) return;
    const now = clock.now();
    for (const delivery of await store.webhooks.claim({
      endpointId: this.endpoint.id,
      now,
      until: now + LEASE,
      limit,
    })) {
      if (!this.inFlight.has(delivery.id)) this.inFlight.set(delivery.id, this.deliver(delivery));
    }
  }

  private async deliver(delivery: DeliveryRecord): Promise<void> {
    const outcome = await this.send(this.endpoint, delivery);
    if (outcome.status === null && this.stopping.aborted) this.cutOff.push(delivery.id);
    else this.attempts.push(attemptOf(delivery, outcome, this.context.clock.now()));
    this.isGone ||= outcome.status === GONE;
    this.inFlight.delete(delivery.id);
    this.nudge();
  }

  private async storeResults(): Promise<void> {
    const { store, clock } = this.context;
    const attempts = this.attempts.splice(0);
    await Promise.all([
      attempts.length > 0 && store.webhooks.recordAttempts(attempts, clock.now()),
      ...this.cutOff.splice(0).map((id) => store.webhooks.requeue(id, clock.now())),
    ]);
    if (attempts.some(({ lastStatus }) => lastStatus === GONE)) {
      await store.webhooks.updateEndpoint(this.endpoint.id, { disabledAt: clock.now() });
    }
  }
}
