-- Every new column is nullable and unindexed, so no table is rewritten and an older node can go on using it.
ALTER TABLE "Session"
    ADD COLUMN "authenticatedAt" TIMESTAMP(3),
    ADD COLUMN "actorId" TEXT,
    ADD COLUMN "actorName" TEXT,
    ADD COLUMN "boundAt" TIMESTAMP(3),
    ADD COLUMN "country" TEXT,
    ADD COLUMN "region" TEXT,
    ADD COLUMN "city" TEXT,
    ADD COLUMN "lastIpAddress" TEXT,
    ADD COLUMN "newCountry" BOOLEAN,
    ADD COLUMN "newDevice" BOOLEAN,
    ADD COLUMN "loweredTtl" INTEGER,
    ADD COLUMN "sameSite" TEXT,
    ADD COLUMN "deviceKey" TEXT,
    ADD COLUMN "claims" TEXT,
    ADD COLUMN "data" TEXT,
    ADD COLUMN "epoch" INTEGER;

ALTER TABLE "User"
    ADD COLUMN "erasedAt" TIMESTAMP(3),
    ADD COLUMN "disabledAt" TIMESTAMP(3);

ALTER TABLE "UpstreamSession"
    ADD COLUMN "authenticatedAt" TIMESTAMP(3),
    ADD COLUMN "epoch" INTEGER;

ALTER TABLE "WebhookEndpoint"
    ADD COLUMN "previousSecret" TEXT,
    ADD COLUMN "previousUntil" TIMESTAMP(3),
    ADD COLUMN "deletedAt" TIMESTAMP(3);

ALTER TABLE "Event"
    ADD COLUMN "authenticatedAt" TIMESTAMP(3),
    ADD COLUMN "actorId" TEXT,
    ADD COLUMN "actorName" TEXT,
    ADD COLUMN "boundAt" TIMESTAMP(3),
    ADD COLUMN "country" TEXT,
    ADD COLUMN "region" TEXT,
    ADD COLUMN "city" TEXT,
    ADD COLUMN "lastIpAddress" TEXT,
    ADD COLUMN "newCountry" BOOLEAN,
    ADD COLUMN "sessionNewDevice" BOOLEAN;

CREATE TABLE "Cutoff" (
    "id" INTEGER NOT NULL PRIMARY KEY,
    "epoch" INTEGER NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL,
    "sweptTo" TEXT
);

CREATE TABLE "AuditEntry" (
    "seq" BIGSERIAL NOT NULL PRIMARY KEY,
    "id" TEXT NOT NULL,
    "createdAt" TIMESTAMP(3) NOT NULL,
    "action" TEXT NOT NULL,
    "actor" TEXT,
    "target" TEXT,
    "detail" TEXT,
    "ipAddress" TEXT
);
CREATE INDEX "AuditEntry_action_seq_idx" ON "AuditEntry"("action", "seq");
CREATE INDEX "AuditEntry_actor_seq_idx" ON "AuditEntry"("actor", "seq");
CREATE INDEX "AuditEntry_target_seq_idx" ON "AuditEntry"("target", "seq");
CREATE INDEX "AuditEntry_createdAt_idx" ON "AuditEntry"("createdAt");

CREATE TABLE "SecondFactor" (
    "userId" TEXT NOT NULL PRIMARY KEY,
    "sealedSecret" TEXT NOT NULL,
    "keyId" TEXT NOT NULL,
    "lastStep" INTEGER NOT NULL,
    "recoveryHashes" TEXT NOT NULL,
    "wrongCodes" INTEGER NOT NULL,
    "lastWrongAt" TIMESTAMP(3),
    "passwordStamp" TEXT,
    CONSTRAINT "SecondFactor_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "SecondFactor_keyId_idx" ON "SecondFactor"("keyId");

CREATE TABLE "TotpEnrolment" (
    "sessionId" TEXT NOT NULL PRIMARY KEY,
    "userId" TEXT NOT NULL,
    "sealedSecret" TEXT NOT NULL,
    "expiresAt" TIMESTAMP(3) NOT NULL,
    CONSTRAINT "TotpEnrolment_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "TotpEnrolment_userId_idx" ON "TotpEnrolment"("userId");
CREATE INDEX "TotpEnrolment_expiresAt_idx" ON "TotpEnrolment"("expiresAt");

CREATE TABLE "ResetLink" (
    "userId" TEXT NOT NULL PRIMARY KEY,
    "tokenHash" TEXT NOT NULL,
    "passwordStamp" TEXT NOT NULL,
    "worksForAdmin" BOOLEAN NOT NULL,
    "expiresAt" TIMESTAMP(3) NOT NULL,
    CONSTRAINT "ResetLink_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "ResetLink_tokenHash_key" ON "ResetLink"("tokenHash");
CREATE INDEX "ResetLink_expiresAt_idx" ON "ResetLink"("expiresAt");
