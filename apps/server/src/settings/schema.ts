import { ACCESS_ALGORITHMS, DEFAULT_RATE_LIMITS, parseRange, SAME_SITES } from "@tenure/core";
import { z } from "zod";
import { dbscSettings } from "./dbsc.ts";
import { locationSettings } from "./location.ts";
import { networkSettings } from "./network.ts";
import { oidcSettings } from "./oidc.ts";
import { providerSettings } from "./providers.ts";
import * as value from "./values.ts";

const TAKEN_COOKIE_NAMES = ["accessToken", "refreshToken", "session_token"];

const databaseUrl = value.setting("a file:, postgres:// or postgresql:// URL", (text) =>
  /^(file:(?!:memory:)[^?]|postgres(ql)?:\/\/)/.test(text) ? text : undefined,
);
const cookieName = value.setting(`a cookie name, other than ${TAKEN_COOKIE_NAMES.join(", ")}`, (text) =>
  /^[\w!#$%&'*+.^`|~-]{1,128}$/.test(text) && !TAKEN_COOKIE_NAMES.includes(text) ? text : undefined,
);
const cookieDomain = value.setting("a domain name, such as example.com", (text) =>
  /^\.?([a-z\d]([a-z\d-]{0,61}[a-z\d])?(\.(?!$)|$))+$/i.test(text) ? text.toLowerCase() : undefined,
);
const sameSite = value.setting("strict or lax", (text) => SAME_SITES.find((mode) => mode === text.toLowerCase()));
const accessAlgorithm = value.setting(ACCESS_ALGORITHMS.join(" or "), (text) =>
  ACCESS_ALGORITHMS.find((name) => name.toLowerCase() === text.toLowerCase()),
);
const proxies = value.list("addresses or CIDRs, such as 10.0.0.0/8", (text) => parseRange(text) && text);

/** Every setting, by its name in the environment. Defaults that depend on other settings are in `settings.ts`. */
export const settingsSchema = z.object({
  PORT: value.wholeNumber(1, 65_535).prefault("3000"),
  HOST: z.string().prefault("localhost"),
  TENURE_DATA_DIR: z.string().prefault("./data"),
  DATABASE_URL: databaseUrl.optional(),
  TENURE_SECRET: value.secrets.optional(),
  TENURE_PUBLIC_URL: value.httpUrl.optional(),
  TENURE_ALLOW_HTTP: value.onOff.prefault("off"),
  TENURE_ALLOWED_ORIGINS: value.origins.default([]),
  TENURE_TRUSTED_PROXIES: proxies.default([]),
  TENURE_COOKIE_NAME: cookieName.optional(),
  TENURE_COOKIE_DOMAIN: cookieDomain.optional(),
  TENURE_COOKIE_SAMESITE: sameSite.prefault("strict"),
  TENURE_SIGN_IN_URL: value.pageUrl.optional(),
  TENURE_APP_NAME: value.label.prefault("Tenure"),
  TENURE_SHORT_TTL: value.duration.prefault("5m"),
  TENURE_SESSION_TTL: value.duration.prefault("7d"),
  TENURE_MAX_LIFETIME: value.duration.prefault("30d"),
  TENURE_ACCESS_TTL: value.duration.prefault("15m"),
  TENURE_ACCESS_ALGORITHM: accessAlgorithm.prefault("EdDSA"),
  TENURE_REFRESH_GRACE: value.duration.prefault("30s"),
  TENURE_MAX_SESSIONS: value.wholeNumber(1, 100_000).prefault("10"),
  TENURE_IP_BINDING: value.ipBinding.prefault("off"),
  TENURE_DEVICE_BINDING: value.onOff.prefault("off"),
  TENURE_FRESH_AGE: value.durationOrOff.prefault("off"),
  TENURE_SIGNUP: value.onOff.optional(),
  TENURE_PASSWORD_LOGIN: value.onOff.prefault("on"),
  TENURE_RATE_LIMITS: value.rateLimits.default(DEFAULT_RATE_LIMITS),
  TENURE_API_KEYS: value.secrets.default([]),
  TENURE_CHECK_KEYS: value.secrets.default([]),
  TENURE_RETENTION: value.duration.prefault("90d"),
  TENURE_WEBHOOK_ALLOW_PRIVATE: value.onOff.prefault("off"),
  ...networkSettings.shape,
  ...providerSettings.shape,
  ...oidcSettings.shape,
  ...dbscSettings.shape,
  ...locationSettings.shape,
});

export type SettingValues = z.output<typeof settingsSchema>;
