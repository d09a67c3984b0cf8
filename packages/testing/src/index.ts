// For a server in the test's own process, with a clock that it can move, see `@tenure/server/testing`.
export { TestClock } from "./clock.ts";
export {
  DATABASES,
  type DatabaseKind,
  freshDatabase,
  HAS_POSTGRES,
  scratchFolder,
  type TestDatabase,
} from "./databases.ts";
export { freePort } from "./ports.ts";
export { type PostgresServer, startPostgres, startStandby } from "./postgres.ts";
export { postgresProgram } from "./postgres-programs.ts";
export { type Received, type Receiver, startReceiver } from "./receiver.ts";
export { BUILT_COMMAND, type ServerProcess, startServer } from "./server-process.ts";
export { until } from "./until.ts";
export { openWatch, type Watch } from "./watch.ts";
