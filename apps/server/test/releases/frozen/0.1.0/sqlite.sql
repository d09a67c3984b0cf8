PRAGMA journal_mode = WAL;
PRAGMA foreign_keys = OFF;
BEGIN;
CREATE TABLE "_prisma_migrations" (
      id VARCHAR(36) PRIMARY KEY NOT NULL,
      checksum VARCHAR(64) NOT NULL,
      finished_at DATETIME,
      migration_name VARCHAR(255) NOT NULL,
      logs TEXT,
      rolled_back_at DATETIME,
      started_at DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
      applied_steps_count INTEGER NOT NULL DEFAULT 0
    );
CREATE TABLE "User" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "provider" TEXT NOT NULL,
    "subject" TEXT,
    "email" TEXT,
    "name" TEXT,
    "role" TEXT NOT NULL DEFAULT 'user',
    "isAdmin" BOOLEAN NOT NULL DEFAULT false,
    "mfaEnabled" BOOLEAN NOT NULL DEFAULT false,
    "passwordHash" TEXT,
    "createdAt" DATETIME NOT NULL,
    "lastSignInAt" DATETIME,
    "deletedAt" DATETIME
) WITHOUT ROWID;
CREATE UNIQUE INDEX "User_subject_provider_key" ON "User"("subject", "provider");
CREATE INDEX "User_email_idx" ON "User"("email");
CREATE INDEX "User_createdAt_id_idx" ON "User"("createdAt", "id");
CREATE INDEX "User_deletedAt_idx" ON "User"("deletedAt") WHERE "deletedAt" IS NOT NULL;
CREATE TABLE "Organization" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "provider" TEXT NOT NULL,
    "externalId" TEXT NOT NULL,
    "name" TEXT NOT NULL
) WITHOUT ROWID;
CREATE UNIQUE INDEX "Organization_provider_externalId_key" ON "Organization"("provider", "externalId");
CREATE TABLE "Membership" (
    "userId" TEXT NOT NULL,
    "organizationId" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    PRIMARY KEY ("userId", "organizationId"),
    CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Membership_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES "Organization"("id") ON DELETE CASCADE ON UPDATE CASCADE
) WITHOUT ROWID;
CREATE INDEX "Membership_organizationId_idx" ON "Membership"("organizationId");
CREATE TABLE "Session" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "userId" TEXT NOT NULL,
    "provider" TEXT NOT NULL,
    "upstreamId" TEXT,
    "salt" TEXT NOT NULL,
    "generation" INTEGER NOT NULL,
    "usedGeneration" INTEGER NOT NULL,
    "rotatedAt" DATETIME,
    "ttl" INTEGER NOT NULL,
    "createdAt" DATETIME NOT NULL,
    "extendedAt" DATETIME NOT NULL,
    "lastActiveAt" DATETIME NOT NULL,
    "expiresAt" DATETIME NOT NULL,
    "maxExpiresAt" DATETIME NOT NULL,
    "endedAt" DATETIME,
    "endReason" TEXT,
    "ipAddress" TEXT,
    "userAgent" TEXT,
    "deviceType" TEXT NOT NULL,
    "browser" TEXT NOT NULL,
    "os" TEXT NOT NULL,
    CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "Session_userId_endedAt_idx" ON "Session"("userId", "endedAt");
