import { reportFailure } from "../src/cli/failure.ts";
import { enterCheckout } from "./environment.ts";
import { addSampleAccount } from "./sample-account.ts";

try {
  const { email, password, devices } = await addSampleAccount(enterCheckout());
  console.log(`Added a sample admin, signed in on ${devices} devices. Start \`dev\`, and sign in with:\n`);
  console.log(`  Email:    ${email}\n  Password: ${password}\n`);
} catch (error) {
  reportFailure(error);
}
