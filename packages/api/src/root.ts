import { adminRouter } from "./routers/admin.ts";
import { authRouter } from "./routers/auth.ts";
import { sessionRouter } from "./routers/session.ts";
import { router } from "./trpc.ts";

export const appRouter = router({ auth: authRouter, session: sessionRouter, admin: adminRouter });

export type AppRouter = typeof appRouter;
