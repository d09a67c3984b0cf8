-- Every new column is nullable and unindexed, so no table is rewritten and an older node can go on using it.
ALTER TABLE "Session" ADD COLUMN "authenticatedAt" DATETIME;
ALTER TABLE "Session" ADD COLUMN "actorId" TEXT;
ALTER TABLE "Session" ADD COLUMN "actorName" TEXT;
ALTER TABLE "Session" ADD COLUMN "boundAt" DATETIME;
ALTER TABLE "Session" ADD COLUMN "country" TEXT;
ALTER TABLE "Session" ADD COLUMN "region" TEXT;
ALTER TABLE "Session" ADD COLUMN "city" TEXT;
ALTER TABLE "Session" ADD COLUMN "lastIpAddress" TEXT;
ALTER TABLE "Session" ADD COLUMN "newCountry" BOOLEAN;
ALTER TABLE "Session" ADD COLUMN "newDevice" BOOLEAN;
ALTER TABLE "Session" ADD COLUMN "loweredTtl" INTEGER;
ALTER TABLE "Session" ADD COLUMN "sameSite" TEXT;
ALTER TABLE "Session" ADD COLUMN "deviceKey" TEXT;
ALTER TABLE "Session" ADD COLUMN "claims" TEXT;
ALTER TABLE "Session" ADD COLUMN "data" TEXT;
ALTER TABLE "Session" ADD COLUMN "epoch" INTEGER;

ALTER TABLE "User" ADD COLUMN "erasedAt" DATETIME;
ALTER TABLE "User" ADD COLUMN "disabledAt" DATETIME;

ALTER TABLE "UpstreamSession" ADD COLUMN "authenticatedAt" DATETIME;
ALTER TABLE "UpstreamSession" ADD COLUMN "epoch" INTEGER;

ALTER TABLE "WebhookEndpoint" ADD COLUMN "previousSecret" TEXT;
ALTER TABLE "WebhookEndpoint" ADD COLUMN "previousUntil" DATETIME;
ALTER TABLE "WebhookEndpoint" ADD COLUMN "deletedAt" DATETIME;

ALTER TABLE "Event" ADD COLUMN "authenticatedAt" DATETIME;
ALTER TABLE "Event" ADD COLUMN "actorId" TEXT;
ALTER TABLE "Event" ADD COLUMN "actorName" TEXT;
ALTER TABLE "Event" ADD COLUMN "boundAt" DATETIME;
ALTER TABLE "Event" ADD COLUMN "country" TEXT;
ALTER TABLE "Event" ADD COLUMN "region" TEXT;
ALTER TABLE "Event" ADD COLUMN "city" TEXT;
ALTER TABLE "Event" ADD COLUMN "lastIpAddress" TEXT;
ALTER TABLE "Event" ADD COLUMN "newCountry" BOOLEAN;
ALTER TABLE "Event" ADD COLUMN "sessionNewDevice" BOOLEAN;

CREATE TABLE "Cutoff" (
    "id" INTEGER NOT NULL PRIMARY KEY,
    "epoch" INTEGER NOT NULL,
    "createdAt" DATETIME NOT NULL,
    "sweptTo" TEXT
);

CREATE TABLE "AuditEntry" (
    "seq" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "id" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL,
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
    "lastWrongAt" DATETIME,
    "passwordStamp" TEXT,
    CONSTRAINT "SecondFactor_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "SecondFactor_keyId_idx" ON "SecondFactor"("keyId");

CREATE TABLE "TotpEnrolment" (
    "sessionId" TEXT NOT NULL PRIMARY KEY,
    "userId" TEXT NOT NULL,
    "sealedSecret" TEXT NOT NULL,
    "expiresAt" DATETIME NOT NULL,
    CONSTRAINT "TotpEnrolment_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "TotpEnrolment_userId_idx" ON "TotpEnrolment"("userId");
CREATE INDEX "TotpEnrolment_expiresAt_idx" ON "TotpEnrolment"("expiresAt");

CREATE TABLE "ResetLink" (
    "userId" TEXT NOT NULL PRIMARY KEY,
    "tokenHash" TEXT NOT NULL,
    "passwordStamp" TEXT NOT NULL,
    "worksForAdmin" BOOLEAN NOT NULL,
    "expiresAt" DATETIME NOT NULL,
    CONSTRAINT "ResetLink_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "ResetLink_tokenHash_key" ON "ResetLink"("tokenHash");
CREATE INDEX "ResetLink_expiresAt_idx" ON "ResetLink"("expiresAt");
