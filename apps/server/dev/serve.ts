import { reportFailure } from "../src/cli/failure.ts";
import { serve } from "../src/cli/serve.ts";
import { enterCheckout } from "./environment.ts";

try {
  await serve(enterCheckout());
} catch (error) {
  reportFailure(error);
}
