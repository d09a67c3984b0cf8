import { auth } from "../../../lib/auth";

export default async function SignsInWhileRendering() {
  const { session } = await auth.required();
  const refusal = await auth.signIn({ user: { externalId: "someone-else" } }).catch((error) => error.message);
  return <p>{`${session.id} ${refusal}`}</p>;
}
