export type {
  Actor,
  AuditEntry,
  CheckResult,
  CreatedSession,
  EndReason,
  ErrorCode,
  Location,
  Session,
  SessionData,
  SessionEvent,
  SignedIn,
  Tokens,
  User,
  WatchMessage,
} from "@tenure/core";
export { errorShape, fromTrpcError, toTrpcError } from "./errors.ts";
export { type AppRouter, appRouter } from "./root.ts";
export * as inputs from "./shapes/inputs.ts";
export * as outputs from "./shapes/outputs.ts";
export { parseInput } from "./shapes/parse.ts";
export { refuseWrapped } from "./transformer.ts";
export { type ApiContext, STREAM_OPTIONS } from "./trpc.ts";
