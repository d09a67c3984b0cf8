import type { Tenure } from "@tenure/core";
import type { FastifyBaseLogger } from "fastify";

/** Bounded, so that a server with very many users still starts promptly. The background job does the rest. */
const BATCHES_AT_START = 10;

/** Seals the TOTP secrets with the newest key, and warns if there are any that no key opens. */
export async function prepareSecondFactors(
  { secondFactors: { secrets } }: Tenure,
  log: FastifyBaseLogger,
): Promise<void> {
  for (let batch = 0; batch < BATCHES_AT_START; batch++) if (!(await secrets.reseal())) break;
  const count = await secrets.countUnreadable();
  if (count === 0) return;
  log.warn(
    `TENURE_SECRET cannot open the second factor of ${count} ${count === 1 ? "account" : "accounts"}, so only recovery codes work there. ` +
      "Add the earlier secret after the present one, or run `tenure user reset-totp` for each user",
  );
}
