import type { PasswordAccount } from "../accounts/own-password.ts";
import type { AuditRecord } from "../model.ts";

export interface SealedSecret {
  sealedSecret: string;
  /** Names the key that sealed it, so that the secrets under an old key can be found without opening every one. */
  keyId: string;
}

/** The part of a second factor that trying a code can change. */
export interface CodeState {
  /** The 30-second step of the last code that was accepted. Neither it nor an earlier one is accepted again. */
  lastStep: number;
  /** Of the recovery codes that are still unused. */
  recoveryHashes: string[];
  /** How many wrong codes came in a row. They count only while the password is the one in `passwordStamp`. */
  wrongCodes: number;
  lastWrongAt: number | null;
  passwordStamp: string | null;
}

export type SecondFactorRecord = SealedSecret & CodeState;

/** A secret that was shown to a user, and that waits for their first code. */
interface Enrolment {
  sessionId: string;
  userId: string;
  sealedSecret: string;
  expiresAt: number;
}

export interface Verdict {
  /** What to store. `null` removes the second factor, and `undefined` changes nothing. */
  state?: CodeState | null;
}

export interface SecondFactorStore {
  /** Replaces the session's earlier enrolment. */
  saveEnrolment(enrolment: Enrolment, now: number): Promise<void>;
  findEnrolment(sessionId: string): Promise<Enrolment | undefined>;
  /**
   * Reads the second factor, asks `judge`, and stores its verdict, all under the user's lock. So codes that arrive
   * together are judged one after another, on any number of nodes. It gives `undefined` if the account has no second
   * factor or its password has changed, and throws `USER_DISABLED`.
   */
  judge<Judged extends Verdict>(
    account: PasswordAccount,
    now: number,
    judge: (factor: SecondFactorRecord) => Judged,
  ): Promise<Judged | undefined>;
  remove(userId: string, now: number, audit: AuditRecord): Promise<void>;
  findSealedWith(keyIds: string[], limit: number): Promise<{ userId: string; sealedSecret: string }[]>;
  countSealedWithNoneOf(keyIds: string[]): Promise<number>;
  /** Passes over a secret that is no longer `from`. */
  reseal(changes: { userId: string; from: string; to: SealedSecret }[]): Promise<void>;
}
