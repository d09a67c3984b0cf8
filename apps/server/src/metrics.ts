import type { Tenure } from "@tenure/core";
import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";

/** A registry of its own, so that a host application's metrics are left alone. */
export class Metrics {
  readonly registry: Registry = new Registry();
  private readonly requests = new Histogram({
    name: "tenure_http_request_duration_seconds",
    help: "Time to answer a request",
    labelNames: ["method", "route", "status"],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5],
    registers: [this.registry],
  });

  constructor(tenure: Tenure) {
    collectDefaultMetrics({ register: this.registry });
    new Gauge({
      name: "tenure_open_streams",
      help: "Open session.watch streams on this node",
      registers: [this.registry],
      collect() {
        this.set(tenure.watcher.openStreams);
      },
    });
  }

  /** `route` is the pattern, never the path as it was asked for, so that callers cannot make up labels. */
  observeRequest(method: string, route: string, status: number, milliseconds: number): void {
    this.requests.observe({ method, route, status }, milliseconds / 1000);
  }
}
