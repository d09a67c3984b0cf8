import { setMaxListeners } from "node:events";
import type { Context } from "../context.ts";
import type { DeliveryRecord, EndpointRecord } from "../model.ts";
import { eventView } from "../views.ts";
import { Lane } from "./lane.ts";
import type { EndpointSecrets } from "./secrets.ts";
import type { WebhookOutcome, WebhookSender } from "./sender.ts";

/** Delivers queued webhooks. Each endpoint is served separately, so a slow one does not delay the others. */
export class Courier {
  private readonly lanes = new Map<string, { lane: Lane; done: Promise<void> }>();
  private readonly stopping = new AbortController();

  constructor(
    private readonly context: Context,
    private readonly secrets: EndpointSecrets,
    private readonly send: WebhookSender,
  ) {
    // Each message in flight adds a listener, and Node warns of a leak when there are more than ten.
    setMaxListeners(0, this.stopping.signal);
  }

  /** Has every endpoint's lane look for deliveries that are due, and does not wait for them. */
  async dispatch(onError: (error: unknown) => void): Promise<void> {
    for (const endpoint of await this.context.store.webhooks.listEndpoints()) {
      const running = this.lanes.get(endpoint.id);
      if (running) running.lane.nudge(endpoint);
      else if (endpoint.disabledAt === null) this.startLane(endpoint, onError);
    }
  }

  async idle(): Promise<void> {
    await Promise.all(Array.from(this.lanes.values(), ({ done }) => done));
  }

  /** Aborts the deliveries in flight. They become due again at once, for another node or the next start. */
  stop(): Promise<void> {
    this.stopping.abort();
    return this.idle();
  }

  post(endpoint: EndpointRecord, id: string, payload: object): Promise<WebhookOutcome> {
    const secrets = this.secrets.open(endpoint, this.context.clock.now());
    if (secrets.length === 0) {
      return Promise.resolve({
        status: null,
        error: "The endpoint's secret was sealed with a TENURE_SECRET that has been removed",
      });
    }
    const message = {
      url: endpoint.url,
      secrets,
      id,
      timestamp: this.context.clock.now(),
      body: JSON.stringify(payload),
    };
    return this.send(message, this.stopping.signal);
  }

  private startLane(endpoint: EndpointRecord, onError: (error: unknown) => void): void {
    const send = (to: EndpointRecord, { event }: DeliveryRecord): Promise<WebhookOutcome> =>
      this.post(to, event.id, eventView(event));
    const lane = new Lane(endpoint, this.context, send, this.stopping.signal);
    const done = lane
      .run()
      .catch(onError)
      .finally(() => this.lanes.delete(endpoint.id));
    this.lanes.set(endpoint.id, { lane, done });
  }
}
