"use client";

export { ConfirmDialog, type ConfirmDialogProps } from "./confirm-dialog.tsx";
export type { Envelope } from "./envelope.ts";
export { ImpersonationBanner, type ImpersonationBannerProps } from "./impersonation-banner.tsx";
export { NewDeviceNotice, type NewDeviceNoticeProps } from "./new-device-notice.tsx";
export { TenureProvider, type TenureProviderProps, useTenure } from "./provider.tsx";
export { RequireSession, type RequireSessionProps } from "./require-session.tsx";
export { SessionExpiryDialog, type SessionExpiryDialogProps } from "./session-expiry-dialog.tsx";
export { SessionManager, type SessionManagerProps } from "./session-manager.tsx";
export { SessionRow, type SessionRowProps } from "./session-row.tsx";
export { useServerTime } from "./use-server-time.ts";
export { type UseSession, useSession } from "./use-session.ts";
export { type SessionExpiry, type SessionExpiryOptions, useSessionExpiry } from "./use-session-expiry.ts";
export { type UseSessions, useSessions } from "./use-sessions.ts";
