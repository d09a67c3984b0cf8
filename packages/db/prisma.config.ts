// For Prisma's own command: Studio, and `prisma migrate dev`. Tenure itself never reads it.
import { defineConfig } from "prisma/config";

const url = process.env.DATABASE_URL;
const kind = url?.startsWith("postgres") ? "postgres" : "sqlite";

export default defineConfig({ schema: `prisma/${kind}/schema.prisma`, datasource: { url } });
