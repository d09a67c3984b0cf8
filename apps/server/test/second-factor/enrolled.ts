import { createHmac } from "node:crypto";
import { type Device, newAccount, type Options, signUp } from "../support/devices.ts";
import type { TestServer } from "../support/index.ts";
import { outcomeOf } from "../support/outcomes.ts";

/** An authenticator app. It is written from RFC 6238, so that it shares no fault with the server's library. */
export function codeAt(secret: string, time: number) {
  const bits = Array.from(secret, (letter) =>
    "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".indexOf(letter).toString(2).padStart(5, "0"),
  );
  const key = Buffer.from(Array.from(bits.join("").match(/.{8}/g) ?? [], (byte) => Number.parseInt(byte, 2)));
  const step = Buffer.alloc(8);
  step.writeBigUInt64BE(BigInt(Math.floor(time / 30_000)));
  const mac = createHmac("sha1", key).update(step).digest();
  return String((mac.readUInt32BE(mac.readUInt8(19) & 15) & 0x7fffffff) % 1_000_000).padStart(6, "0");
}

/** A new user who has asked for a secret, and has not confirmed it yet. */
export async function enrolling(server: TestServer, options: Options = { remember: true }) {
  const account = newAccount();
  const device: Device = await signUp(server, { ...account, ...options });
  const { secret, uri } = await device.client.trpc.auth.totp.begin.mutate({ password: account.password });
  const code = (seconds = 0) => codeAt(secret, server.clock.now() + seconds * 1000);
  return {
    ...device,
    account,
    secret,
    uri,
    code,
    wrongCode: () =>
      ["000000", "000001", "000002", "000003"].find((guess) => ![-30, 0, 30].map(code).includes(guess)) ?? "",
    confirm: () => device.client.trpc.auth.totp.confirm.mutate({ code: code() }),
    /** `ok`, or the error code. */
    signIn: (code?: string, node = server) => outcomeOf(node.client().trpc.auth.signIn.mutate({ ...account, code })),
  };
}

/** A new user with a second factor. The clock has moved on to a code that is not used yet. */
export async function enrolled(server: TestServer) {
  const user = await enrolling(server);
  const { recoveryCodes } = await user.confirm();
  server.clock.advance(30);
  return { ...user, recoveryCodes };
}
