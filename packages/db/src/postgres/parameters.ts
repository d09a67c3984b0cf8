// The query parameters of a Postgres URL, as psql, Prisma and the `pg` driver spell them.
import { urlError } from "./url-syntax.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

/** The standard variables that stand in for a parameter that the URL leaves out. The driver reads the others itself. */
const VARIABLES: Record<string, string> = {
  options: "PGOPTIONS",
  sslmode: "PGSSLMODE",
  sslrootcert: "PGSSLROOTCERT",
  sslcert: "PGSSLCERT",
  sslkey: "PGSSLKEY",
};

/** These tune things that Tenure manages by itself, so ignoring them changes nothing that an operator relies on. */
const HARMLESS =
  /^(pgbouncer|statement_cache_size|socket_timeout|max_(idle_)?connection_lifetime|uselibpqcompat|keepalives\w*|tcp_user_timeout|load_balance_hosts|client_encoding|sslcompression|sslsni|gssencmode|supa)$/;

/** Ignoring one of these would connect to another server, or with less protection, than the operator asked for. */
const UNSUPPORTED = /^(service=|require_auth=|requirepeer=|sslcrldir=|gssencmode=require$|replication=)/;

/** Remembers which parameters were read, so that a misspelt one is reported. */
export class Parameters {
  readonly #given: ReadonlyMap<string, string>;
  readonly #environment: Environment;
  readonly #unread: Set<string>;

  constructor(given: ReadonlyMap<string, string>, environment: Environment) {
    for (const [name, value] of given) {
      if (UNSUPPORTED.test(`${name}=${value}`))
        throw urlError(`has the parameter ${name}, which Tenure does not support`);
    }
    this.#given = given;
    this.#environment = environment;
    this.#unread = new Set(given.keys());
  }

  text(name: string): string | undefined {
    this.#unread.delete(name);
    const variable = VARIABLES[name];
    return this.#given.get(name) ?? ((variable && this.#environment[variable]) || undefined);
  }

  number(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (!/^\d{1,9}$/.test(text)) throw urlError(`must give ${name} as a whole number`);
    return Number(text);
  }

  choice<const Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    const chosen = choices.find((choice) => choice === text);
    if (text !== undefined && !chosen) throw urlError(`must give ${name} as one of ${choices.join(", ")}`);
    return chosen;
  }

  /** Call this last. */
  warnings(): string[] {
    return [...this.#unread]
      .filter((name) => !HARMLESS.test(name))
      .map((name) => `DATABASE_URL has the parameter ${name}, which Tenure does not know and ignores`);
  }
}
