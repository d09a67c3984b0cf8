// app/login/page.tsx
import { redirect } from "next/navigation";
import { safeNext } from "tenure/next";
import { auth } from "../../lib/auth";

// Replace this with the login that you already have.
function findUser(email: unknown, password: unknown) {
  return email === "ada@example.com" && password === "example" ? { id: 42, email } : undefined;
}

async function signIn(form: FormData) {
  "use server";
  const next = safeNext(form.get("next"));
  const user = findUser(form.get("email"), form.get("password"));
  if (!user) redirect(`/login?${new URLSearchParams({ next, failed: "1" })}`);
  await auth.signIn({ user: { externalId: String(user.id), email: user.email } });
  redirect(next);
}

export default async function Login({ searchParams }: { searchParams: Promise<{ next?: string; failed?: string }> }) {
  const { next, failed } = await searchParams;
  return (
    <form action={signIn}>
      {failed && <p role="alert">Wrong email or password</p>}
      <input type="hidden" name="next" value={safeNext(next)} />
      <label>
        Email <input name="email" type="email" />
      </label>
      <label>
        Password <input name="password" type="password" />
      </label>
      <button type="submit">Sign in</button>
    </form>
  );
}
