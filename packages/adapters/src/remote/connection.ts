import type { ErrorCode } from "@tenure/api";
import { misconfigured, SessionError, unavailable } from "../errors.ts";
import { type Outgoing, type Received, type Transport, transportTo } from "./transport.ts";

interface Call {
  method: "POST" | "PATCH";
  path: string;
  body: string;
  /** The visitor's own credentials, for a route that takes them in place of the API key. */
  credentials?: Record<string, string>;
  /** Whether it is harmless for Tenure to get this call twice. */
  isRepeatable: boolean;
  isBackground?: true;
}

type Envelope<Data> = { success: true; data: Data } | { success: false; error: { code: ErrorCode; message: string } };

/** The milliseconds before the second try, in which a restarted server or its proxy can come back. */
const RETRY_PAUSE = 100;

/** Calls Tenure's REST routes, and tells an outage from a refusal and from a wrong URL or key. */
export class Connection {
  readonly send: Transport;
  readonly headers: Record<string, string>;
  private readonly name: string;
  private isDown = false;

  constructor(
    url: string | undefined,
    apiKey: string | undefined,
    readonly timeout: number,
  ) {
    if (!url || !/^https?:\/\//.test(url) || !URL.canParse(url)) {
      throw misconfigured("tenure(): url must be Tenure's http or https URL, such as http://localhost:4000/tenure");
    }
    const key = apiKey?.trim();
    if (!key) throw misconfigured("tenure(): apiKey is missing. Pass one of the keys in Tenure's TENURE_API_KEYS.");
    if (/[^\x20-\x7e]/.test(key)) throw misconfigured("tenure(): apiKey holds a character that a header cannot carry");
    if (!(timeout > 0)) throw misconfigured("tenure(): timeout must be a positive number of milliseconds");

    const parsed = new URL(url);
    this.name = parsed.origin + parsed.pathname;
    this.send = transportTo(parsed);
    this.headers = { authorization: `Bearer ${key}`, "content-type": "application/json" };
  }

  async call<Data>(call: Call): Promise<{ data: Data; setCookie: string[] }> {
    const reply = await this.deliver(call).catch((error) => {
      throw this.outage(error);
    });
    const envelope = envelopeOf<Data>(reply.text);
    if (envelope?.success) {
      this.isDown = false;
      return { data: envelope.data, setCookie: reply.setCookie };
    }

    const { status } = reply;
    if (status >= 500 || (status === 429 && !envelope)) throw this.outage(new Error(`it answered ${status}`));
    if (!envelope || envelope.error.code === "NOT_FOUND") {
      throw misconfigured(
        `Tenure's API is not at ${this.name}, which answered ${status}. Check that url names Tenure, and that it ends with the base path of TENURE_PUBLIC_URL.`,
      );
    }
    const { code, message } = envelope.error;
    if (status === 401 || code === "FORBIDDEN") {
      throw misconfigured(`Tenure refused the API key (${message}). Check that apiKey is one of its TENURE_API_KEYS.`);
    }
    throw new SessionError(code, status, message);
  }

  private async deliver({ method, path, body, credentials, isRepeatable, isBackground }: Call): Promise<Received> {
    const { timeout } = this;
    const headers = credentials ? { ...credentials, "content-type": "application/json" } : this.headers;
    const request: Outgoing = { method, path, headers, body, timeout, needsNewConnection: !isRepeatable, isBackground };
    if (!isRepeatable) return this.send(request);

    const deadline = performance.now() + timeout;
    try {
      const reply = await this.send(request);
      // A proxy in front of a restarting Tenure answers with a page of its own, as does a Tenure that is closing.
      if (reply.status < 502 || envelopeOf(reply.text)) return reply;
      throw new Error(`it answered ${reply.status}`);
    } catch (error) {
      const timeLeft = deadline - performance.now() - RETRY_PAUSE;
      if (timeLeft <= 0) throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_PAUSE));
      return this.send({ ...request, timeout: timeLeft, needsNewConnection: true });
    }
  }

  /** Visitors are told nothing of the cause, so it is logged, once for each outage. */
  private outage(cause: unknown): SessionError {
    if (!this.isDown) console.error(`Tenure is unavailable at ${this.name}: ${describe(cause)}`);
    this.isDown = true;
    return unavailable(cause);
  }
}

/** A refused connection to a host with several addresses has a code, but no message. */
function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.message || ("code" in error ? String(error.code) : error.name);
}

function envelopeOf<Data>(text: string): Envelope<Data> | undefined {
  try {
    const body = JSON.parse(text);
    const isEnvelope = body.success === true ? body.data !== undefined : typeof body.error.code === "string";
    return isEnvelope ? body : undefined;
  } catch {
    return undefined;
  }
}
