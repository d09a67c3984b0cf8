export { DatabaseSetupError } from "./database.ts";
export { type DatabaseTarget, type OpenStore, openStore } from "./open.ts";
export { splitPostgresUrl } from "./postgres/url-syntax.ts";
