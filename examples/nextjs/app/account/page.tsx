// app/account/page.tsx
import { revalidatePath } from "next/cache";
import { redirect } from "next/navigation";
import { RequireSession, SessionManager, TenureProvider } from "tenure/react";
import { auth } from "../../lib/auth";

async function saveNote(form: FormData) {
  "use server";
  // Anyone can call a server action, so each one checks for itself.
  await auth.required();
  await auth.update({ note: String(form.get("note")) });
  revalidatePath("/account");
}

async function signOut() {
  "use server";
  await auth.signOut();
  redirect("/");
}

export default async function Account() {
  const { user, data } = await auth.required("/account");
  return (
    <TenureProvider url="/tenure">
      <RequireSession fallback={<a href="/login?next=/account">You were signed out. Sign in again.</a>}>
        <h1>Hello, {user.email}</h1>
        <form action={saveNote}>
          <p>Your note: {data.note ?? "none"}</p>
          <label>
            New note <input name="note" maxLength={200} />
          </label>
          <button type="submit">Save</button>
        </form>
        <form action={signOut}>
          <button type="submit">Sign out here</button>
        </form>
        <SessionManager />
      </RequireSession>
    </TenureProvider>
  );
}
