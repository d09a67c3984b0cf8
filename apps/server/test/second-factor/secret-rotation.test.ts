import { DATABASES } from "@tenure/testing";
import { expect, test } from "vitest";
import { openTestServer, SECRET, type TestServer } from "../support/index.ts";
import { enrolled } from "./enrolled.ts";

const NEW_SECRET = "another-secret-for-tests-that-is-long-enough";
const warningsOf = ({ logs }: TestServer) => logs.filter((line) => line.includes("second factor"));

test.for(DATABASES)(
  "on %s, codes outlive a rotation of the secret, and recovery codes outlive its loss",
  async (kind) => {
    let server = await openTestServer({ database: kind });
    const { database, clock } = server;
    async function restart(TENURE_SECRET: string) {
      await server.close();
      server = await openTestServer({ database, clock, settings: { TENURE_SECRET } });
    }

    try {
      const ada = await enrolled(server);
      await restart(NEW_SECRET);
      expect(warningsOf(server)).toEqual([expect.stringContaining("1 account")]);
      expect(await ada.signIn(undefined, server)).toBe("CODE_REQUIRED");
      // The fault is the server's, so the user is told what works, and trying again starts no wait.
      for (let tries = 0; tries < 6; tries++) {
        const { body } = await server.client().call("POST /api/auth/login", { ...ada.account, code: ada.code() });
        expect(body.error).toMatchObject({
          code: "INVALID_CREDENTIALS",
          message: expect.stringMatching(/recovery code/),
        });
      }
      expect(await ada.signIn(ada.recoveryCodes[0], server)).toBe("ok");

      await restart(`${NEW_SECRET},${SECRET}`);
      await restart(NEW_SECRET);
      expect(warningsOf(server)).toEqual([]);
      expect(await ada.signIn(ada.code(), server)).toBe("ok");
    } finally {
      await server.close();
    }
  },
);
