// Signs in on two devices, and revokes one from the other.
import { randomUUID } from "node:crypto";
import { createTenureClient, failureOf } from "tenure/client";

const url = process.env.TENURE_URL ?? "http://localhost:3000";
const { auth } = createTenureClient({ url });

// A program has no cookie jar, so it asks for tokens. In a browser, leave `transport` out and use one client.
const account = { email: `${randomUUID()}@example.com`, password: randomUUID(), transport: "token" } as const;
const onLaptop = await auth.signUp.mutate(account);
const onPhone = await auth.signIn.mutate(account);
const laptop = createTenureClient({ url, tokens: onLaptop.tokens });
const phone = createTenureClient({ url, tokens: onPhone.tokens });

const { total } = await laptop.session.list.query();
console.log(`Signed in on ${total} devices`);

await laptop.session.revoke.mutate({ sessionId: onPhone.session.id });
await phone.session.list.query().catch((error) => console.log(`The phone is told: ${failureOf(error).message}`));

await laptop.auth.signOut.mutate();
