// Not the URL class: it refuses several hosts and an empty host, both of which psql accepts.
import { DatabaseSetupError } from "../database.ts";

export interface UrlParts {
  user: string;
  password: string;
  /** Each host and port is empty where the URL leaves it out. */
  hosts: { host: string; port: string }[];
  database: string;
  parameters: Map<string, string>;
}

/** The user name and password run to the last `@`, because Azure's user names contain one. */
const POSTGRES_URL = /^postgres(?:ql)?:\/\/(?:([^:/?#]*)(?::([^/?#]*))?@)?([^@/?#]*)(?:\/([^@?#]*))?(?:\?([^#]*))?$/;
const HOST_AND_PORT = /^(?:\[([^\]]+)\]|([^:[\]]*))(?::(\d*))?$/;

/** In any other parameter, an `@` is probably the end of a password that contains a `?`. */
const MAY_CONTAIN_AT = /^(user|password|dbname|host|options|schema|(fallback_)?application_name|ssl\w+)$/;

export function urlError(problem: string): DatabaseSetupError {
  return new DatabaseSetupError(`DATABASE_URL ${problem}`);
}

/** No error repeats any part of the URL, because in a malformed one any part may belong to the password. */
export function splitPostgresUrl(url: string): UrlParts {
  const [whole, user = "", password = "", hosts = "", database = "", query] = POSTGRES_URL.exec(url) ?? [];
  const parameters = [...new URLSearchParams(query)];
  const hasStrayAt = parameters.some(([name, value]) => (name + value).includes("@") && !MAY_CONTAIN_AT.test(name));
  if (whole === undefined || hasStrayAt) throw malformed();
  return {
    user: decode(user),
    password: decode(password),
    hosts: hosts.split(",").map(splitHost),
    database: decode(database),
    parameters: new Map(parameters.filter(([, value]) => value !== "")),
  };
}

function splitHost(text: string): { host: string; port: string } {
  const [whole, bracketed, name = "", port = ""] = HOST_AND_PORT.exec(text) ?? [];
  if (whole === undefined) throw malformed();
  return { host: decode(bracketed ?? name), port };
}

function malformed(): DatabaseSetupError {
  return urlError(
    "is not of the form postgres://user:password@host:port/database. If the password has special characters, " +
      "percent-encode it: write @ as %40, # as %23, / as %2F and ? as %3F. Put an IPv6 address in square brackets.",
  );
}

/** If a `%` starts no valid escape, the text was not encoded. Like the `pg` driver, we then decode only `%20` to `%79`. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text.replace(/%[2-7]\d/g, decodeURIComponent);
  }
}
