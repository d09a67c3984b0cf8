import { describe, vi } from "vitest";
import { behavesAsAnAdapter } from "./behaviours/index.ts";
import { APPLICATIONS } from "./support/applications.ts";

// The adapters log each outage, and these tests cause many.
vi.spyOn(console, "error").mockImplementation(() => undefined);

describe.each(APPLICATIONS)("$name", (application) => behavesAsAnAdapter(application));
