// app/api/me/route.ts
import { auth } from "../../../lib/auth";

export const GET = auth.route(async () => {
  const { user } = await auth.required();
  return Response.json(user);
});
