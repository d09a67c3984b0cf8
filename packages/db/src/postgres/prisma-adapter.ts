import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";

/**
 * Makes Prisma use our pool. `PrismaPg` recognizes a pool with `instanceof`, which fails when the host project's own
 * version of `pg` has caused two copies to be installed. So we also set the field that it would have set.
 */
export function prismaAdapter(pool: pg.Pool, schema: string): PrismaPg {
  const adapter = new PrismaPg(pool, { schema });
  Reflect.set(adapter, "externalPool", pool);
  return adapter;
}
