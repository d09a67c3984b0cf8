// Whether a code is accepted, as a pure function.
import { hashRecoveryCode, looksLikeRecoveryCode } from "./recovery-codes.ts";
import type { CodeState, Verdict } from "./store.ts";
import { stepOfCode } from "./totp.ts";

const FREE_TRIES = 5;
const FIRST_WAIT = 60_000;
const LONGEST_WAIT = 86_400_000;

export const NO_WRONG_CODES = { wrongCodes: 0, lastWrongAt: null, passwordStamp: null } as const;

interface Attempt {
  /** As `normalizeCode` gives it. */
  code: string;
  /** `undefined` if the stored secret cannot be opened, and then only a recovery code is right. */
  secret: string | undefined;
  passwordStamp: string;
  now: number;
}

export interface CodeVerdict extends Verdict {
  isRight: boolean;
  /** Milliseconds. It is set when the code was not looked at, because too many wrong ones came before it. */
  wait?: number;
  /** It is set when the code could not be checked, because the stored secret cannot be opened. */
  isUnreadable?: boolean;
}

export function judgeCode(stored: CodeState, { code, secret, passwordStamp, now }: Attempt): CodeVerdict {
  const state = stored.passwordStamp === passwordStamp ? stored : { ...stored, ...NO_WRONG_CODES };
  const wait = waitLeft(state, now);
  const counted = { ...state, wrongCodes: state.wrongCodes + 1, lastWrongAt: now, passwordStamp };

  // Nobody can guess one, so it works during the wait. Otherwise a thief with the password could keep the owner out.
  if (looksLikeRecoveryCode(code)) {
    const hash = hashRecoveryCode(code);
    if (!state.recoveryHashes.includes(hash)) return { isRight: false, state: wait > 0 ? undefined : counted };
    const recoveryHashes = state.recoveryHashes.filter((other) => other !== hash);
    return { isRight: true, state: { ...state, ...NO_WRONG_CODES, recoveryHashes } };
  }

  // The code may well be right. Counting it would keep its owner waiting even after the secret is put back.
  if (secret === undefined) return { isRight: false, isUnreadable: true };
  if (wait > 0) return { isRight: false, wait };
  const step = stepOfCode(code, secret, now);
  if (step === undefined) return { isRight: false, state: counted };
  // A code that comes twice is refused, but it is no guess, so a form that was sent twice locks nobody out.
  if (step <= state.lastStep) return { isRight: false };
  return { isRight: true, state: { ...state, ...NO_WRONG_CODES, lastStep: step } };
}

function waitLeft({ wrongCodes, lastWrongAt }: CodeState, now: number): number {
  if (wrongCodes < FREE_TRIES || lastWrongAt === null) return 0;
  return lastWrongAt + Math.min(FIRST_WAIT * 2 ** (wrongCodes - FREE_TRIES), LONGEST_WAIT) - now;
}
