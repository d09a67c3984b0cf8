import type { AppRouter, EndReason } from "@tenure/api";
import type { TRPCClient } from "@trpc/client";
import type { inferRouterOutputs } from "@trpc/server";

export type TenureClient = TRPCClient<AppRouter>;

/** What each procedure answers, such as `Outputs["session"]["list"]`. */
export type Outputs = inferRouterOutputs<AppRouter>;

export type Current = NonNullable<Outputs["session"]["get"]>;
export type Session = Current["session"];
export type User = Current["user"];
export type Tokens = Outputs["session"]["refresh"];

/** Why a session ended, or `binding_mismatch`: it lives on, but not from this address or device. */
export type SignOutReason = EndReason | "binding_mismatch";