CREATE INDEX "Session_extendedAt_idx" ON "Session"("extendedAt");
CREATE INDEX "Session_expiresAt_idx" ON "Session"("expiresAt") WHERE "endedAt" IS NULL;
CREATE INDEX "Session_endedAt_idx" ON "Session"("endedAt") WHERE "endedAt" IS NOT NULL;
CREATE TABLE "UpstreamSession" (
    "provider" TEXT NOT NULL,
    "upstreamId" TEXT NOT NULL,
    "userId" TEXT,
    "barredAt" DATETIME,
    "barReason" TEXT,
    PRIMARY KEY ("provider", "upstreamId"),
    CONSTRAINT "UpstreamSession_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE
);
CREATE INDEX "UpstreamSession_userId_idx" ON "UpstreamSession"("userId");
CREATE TABLE "Event" (
    "seq" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "id" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL,
    "reason" TEXT,
    "newDevice" BOOLEAN,
    "userId" TEXT NOT NULL,
    "externalId" TEXT,
    "sessionId" TEXT NOT NULL,
    "provider" TEXT NOT NULL,
    "ttl" INTEGER NOT NULL,
    "sessionCreatedAt" DATETIME NOT NULL,
    "lastActiveAt" DATETIME NOT NULL,
    "expiresAt" DATETIME NOT NULL,
    "maxExpiresAt" DATETIME NOT NULL,
    "ipAddress" TEXT,
    "userAgent" TEXT,
    "deviceType" TEXT NOT NULL,
    "browser" TEXT NOT NULL,
    "os" TEXT NOT NULL
);
CREATE INDEX "Event_userId_seq_idx" ON "Event"("userId", "seq");
CREATE INDEX "Event_type_seq_idx" ON "Event"("type", "seq");
CREATE INDEX "Event_type_createdAt_idx" ON "Event"("type", "createdAt");
CREATE TABLE "WebhookEndpoint" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "url" TEXT NOT NULL,
    "events" TEXT NOT NULL,
    "sealedSecret" TEXT NOT NULL,
    "createdAt" DATETIME NOT NULL,
    "disabledAt" DATETIME
);
CREATE TABLE "WebhookDelivery" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "endpointId" TEXT NOT NULL,
    "eventSeq" BIGINT NOT NULL,
    "state" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "nextAttemptAt" DATETIME,
    "lastAttemptAt" DATETIME,
    "lastStatus" INTEGER,
    "lastError" TEXT,
    CONSTRAINT "WebhookDelivery_endpointId_fkey" FOREIGN KEY ("endpointId") REFERENCES "WebhookEndpoint"("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "WebhookDelivery_eventSeq_fkey" FOREIGN KEY ("eventSeq") REFERENCES "Event"("seq") ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE INDEX "WebhookDelivery_endpointId_eventSeq_idx" ON "WebhookDelivery"("endpointId", "eventSeq");
CREATE INDEX "WebhookDelivery_endpointId_nextAttemptAt_idx" ON "WebhookDelivery"("endpointId", "nextAttemptAt");
CREATE INDEX "WebhookDelivery_eventSeq_idx" ON "WebhookDelivery"("eventSeq");
CREATE TABLE "RateLimit" (
    "key" TEXT NOT NULL PRIMARY KEY,
    "count" INTEGER NOT NULL,
    "resetAt" DATETIME NOT NULL
) WITHOUT ROWID;
CREATE INDEX "RateLimit_resetAt_idx" ON "RateLimit"("resetAt");
INSERT INTO "_prisma_migrations" VALUES ('d3f568c5-d977-4c2f-b585-8aafb221fd59', '802521a537be9e0e68db77678dbdc2e247394d16caab18d8b8a623e479bb1320', '2026-12-23 04:57:50', '20261221000000_tenure_init', NULL, NULL, '2026-12-23 04:57:50', 1);
INSERT INTO "User" VALUES ('usr_2daea686630ec53a016ae67c3204b9a7', 'clerk', 'clerk-user', NULL, NULL, 'member', 0, 0, NULL, '2026-12-23T04:57:55.007+00:00', '2026-12-23T04:57:55.029+00:00', NULL);
INSERT INTO "User" VALUES ('usr_394c0b6399d57e7ee17ef9eebd96092e', 'password', 'emmy@bücher.example', 'emmy@bücher.example', NULL, 'user', 0, 0, '$argon2id$v=19$m=19456,t=2,p=1$lS5xDfpnZlG5M4T2PDx3+g$3Nc/D9k9kk5jERi29rb5/zcXMmA+WpvHVsli/XohanA', '2026-12-23T04:57:54.445+00:00', '2026-12-23T04:57:54.445+00:00', NULL);
INSERT INTO "User" VALUES ('usr_3df5d8ea6040657e61dfca0285f7cb92', 'nextauth', 'nextauth-user', 'nextauth-user@example.com', NULL, 'member', 0, 0, NULL, '2026-12-23T04:57:54.931+00:00', '2026-12-23T04:57:54.963+00:00', NULL);
INSERT INTO "User" VALUES ('usr_67ff00d4c1808a985c6702c8acda8547', 'api', 'announced', NULL, NULL, 'user', 0, 0, NULL, '2026-12-23T04:57:55.122+00:00', '2026-12-23T04:57:55.122+00:00', NULL);
INSERT INTO "User" VALUES ('usr_829a5a9869d81938bb6dd9c2233a20f1', 'api', '42', 'sofya@example.com', 'Софья O''Neil', 'editor', 0, 1, NULL, '2026-12-23T04:57:54.499+00:00', '2026-12-23T04:57:54.622+00:00', NULL);
INSERT INTO "User" VALUES ('usr_b1a306439172801c66935352c8675317', 'password', 'ada@example.com', 'ada@example.com', NULL, 'user', 1, 0, '$argon2id$v=19$m=19456,t=2,p=1$5M7VRdJM6pm2BamCJBFOsw$K84NZnffWay7sXXXLuXbXOCeSLC7L+fykZGSrzNH7wU', '2026-12-23T04:57:54.061+00:00', '2026-12-23T04:57:54.355+00:00', NULL);
INSERT INTO "User" VALUES ('usr_ba8815b845e5d70fa9fef6fc003da3b1', 'api', NULL, NULL, NULL, 'user', 0, 0, NULL, '2026-12-23T04:57:54.743+00:00', NULL, '2026-12-23T04:57:54.770+00:00');
INSERT INTO "User" VALUES ('usr_c4b6273d933de2765f08aa119da34951', 'password', 'ada​@example.com', 'ada​@example.com', NULL, 'user', 0, 0, '$argon2id$v=19$m=19456,t=2,p=1$wSrpaIZoARmkeDudPi0b+Q$7BVoeFRK6V5Ggtr7gncH/89XV2t+dI2eoDQvj969vZ8', '2026-12-23T04:57:54.480+00:00', '2026-12-23T04:57:54.480+00:00', NULL);
INSERT INTO "User" VALUES ('usr_c8e43571bfb1fad859c1d7ed7e1ffa85', 'api', 'leaver', NULL, NULL, 'user', 0, 0, NULL, '2026-12-23T04:57:50.777+00:00', '2026-12-23T04:57:54.694+00:00', NULL);
INSERT INTO "User" VALUES ('usr_dabebd7e311c44f35803d93e296e44e9', 'password', 'gra​ce@example.com', 'gra​ce@example.com', NULL, 'user', 0, 0, '$argon2id$v=19$m=19456,t=2,p=1$E+agpdyZAZjRqFaN1ZYpVA$+8lbA6RzzQXGyrXDazopVjzl6F1H1p7of0MiN1RnKiU', '2026-12-23T04:57:54.410+00:00', '2026-12-23T04:57:54.410+00:00', NULL);
INSERT INTO "User" VALUES ('usr_eba5cf366c6b648c8ef98a709988e8cb', 'authkit', 'authkit-user', NULL, NULL, 'member', 0, 0, NULL, '2026-12-23T04:57:55.073+00:00', '2026-12-23T04:57:55.093+00:00', NULL);
INSERT INTO "User" VALUES ('usr_f796be1f43d43cab722b8c24de3214b3', 'better-auth', 'better-auth-user', 'better-auth-user@example.com', NULL, 'member', 0, 0, NULL, '2026-12-23T04:57:54.859+00:00', '2026-12-23T04:57:54.898+00:00', NULL);
INSERT INTO "Organization" VALUES ('org_55d4f57ab3e0ba55b6c74856b70779ee', 'api', '7', 'Zürich & Co');
INSERT INTO "Organization" VALUES ('org_76cda97ab80d147094c4681b043a6025', 'clerk', 'acme', 'acme');
INSERT INTO "Organization" VALUES ('org_876ad9a854d58cb7602f469edff561c4', 'authkit', 'acme', 'acme');
INSERT INTO "Organization" VALUES ('org_d19b797238201cde0fbc717d89407721', 'api', '3', 'Acme');
INSERT INTO "Membership" VALUES ('usr_2daea686630ec53a016ae67c3204b9a7', 'org_76cda97ab80d147094c4681b043a6025', 'member', 0);
INSERT INTO "Membership" VALUES ('usr_829a5a9869d81938bb6dd9c2233a20f1', 'org_55d4f57ab3e0ba55b6c74856b70779ee', 'owner', 0);
INSERT INTO "Membership" VALUES ('usr_829a5a9869d81938bb6dd9c2233a20f1', 'org_d19b797238201cde0fbc717d89407721', 'member', 1);
INSERT INTO "Membership" VALUES ('usr_eba5cf366c6b648c8ef98a709988e8cb', 'org_876ad9a854d58cb7602f469edff561c4', 'member', 0);
INSERT INTO "Session" VALUES ('sess_2849cffa527b46829d673f1758d45a59', 'usr_c8e43571bfb1fad859c1d7ed7e1ffa85', 'api', NULL, 'pCeiItkOMu0ei99vninOjA', 0, 0, NULL, 1, '2026-12-23T04:57:50.777+00:00', '2026-12-23T04:57:50.777+00:00', '2026-12-23T04:57:50.777+00:00', '2026-12-23T04:57:51.777+00:00', '2027-01-22T04:57:50.777+00:00', '2026-12-23T04:57:52.740+00:00', 'expired', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_c216961a5ef126ca36a0bfe711ff6d69', 'usr_b1a306439172801c66935352c8675317', 'password', NULL, 'fXV1nuVDwas3pbtJwaEDNg', 0, 0, NULL, 300, '2026-12-23T04:57:54.061+00:00', '2026-12-23T04:57:54.061+00:00', '2026-12-23T04:57:54.061+00:00', '2026-12-23T05:02:54.061+00:00', '2027-01-22T04:57:54.061+00:00', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_d08665156ce304bc5820a7f9b5299be2', 'usr_b1a306439172801c66935352c8675317', 'password', NULL, 'DRg51PE1ELCm-ZrfnhcrKw', 0, 0, NULL, 604800, '2026-12-23T04:57:54.250+00:00', '2026-12-23T04:57:54.250+00:00', '2026-12-23T04:57:54.250+00:00', '2026-12-30T04:57:54.250+00:00', '2027-01-22T04:57:54.250+00:00', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_11fa15ce7f9f133481e93d21349a2d29', 'usr_b1a306439172801c66935352c8675317', 'password', NULL, 'F51wfH51tEwTgZUtzraFtg', 0, 0, NULL, 604800, '2026-12-23T04:57:54.311+00:00', '2026-12-23T04:57:54.311+00:00', '2026-12-23T04:57:54.311+00:00', '2026-12-30T04:57:54.311+00:00', '2027-01-22T04:57:54.311+00:00', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_4db9e357f26c54a4272f3cc87389751a', 'usr_b1a306439172801c66935352c8675317', 'password', NULL, 'y8gIszORWN1Acsdq0T9ofg', 1, 1, '2026-12-23T04:57:54.373+00:00', 604800, '2026-12-23T04:57:54.355+00:00', '2026-12-23T04:57:54.373+00:00', '2026-12-23T04:57:54.373+00:00', '2026-12-30T04:57:54.373+00:00', '2027-01-22T04:57:54.355+00:00', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_5f7bd164b9cef3f028a495aa020248e8', 'usr_dabebd7e311c44f35803d93e296e44e9', 'password', NULL, '7uKNnj_HQYBlnHgrS06mcA', 0, 0, NULL, 300, '2026-12-23T04:57:54.410+00:00', '2026-12-23T04:57:54.410+00:00', '2026-12-23T04:57:54.410+00:00', '2026-12-23T05:02:54.410+00:00', '2027-01-22T04:57:54.410+00:00', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_5433ec9f456186e419ae88107c36fe55', 'usr_394c0b6399d57e7ee17ef9eebd96092e', 'password', NULL, 'AmUelSKDSioMLpA_V6g-Fw', 0, 0, NULL, 300, '2026-12-23T04:57:54.445+00:00', '2026-12-23T04:57:54.445+00:00', '2026-12-23T04:57:54.445+00:00', '2026-12-23T05:02:54.445+00:00', '2027-01-22T04:57:54.445+00:00', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_6925976043bebc968975c4d1857b1b35', 'usr_c4b6273d933de2765f08aa119da34951', 'password', NULL, 'ZcSxFhxbeBlK1uplssM3NA', 0, 0, NULL, 300, '2026-12-23T04:57:54.480+00:00', '2026-12-23T04:57:54.480+00:00', '2026-12-23T04:57:54.480+00:00', '2026-12-23T05:02:54.480+00:00', '2027-01-22T04:57:54.480+00:00', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_fedbfea9d5856e1f91a0f03529c5accd', 'usr_829a5a9869d81938bb6dd9c2233a20f1', 'api', NULL, 'zdMz0_eAzvQmsRAbDOnkxw', 0, 0, NULL, 604800, '2026-12-23T04:57:54.499+00:00', '2026-12-23T04:57:54.499+00:00', '2026-12-23T04:57:54.499+00:00', '2026-12-30T04:57:54.499+00:00', '2027-01-22T04:57:54.499+00:00', NULL, NULL, '203.0.113.7', 'SampleApp/12 CFNetwork/1490.0.4 Darwin/23.2.0', 'tablet', 'Unknown', 'iOS');
INSERT INTO "Session" VALUES ('sess_8843a26c43d1dcf0ca533d99a5d77142', 'usr_829a5a9869d81938bb6dd9c2233a20f1', 'api', NULL, 'fYINjH9K1VhMaF1y09ijdQ', 0, 0, NULL, 604800, '2026-12-23T04:57:54.555+00:00', '2026-12-23T04:57:54.555+00:00', '2026-12-23T04:57:54.555+00:00', '2026-12-30T04:57:54.555+00:00', '2027-01-22T04:57:54.555+00:00', NULL, NULL, '203.0.113.7', 'Dalvik/2.1.0 (Linux; U; Android 14; Pixel 8 Build/AP1A.240505.005)', 'mobile', 'Unknown', 'Android');
INSERT INTO "Session" VALUES ('sess_ea2fd598371a02d62f9503fe01702a56', 'usr_829a5a9869d81938bb6dd9c2233a20f1', 'api', NULL, '9CaIsg7DNBqg-DpDvmutAQ', 0, 0, NULL, 604800, '2026-12-23T04:57:54.576+00:00', '2026-12-23T04:57:54.576+00:00', '2026-12-23T04:57:54.576+00:00', '2026-12-30T04:57:54.576+00:00', '2027-01-22T04:57:54.576+00:00', NULL, NULL, '203.0.113.7', 'okhttp/4.12.0', 'other', 'okhttp', 'Unknown');
INSERT INTO "Session" VALUES ('sess_a96570f63d74b7a882d72350c94fd286', 'usr_829a5a9869d81938bb6dd9c2233a20f1', 'api', NULL, 'udopOjMqkd_dBvh9G4t7Mg', 0, 0, NULL, 604800, '2026-12-23T04:57:54.600+00:00', '2026-12-23T04:57:54.600+00:00', '2026-12-23T04:57:54.600+00:00', '2026-12-30T04:57:54.600+00:00', '2027-01-22T04:57:54.600+00:00', NULL, NULL, '203.0.113.7', 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Notes/1.4.0 Chrome/128.0.0.0 Electron/32.0.1 Safari/537.36', 'desktop', 'Electron', 'Windows');
INSERT INTO "Session" VALUES ('sess_f6b7819786aa6109a719ed4e42833a46', 'usr_829a5a9869d81938bb6dd9c2233a20f1', 'api', NULL, 'zUm3yB5sXwjFm6UZ_aHe5Q', 0, 0, NULL, 604800, '2026-12-23T04:57:54.622+00:00', '2026-12-23T04:57:54.622+00:00', '2026-12-23T04:57:54.622+00:00', '2026-12-30T04:57:54.622+00:00', '2027-01-22T04:57:54.622+00:00', NULL, NULL, '203.0.113.7', 'Roku/DVP-12.5 (12.5.0.4178)', 'other', 'Unknown', 'Unknown');
INSERT INTO "Session" VALUES ('sess_8e5d980cec28cf474b2aab26a1f5a3ed', 'usr_c8e43571bfb1fad859c1d7ed7e1ffa85', 'api', NULL, '4EIAJhzyO08m0r_pAUdEkg', 0, 0, NULL, 300, '2026-12-23T04:57:54.648+00:00', '2026-12-23T04:57:54.648+00:00', '2026-12-23T04:57:54.648+00:00', '2026-12-23T05:02:54.648+00:00', '2027-01-22T04:57:54.648+00:00', '2026-12-23T04:57:54.662+00:00', 'signed_out', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_c81bd608ef2b2d2f9f2bd665f406ca9c', 'usr_c8e43571bfb1fad859c1d7ed7e1ffa85', 'api', NULL, 'MAYlNzK7Nv4Af31Xb9uG0w', 0, 0, NULL, 604800, '2026-12-23T04:57:54.672+00:00', '2026-12-23T04:57:54.672+00:00', '2026-12-23T04:57:54.672+00:00', '2026-12-30T04:57:54.672+00:00', '2027-01-22T04:57:54.672+00:00', '2026-12-23T04:57:54.687+00:00', 'admin', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_8285a7442d14336b8026930d15e4aee7', 'usr_c8e43571bfb1fad859c1d7ed7e1ffa85', 'api', NULL, 'QzR9-gVONVksORgBy9yroQ', 2, 1, '2026-12-23T04:57:54.723+00:00', 604800, '2026-12-23T04:57:54.694+00:00', '2026-12-23T04:57:54.723+00:00', '2026-12-23T04:57:54.723+00:00', '2026-12-30T04:57:54.723+00:00', '2027-01-22T04:57:54.694+00:00', '2026-12-23T04:57:54.733+00:00', 'refresh_reuse', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_57880d9827236f59c33b51ba0addb02d', 'usr_ba8815b845e5d70fa9fef6fc003da3b1', 'api', NULL, 'LWmZ7fkutOnwG1BDRmR4FQ', 0, 0, NULL, 604800, '2026-12-23T04:57:54.743+00:00', '2026-12-23T04:57:54.743+00:00', '2026-12-23T04:57:54.743+00:00', '2026-12-30T04:57:54.743+00:00', '2027-01-22T04:57:54.743+00:00', '2026-12-23T04:57:54.770+00:00', 'user_deleted', NULL, NULL, 'unknown', 'Unknown', 'Unknown');
INSERT INTO "Session" VALUES ('sess_517012c011c2179ef38bf6fe56bbf9e3', 'usr_f796be1f43d43cab722b8c24de3214b3', 'better-auth', 'better-auth-live', 'Rt2BpMR4DtWQo_q9OsK74Q', 0, 0, NULL, 604800, '2026-12-23T04:57:54.859+00:00', '2026-12-23T04:57:54.859+00:00', '2026-12-23T04:57:54.859+00:00', '2026-12-30T04:57:54.859+00:00', '2027-01-22T04:57:54.859+00:00', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_2e3770dc4431d06234d52f50d87a8523', 'usr_f796be1f43d43cab722b8c24de3214b3', 'better-auth', 'better-auth-barred', 'UfHRUAQUlv6ZRNcwG6-CMw', 0, 0, NULL, 604800, '2026-12-23T04:57:54.898+00:00', '2026-12-23T04:57:54.898+00:00', '2026-12-23T04:57:54.898+00:00', '2026-12-30T04:57:54.898+00:00', '2027-01-22T04:57:54.898+00:00', '2026-12-23T04:57:54.915+00:00', 'provider', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_b11cdb29bec5ae297afde3ce8c90a167', 'usr_3df5d8ea6040657e61dfca0285f7cb92', 'nextauth', 'nextauth-live', 'SJc27s8sUZNM2tUhftgl2g', 0, 0, NULL, 604800, '2026-12-23T04:57:54.931+00:00', '2026-12-23T04:57:54.931+00:00', '2026-12-23T04:57:54.931+00:00', '2026-12-30T04:57:54.931+00:00', '2027-01-22T04:57:54.931+00:00', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_0103d5bb168e861ffdb5b7c260b15fb8', 'usr_3df5d8ea6040657e61dfca0285f7cb92', 'nextauth', 'nextauth-barred', 'lNxSejyPWbi6XMkZFX46Hg', 0, 0, NULL, 604800, '2026-12-23T04:57:54.963+00:00', '2026-12-23T04:57:54.963+00:00', '2026-12-23T04:57:54.963+00:00', '2026-12-30T04:57:54.963+00:00', '2027-01-22T04:57:54.963+00:00', '2026-12-23T04:57:54.983+00:00', 'provider', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_e7c4500beb795d7cbccacf90df7afd68', 'usr_2daea686630ec53a016ae67c3204b9a7', 'clerk', 'clerk-live', '8L85ZaHCa0dUJQxK7Jokpw', 0, 0, NULL, 604800, '2026-12-23T04:57:55.007+00:00', '2026-12-23T04:57:55.007+00:00', '2026-12-23T04:57:55.007+00:00', '2026-12-30T04:57:55.007+00:00', '2027-01-22T04:57:55.007+00:00', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_8c21e7545f1e8ac2115f861b3ab2683f', 'usr_2daea686630ec53a016ae67c3204b9a7', 'clerk', 'clerk-barred', 'Q-fwNHhyWzE3roY_ubV0pA', 0, 0, NULL, 604800, '2026-12-23T04:57:55.029+00:00', '2026-12-23T04:57:55.029+00:00', '2026-12-23T04:57:55.029+00:00', '2026-12-30T04:57:55.029+00:00', '2027-01-22T04:57:55.029+00:00', '2026-12-23T04:57:55.056+00:00', 'provider', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_8fedd872cb387aa1d7c684f923499839', 'usr_eba5cf366c6b648c8ef98a709988e8cb', 'authkit', 'authkit-live', '3UBNnFjxWME_Gg4nQMqeYw', 0, 0, NULL, 604800, '2026-12-23T04:57:55.073+00:00', '2026-12-23T04:57:55.073+00:00', '2026-12-23T04:57:55.073+00:00', '2026-12-30T04:57:55.073+00:00', '2027-01-22T04:57:55.073+00:00', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_18ad0c5f9fd290a0735137ecc155d60e', 'usr_eba5cf366c6b648c8ef98a709988e8cb', 'authkit', 'authkit-barred', 'en1F1C0cltm6GFHv9K8JdQ', 0, 0, NULL, 604800, '2026-12-23T04:57:55.093+00:00', '2026-12-23T04:57:55.093+00:00', '2026-12-23T04:57:55.093+00:00', '2026-12-30T04:57:55.093+00:00', '2027-01-22T04:57:55.093+00:00', '2026-12-23T04:57:55.106+00:00', 'provider', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Session" VALUES ('sess_482ac4f7f3ad2708e9a1294b34fda98d', 'usr_67ff00d4c1808a985c6702c8acda8547', 'api', NULL, 'TZLLd71eCo34lV7ewvFWtw', 0, 0, NULL, 300, '2026-12-23T04:57:55.122+00:00', '2026-12-23T04:57:55.122+00:00', '2026-12-23T04:57:55.122+00:00', '2026-12-23T05:02:55.122+00:00', '2027-01-22T04:57:55.122+00:00', NULL, NULL, '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "UpstreamSession" VALUES ('better-auth', 'better-auth-live', 'usr_f796be1f43d43cab722b8c24de3214b3', NULL, NULL);
INSERT INTO "UpstreamSession" VALUES ('better-auth', 'better-auth-barred', 'usr_f796be1f43d43cab722b8c24de3214b3', '2026-12-23T04:57:54.915+00:00', 'provider');
INSERT INTO "UpstreamSession" VALUES ('nextauth', 'nextauth-live', 'usr_3df5d8ea6040657e61dfca0285f7cb92', NULL, NULL);
INSERT INTO "UpstreamSession" VALUES ('nextauth', 'nextauth-barred', 'usr_3df5d8ea6040657e61dfca0285f7cb92', '2026-12-23T04:57:54.983+00:00', 'provider');
INSERT INTO "UpstreamSession" VALUES ('clerk', 'clerk-live', 'usr_2daea686630ec53a016ae67c3204b9a7', NULL, NULL);
INSERT INTO "UpstreamSession" VALUES ('clerk', 'clerk-barred', 'usr_2daea686630ec53a016ae67c3204b9a7', '2026-12-23T04:57:55.056+00:00', 'provider');
INSERT INTO "UpstreamSession" VALUES ('authkit', 'authkit-live', 'usr_eba5cf366c6b648c8ef98a709988e8cb', NULL, NULL);
INSERT INTO "UpstreamSession" VALUES ('authkit', 'authkit-barred', 'usr_eba5cf366c6b648c8ef98a709988e8cb', '2026-12-23T04:57:55.106+00:00', 'provider');
INSERT INTO "Event" VALUES (1, 'evt_a8997c68a3546cd001bfd66336fdd4a0', 'session.created', '2026-12-23T04:57:50.777+00:00', NULL, 0, 'usr_c8e43571bfb1fad859c1d7ed7e1ffa85', 'leaver', 'sess_2849cffa527b46829d673f1758d45a59', 'api', 1, '2026-12-23T04:57:50.777+00:00', '2026-12-23T04:57:50.777+00:00', '2026-12-23T04:57:51.777+00:00', '2027-01-22T04:57:50.777+00:00', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (2, 'evt_6d7fc6a2f5c30bcbbbecd636dcafe11d', 'session.expired', '2026-12-23T04:57:52.740+00:00', NULL, NULL, 'usr_c8e43571bfb1fad859c1d7ed7e1ffa85', 'leaver', 'sess_2849cffa527b46829d673f1758d45a59', 'api', 1, '2026-12-23T04:57:50.777+00:00', '2026-12-23T04:57:50.777+00:00', '2026-12-23T04:57:51.777+00:00', '2027-01-22T04:57:50.777+00:00', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (3, 'evt_a298b743c291d436cf020b066f37b124', 'session.created', '2026-12-23T04:57:54.061+00:00', NULL, 0, 'usr_b1a306439172801c66935352c8675317', NULL, 'sess_c216961a5ef126ca36a0bfe711ff6d69', 'password', 300, '2026-12-23T04:57:54.061+00:00', '2026-12-23T04:57:54.061+00:00', '2026-12-23T05:02:54.061+00:00', '2027-01-22T04:57:54.061+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (4, 'evt_ab4eeb7f88ba44968bf64b6d6b04d87f', 'session.created', '2026-12-23T04:57:54.250+00:00', NULL, 0, 'usr_b1a306439172801c66935352c8675317', NULL, 'sess_d08665156ce304bc5820a7f9b5299be2', 'password', 604800, '2026-12-23T04:57:54.250+00:00', '2026-12-23T04:57:54.250+00:00', '2026-12-30T04:57:54.250+00:00', '2027-01-22T04:57:54.250+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (5, 'evt_dcfa7070dc8095a09e9cbb73663ea36a', 'session.created', '2026-12-23T04:57:54.311+00:00', NULL, 0, 'usr_b1a306439172801c66935352c8675317', NULL, 'sess_11fa15ce7f9f133481e93d21349a2d29', 'password', 604800, '2026-12-23T04:57:54.311+00:00', '2026-12-23T04:57:54.311+00:00', '2026-12-30T04:57:54.311+00:00', '2027-01-22T04:57:54.311+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (6, 'evt_0ea0146c21e0a8259c153abb0518d334', 'session.created', '2026-12-23T04:57:54.355+00:00', NULL, 0, 'usr_b1a306439172801c66935352c8675317', NULL, 'sess_4db9e357f26c54a4272f3cc87389751a', 'password', 604800, '2026-12-23T04:57:54.355+00:00', '2026-12-23T04:57:54.355+00:00', '2026-12-30T04:57:54.355+00:00', '2027-01-22T04:57:54.355+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (7, 'evt_358f4b88d061e19ba50d40475f7cf92d', 'session.refreshed', '2026-12-23T04:57:54.373+00:00', NULL, NULL, 'usr_b1a306439172801c66935352c8675317', NULL, 'sess_4db9e357f26c54a4272f3cc87389751a', 'password', 604800, '2026-12-23T04:57:54.355+00:00', '2026-12-23T04:57:54.373+00:00', '2026-12-30T04:57:54.373+00:00', '2027-01-22T04:57:54.355+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (8, 'evt_d01f43a2e726e214d6999e3cd08da451', 'session.created', '2026-12-23T04:57:54.410+00:00', NULL, 0, 'usr_dabebd7e311c44f35803d93e296e44e9', NULL, 'sess_5f7bd164b9cef3f028a495aa020248e8', 'password', 300, '2026-12-23T04:57:54.410+00:00', '2026-12-23T04:57:54.410+00:00', '2026-12-23T05:02:54.410+00:00', '2027-01-22T04:57:54.410+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (9, 'evt_191dfa5754f3b1d8d492bb808ce68bd0', 'session.created', '2026-12-23T04:57:54.445+00:00', NULL, 0, 'usr_394c0b6399d57e7ee17ef9eebd96092e', NULL, 'sess_5433ec9f456186e419ae88107c36fe55', 'password', 300, '2026-12-23T04:57:54.445+00:00', '2026-12-23T04:57:54.445+00:00', '2026-12-23T05:02:54.445+00:00', '2027-01-22T04:57:54.445+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (10, 'evt_ee15cef6f26c6187d1a4f58927f5a226', 'session.created', '2026-12-23T04:57:54.480+00:00', NULL, 0, 'usr_c4b6273d933de2765f08aa119da34951', NULL, 'sess_6925976043bebc968975c4d1857b1b35', 'password', 300, '2026-12-23T04:57:54.480+00:00', '2026-12-23T04:57:54.480+00:00', '2026-12-23T05:02:54.480+00:00', '2027-01-22T04:57:54.480+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (11, 'evt_4db401d0a3f6f53f6eaeb626c8be9646', 'session.created', '2026-12-23T04:57:54.499+00:00', NULL, 0, 'usr_829a5a9869d81938bb6dd9c2233a20f1', '42', 'sess_fedbfea9d5856e1f91a0f03529c5accd', 'api', 604800, '2026-12-23T04:57:54.499+00:00', '2026-12-23T04:57:54.499+00:00', '2026-12-30T04:57:54.499+00:00', '2027-01-22T04:57:54.499+00:00', '203.0.113.7', 'SampleApp/12 CFNetwork/1490.0.4 Darwin/23.2.0', 'tablet', 'Unknown', 'iOS');
INSERT INTO "Event" VALUES (12, 'evt_3af4b1a6859d8d3b8623d8e738be5896', 'session.created', '2026-12-23T04:57:54.555+00:00', NULL, 1, 'usr_829a5a9869d81938bb6dd9c2233a20f1', '42', 'sess_8843a26c43d1dcf0ca533d99a5d77142', 'api', 604800, '2026-12-23T04:57:54.555+00:00', '2026-12-23T04:57:54.555+00:00', '2026-12-30T04:57:54.555+00:00', '2027-01-22T04:57:54.555+00:00', '203.0.113.7', 'Dalvik/2.1.0 (Linux; U; Android 14; Pixel 8 Build/AP1A.240505.005)', 'mobile', 'Unknown', 'Android');
INSERT INTO "Event" VALUES (13, 'evt_982366b8901c47820b221e6876a26dfc', 'session.created', '2026-12-23T04:57:54.576+00:00', NULL, 1, 'usr_829a5a9869d81938bb6dd9c2233a20f1', '42', 'sess_ea2fd598371a02d62f9503fe01702a56', 'api', 604800, '2026-12-23T04:57:54.576+00:00', '2026-12-23T04:57:54.576+00:00', '2026-12-30T04:57:54.576+00:00', '2027-01-22T04:57:54.576+00:00', '203.0.113.7', 'okhttp/4.12.0', 'other', 'okhttp', 'Unknown');
INSERT INTO "Event" VALUES (14, 'evt_56ebc226bac1a75aef4c7cdc365c3127', 'session.created', '2026-12-23T04:57:54.600+00:00', NULL, 1, 'usr_829a5a9869d81938bb6dd9c2233a20f1', '42', 'sess_a96570f63d74b7a882d72350c94fd286', 'api', 604800, '2026-12-23T04:57:54.600+00:00', '2026-12-23T04:57:54.600+00:00', '2026-12-30T04:57:54.600+00:00', '2027-01-22T04:57:54.600+00:00', '203.0.113.7', 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Notes/1.4.0 Chrome/128.0.0.0 Electron/32.0.1 Safari/537.36', 'desktop', 'Electron', 'Windows');
INSERT INTO "Event" VALUES (15, 'evt_ca4386054549a7ba19c3a094c8335453', 'session.created', '2026-12-23T04:57:54.622+00:00', NULL, 1, 'usr_829a5a9869d81938bb6dd9c2233a20f1', '42', 'sess_f6b7819786aa6109a719ed4e42833a46', 'api', 604800, '2026-12-23T04:57:54.622+00:00', '2026-12-23T04:57:54.622+00:00', '2026-12-30T04:57:54.622+00:00', '2027-01-22T04:57:54.622+00:00', '203.0.113.7', 'Roku/DVP-12.5 (12.5.0.4178)', 'other', 'Unknown', 'Unknown');
INSERT INTO "Event" VALUES (16, 'evt_31984e222ea7f95ea0842a54f32a9f73', 'session.created', '2026-12-23T04:57:54.648+00:00', NULL, 0, 'usr_c8e43571bfb1fad859c1d7ed7e1ffa85', 'leaver', 'sess_8e5d980cec28cf474b2aab26a1f5a3ed', 'api', 300, '2026-12-23T04:57:54.648+00:00', '2026-12-23T04:57:54.648+00:00', '2026-12-23T05:02:54.648+00:00', '2027-01-22T04:57:54.648+00:00', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (17, 'evt_e5bc4d97c23c68c9761295a260356ea2', 'session.revoked', '2026-12-23T04:57:54.662+00:00', 'signed_out', NULL, 'usr_c8e43571bfb1fad859c1d7ed7e1ffa85', 'leaver', 'sess_8e5d980cec28cf474b2aab26a1f5a3ed', 'api', 300, '2026-12-23T04:57:54.648+00:00', '2026-12-23T04:57:54.648+00:00', '2026-12-23T05:02:54.648+00:00', '2027-01-22T04:57:54.648+00:00', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (18, 'evt_dbb1729949f3d7ed50700ebb396e7b66', 'session.created', '2026-12-23T04:57:54.672+00:00', NULL, 0, 'usr_c8e43571bfb1fad859c1d7ed7e1ffa85', 'leaver', 'sess_c81bd608ef2b2d2f9f2bd665f406ca9c', 'api', 604800, '2026-12-23T04:57:54.672+00:00', '2026-12-23T04:57:54.672+00:00', '2026-12-30T04:57:54.672+00:00', '2027-01-22T04:57:54.672+00:00', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (19, 'evt_24fd352b7db8a4545964a730aac7a960', 'session.revoked', '2026-12-23T04:57:54.687+00:00', 'admin', NULL, 'usr_c8e43571bfb1fad859c1d7ed7e1ffa85', 'leaver', 'sess_c81bd608ef2b2d2f9f2bd665f406ca9c', 'api', 604800, '2026-12-23T04:57:54.672+00:00', '2026-12-23T04:57:54.672+00:00', '2026-12-30T04:57:54.672+00:00', '2027-01-22T04:57:54.672+00:00', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (20, 'evt_452f5150c9cd9c67dda3efb27b92f665', 'session.created', '2026-12-23T04:57:54.694+00:00', NULL, 0, 'usr_c8e43571bfb1fad859c1d7ed7e1ffa85', 'leaver', 'sess_8285a7442d14336b8026930d15e4aee7', 'api', 604800, '2026-12-23T04:57:54.694+00:00', '2026-12-23T04:57:54.694+00:00', '2026-12-30T04:57:54.694+00:00', '2027-01-22T04:57:54.694+00:00', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (21, 'evt_9220e165dedbef0e00a548b6650ed95c', 'session.refreshed', '2026-12-23T04:57:54.709+00:00', NULL, NULL, 'usr_c8e43571bfb1fad859c1d7ed7e1ffa85', 'leaver', 'sess_8285a7442d14336b8026930d15e4aee7', 'api', 604800, '2026-12-23T04:57:54.694+00:00', '2026-12-23T04:57:54.709+00:00', '2026-12-30T04:57:54.709+00:00', '2027-01-22T04:57:54.694+00:00', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (22, 'evt_5f12d2bd7b7a6f18f964f41e641aa4b4', 'session.refreshed', '2026-12-23T04:57:54.723+00:00', NULL, NULL, 'usr_c8e43571bfb1fad859c1d7ed7e1ffa85', 'leaver', 'sess_8285a7442d14336b8026930d15e4aee7', 'api', 604800, '2026-12-23T04:57:54.694+00:00', '2026-12-23T04:57:54.723+00:00', '2026-12-30T04:57:54.723+00:00', '2027-01-22T04:57:54.694+00:00', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (23, 'evt_30ef4d001e6e91b39ad8bc14109bd4c9', 'session.revoked', '2026-12-23T04:57:54.733+00:00', 'refresh_reuse', NULL, 'usr_c8e43571bfb1fad859c1d7ed7e1ffa85', 'leaver', 'sess_8285a7442d14336b8026930d15e4aee7', 'api', 604800, '2026-12-23T04:57:54.694+00:00', '2026-12-23T04:57:54.723+00:00', '2026-12-30T04:57:54.723+00:00', '2027-01-22T04:57:54.694+00:00', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (24, 'evt_9cdb4d2a46728285fab1f33ab6dcd6ab', 'session.created', '2026-12-23T04:57:54.743+00:00', NULL, 0, 'usr_ba8815b845e5d70fa9fef6fc003da3b1', 'gone', 'sess_57880d9827236f59c33b51ba0addb02d', 'api', 604800, '2026-12-23T04:57:54.743+00:00', '2026-12-23T04:57:54.743+00:00', '2026-12-30T04:57:54.743+00:00', '2027-01-22T04:57:54.743+00:00', NULL, NULL, 'unknown', 'Unknown', 'Unknown');
INSERT INTO "Event" VALUES (25, 'evt_f7edabefe46d3881f4937ccbc7d7cfdf', 'session.revoked', '2026-12-23T04:57:54.770+00:00', 'user_deleted', NULL, 'usr_ba8815b845e5d70fa9fef6fc003da3b1', 'gone', 'sess_57880d9827236f59c33b51ba0addb02d', 'api', 604800, '2026-12-23T04:57:54.743+00:00', '2026-12-23T04:57:54.743+00:00', '2026-12-30T04:57:54.743+00:00', '2027-01-22T04:57:54.743+00:00', NULL, NULL, 'unknown', 'Unknown', 'Unknown');
INSERT INTO "Event" VALUES (26, 'evt_804f49b90298dacc66dbfdf914aed2ed', 'session.created', '2026-12-23T04:57:54.859+00:00', NULL, 0, 'usr_f796be1f43d43cab722b8c24de3214b3', 'better-auth-user', 'sess_517012c011c2179ef38bf6fe56bbf9e3', 'better-auth', 604800, '2026-12-23T04:57:54.859+00:00', '2026-12-23T04:57:54.859+00:00', '2026-12-30T04:57:54.859+00:00', '2027-01-22T04:57:54.859+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (27, 'evt_5cc299a5b31db996c792a13b455bb120', 'session.created', '2026-12-23T04:57:54.898+00:00', NULL, 0, 'usr_f796be1f43d43cab722b8c24de3214b3', 'better-auth-user', 'sess_2e3770dc4431d06234d52f50d87a8523', 'better-auth', 604800, '2026-12-23T04:57:54.898+00:00', '2026-12-23T04:57:54.898+00:00', '2026-12-30T04:57:54.898+00:00', '2027-01-22T04:57:54.898+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (28, 'evt_a95d26dd6294d2bede0f1103427bdd6b', 'session.revoked', '2026-12-23T04:57:54.915+00:00', 'provider', NULL, 'usr_f796be1f43d43cab722b8c24de3214b3', 'better-auth-user', 'sess_2e3770dc4431d06234d52f50d87a8523', 'better-auth', 604800, '2026-12-23T04:57:54.898+00:00', '2026-12-23T04:57:54.898+00:00', '2026-12-30T04:57:54.898+00:00', '2027-01-22T04:57:54.898+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (29, 'evt_9c803dd5a8588fc03e969add7712733b', 'session.created', '2026-12-23T04:57:54.931+00:00', NULL, 0, 'usr_3df5d8ea6040657e61dfca0285f7cb92', 'nextauth-user', 'sess_b11cdb29bec5ae297afde3ce8c90a167', 'nextauth', 604800, '2026-12-23T04:57:54.931+00:00', '2026-12-23T04:57:54.931+00:00', '2026-12-30T04:57:54.931+00:00', '2027-01-22T04:57:54.931+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (30, 'evt_440d0601fe2d1721e1449842f4a080fe', 'session.created', '2026-12-23T04:57:54.963+00:00', NULL, 0, 'usr_3df5d8ea6040657e61dfca0285f7cb92', 'nextauth-user', 'sess_0103d5bb168e861ffdb5b7c260b15fb8', 'nextauth', 604800, '2026-12-23T04:57:54.963+00:00', '2026-12-23T04:57:54.963+00:00', '2026-12-30T04:57:54.963+00:00', '2027-01-22T04:57:54.963+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (31, 'evt_cc4bf64499a6a1ab6eff10a94b0f2cb4', 'session.revoked', '2026-12-23T04:57:54.983+00:00', 'provider', NULL, 'usr_3df5d8ea6040657e61dfca0285f7cb92', 'nextauth-user', 'sess_0103d5bb168e861ffdb5b7c260b15fb8', 'nextauth', 604800, '2026-12-23T04:57:54.963+00:00', '2026-12-23T04:57:54.963+00:00', '2026-12-30T04:57:54.963+00:00', '2027-01-22T04:57:54.963+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (32, 'evt_2fd78f71b21bdf90cdadd1bfc1cb0607', 'session.created', '2026-12-23T04:57:55.007+00:00', NULL, 0, 'usr_2daea686630ec53a016ae67c3204b9a7', 'clerk-user', 'sess_e7c4500beb795d7cbccacf90df7afd68', 'clerk', 604800, '2026-12-23T04:57:55.007+00:00', '2026-12-23T04:57:55.007+00:00', '2026-12-30T04:57:55.007+00:00', '2027-01-22T04:57:55.007+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (33, 'evt_3aecfe02f9f95e665264d70f6cb49448', 'session.created', '2026-12-23T04:57:55.029+00:00', NULL, 0, 'usr_2daea686630ec53a016ae67c3204b9a7', 'clerk-user', 'sess_8c21e7545f1e8ac2115f861b3ab2683f', 'clerk', 604800, '2026-12-23T04:57:55.029+00:00', '2026-12-23T04:57:55.029+00:00', '2026-12-30T04:57:55.029+00:00', '2027-01-22T04:57:55.029+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (34, 'evt_702c8eadc9178d9b8d966cf3342e4ecd', 'session.revoked', '2026-12-23T04:57:55.056+00:00', 'provider', NULL, 'usr_2daea686630ec53a016ae67c3204b9a7', 'clerk-user', 'sess_8c21e7545f1e8ac2115f861b3ab2683f', 'clerk', 604800, '2026-12-23T04:57:55.029+00:00', '2026-12-23T04:57:55.029+00:00', '2026-12-30T04:57:55.029+00:00', '2027-01-22T04:57:55.029+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (35, 'evt_eb4fd3956cad439210420db84e6210e7', 'session.created', '2026-12-23T04:57:55.073+00:00', NULL, 0, 'usr_eba5cf366c6b648c8ef98a709988e8cb', 'authkit-user', 'sess_8fedd872cb387aa1d7c684f923499839', 'authkit', 604800, '2026-12-23T04:57:55.073+00:00', '2026-12-23T04:57:55.073+00:00', '2026-12-30T04:57:55.073+00:00', '2027-01-22T04:57:55.073+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (36, 'evt_1406bc4402432f1cdbd5a3e95729191b', 'session.created', '2026-12-23T04:57:55.093+00:00', NULL, 0, 'usr_eba5cf366c6b648c8ef98a709988e8cb', 'authkit-user', 'sess_18ad0c5f9fd290a0735137ecc155d60e', 'authkit', 604800, '2026-12-23T04:57:55.093+00:00', '2026-12-23T04:57:55.093+00:00', '2026-12-30T04:57:55.093+00:00', '2027-01-22T04:57:55.093+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (37, 'evt_dfd26910880b85a041d905db5ae5b2fc', 'session.revoked', '2026-12-23T04:57:55.106+00:00', 'provider', NULL, 'usr_eba5cf366c6b648c8ef98a709988e8cb', 'authkit-user', 'sess_18ad0c5f9fd290a0735137ecc155d60e', 'authkit', 604800, '2026-12-23T04:57:55.093+00:00', '2026-12-23T04:57:55.093+00:00', '2026-12-30T04:57:55.093+00:00', '2027-01-22T04:57:55.093+00:00', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "Event" VALUES (38, 'evt_fddfdacd04e27cd4e92431a65d5ff429', 'session.created', '2026-12-23T04:57:55.122+00:00', NULL, 0, 'usr_67ff00d4c1808a985c6702c8acda8547', 'announced', 'sess_482ac4f7f3ad2708e9a1294b34fda98d', 'api', 300, '2026-12-23T04:57:55.122+00:00', '2026-12-23T04:57:55.122+00:00', '2026-12-23T05:02:55.122+00:00', '2027-01-22T04:57:55.122+00:00', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO "WebhookEndpoint" VALUES ('whe_716d00f49dd3b5ce306dffc8b2c3ac7c', 'http://127.0.0.1:17969/hook', 'session.created,session.refreshed,session.revoked,session.expired', 'eh-DHACrK8v933hpVAu6UiFw0iiz0YgH9yj54yExsaEqRhcUwKpHdi0kxgd7QzPbbET-n9yUNfoW2StcZ4wsa6RVNEUk6wbA6jRDSir6', '2026-12-23T04:57:55.117+00:00', NULL);
INSERT INTO "WebhookDelivery" VALUES ('msg_2f228fedeb97f7f1642237f91bb68d8d', 'whe_716d00f49dd3b5ce306dffc8b2c3ac7c', 38, 'pending', 1, '2026-12-23T04:58:00.473+00:00', '2026-12-23T04:57:55.473+00:00', 500, NULL);
INSERT INTO "RateLimit" VALUES ('password:BitwxMCt4AJkx8bmTOPWPC1LU_nJFLv5_eD9PTWZ_zE', 0, '2026-12-23T04:58:54.353+00:00');
INSERT INTO "RateLimit" VALUES ('refresh:sess_4db9e357f26c54a4272f3cc87389751a', 1, '2026-12-23T04:58:54.371+00:00');
INSERT INTO "RateLimit" VALUES ('refresh:sess_8285a7442d14336b8026930d15e4aee7', 2, '2026-12-23T04:58:54.708+00:00');
INSERT INTO "RateLimit" VALUES ('signIn:127.0.0.1', 11, '2026-12-23T04:58:54.209+00:00');
INSERT INTO "RateLimit" VALUES ('signUp:127.0.0.1', 4, '2026-12-23T04:58:54.027+00:00');
COMMIT;
