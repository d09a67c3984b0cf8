SELECT pg_catalog.set_config('search_path', '', false);
CREATE TABLE public."Event" (
    seq bigint NOT NULL,
    id text NOT NULL,
    type text NOT NULL,
    "createdAt" timestamp(3) without time zone NOT NULL,
    reason text,
    "newDevice" boolean,
    "userId" text NOT NULL,
    "externalId" text,
    "sessionId" text NOT NULL,
    provider text NOT NULL,
    ttl integer NOT NULL,
    "sessionCreatedAt" timestamp(3) without time zone NOT NULL,
    "lastActiveAt" timestamp(3) without time zone NOT NULL,
    "expiresAt" timestamp(3) without time zone NOT NULL,
    "maxExpiresAt" timestamp(3) without time zone NOT NULL,
    "ipAddress" text,
    "userAgent" text,
    "deviceType" text NOT NULL,
    browser text NOT NULL,
    os text NOT NULL
);
CREATE SEQUENCE public."Event_seq_seq"
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public."Event_seq_seq" OWNED BY public."Event".seq;
CREATE TABLE public."Membership" (
    "userId" text NOT NULL,
    "organizationId" text NOT NULL,
    role text NOT NULL,
    "position" integer NOT NULL
);
CREATE TABLE public."Organization" (
    id text NOT NULL,
    provider text NOT NULL,
    "externalId" text NOT NULL,
    name text NOT NULL
);
CREATE TABLE public."RateLimit" (
    key text NOT NULL,
    count integer NOT NULL,
    "resetAt" timestamp(3) without time zone NOT NULL
);
CREATE TABLE public."Session" (
    id text NOT NULL,
    "userId" text NOT NULL,
    provider text NOT NULL,
    "upstreamId" text,
    salt text NOT NULL,
    generation integer NOT NULL,
    "usedGeneration" integer NOT NULL,
    "rotatedAt" timestamp(3) without time zone,
    ttl integer NOT NULL,
    "createdAt" timestamp(3) without time zone NOT NULL,
    "extendedAt" timestamp(3) without time zone NOT NULL,
    "lastActiveAt" timestamp(3) without time zone NOT NULL,
    "expiresAt" timestamp(3) without time zone NOT NULL,
    "maxExpiresAt" timestamp(3) without time zone NOT NULL,
    "endedAt" timestamp(3) without time zone,
    "endReason" text,
    "ipAddress" text,
    "userAgent" text,
    "deviceType" text NOT NULL,
    browser text NOT NULL,
    os text NOT NULL
);
CREATE TABLE public."UpstreamSession" (
    provider text NOT NULL,
    "upstreamId" text NOT NULL,
    "userId" text,
    "barredAt" timestamp(3) without time zone,
    "barReason" text
);
CREATE TABLE public."User" (
    id text NOT NULL,
    provider text NOT NULL,
    subject text,
    email text COLLATE pg_catalog."C",
    name text,
    role text DEFAULT 'user'::text NOT NULL,
    "isAdmin" boolean DEFAULT false NOT NULL,
    "mfaEnabled" boolean DEFAULT false NOT NULL,
    "passwordHash" text,
    "createdAt" timestamp(3) without time zone NOT NULL,
    "lastSignInAt" timestamp(3) without time zone,
    "deletedAt" timestamp(3) without time zone
);
CREATE TABLE public."WebhookDelivery" (
    id text NOT NULL,
    "endpointId" text NOT NULL,
    "eventSeq" bigint NOT NULL,
    state text NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    "nextAttemptAt" timestamp(3) without time zone,
    "lastAttemptAt" timestamp(3) without time zone,
    "lastStatus" integer,
    "lastError" text
);
CREATE TABLE public."WebhookEndpoint" (
    id text NOT NULL,
    url text NOT NULL,
    events text NOT NULL,
    "sealedSecret" text NOT NULL,
    "createdAt" timestamp(3) without time zone NOT NULL,
    "disabledAt" timestamp(3) without time zone
);
CREATE TABLE public._prisma_migrations (
    id character varying(36) NOT NULL,
    checksum character varying(64) NOT NULL,
    finished_at timestamp with time zone,
    migration_name character varying(255) NOT NULL,
    logs text,
    rolled_back_at timestamp with time zone,
    started_at timestamp with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    applied_steps_count integer DEFAULT 0 NOT NULL
);
ALTER TABLE ONLY public."Event" ALTER COLUMN seq SET DEFAULT nextval('public."Event_seq_seq"'::regclass);
INSERT INTO public."Event" VALUES (1, 'evt_134304d166f11d78218e938289ae84d8', 'session.created', '2026-12-23 04:57:56.92', NULL, false, 'usr_d247487e294cf996a80cf8bc5fcdcd60', 'leaver', 'sess_0a0319fa7b9d3658191b2ec7b32eacf5', 'api', 1, '2026-12-23 04:57:56.92', '2026-12-23 04:57:56.92', '2026-12-23 04:57:57.92', '2027-01-22 04:57:56.92', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (2, 'evt_9e18490d256edb20f443476e51a8279e', 'session.expired', '2026-12-23 04:57:58.899', NULL, NULL, 'usr_d247487e294cf996a80cf8bc5fcdcd60', 'leaver', 'sess_0a0319fa7b9d3658191b2ec7b32eacf5', 'api', 1, '2026-12-23 04:57:56.92', '2026-12-23 04:57:56.92', '2026-12-23 04:57:57.92', '2027-01-22 04:57:56.92', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (3, 'evt_f809ae172093787e3decbb9438943835', 'session.created', '2026-12-23 04:57:59.937', NULL, false, 'usr_902296f5ddf49f9e7fe228bd16e38dcf', NULL, 'sess_be0f04f373ec0dbc725d27ac0e31cadd', 'password', 300, '2026-12-23 04:57:59.937', '2026-12-23 04:57:59.937', '2026-12-23 05:02:59.937', '2027-01-22 04:57:59.937', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (4, 'evt_91f9ec0cdeade581ea63d29080440720', 'session.created', '2026-12-23 04:58:00.052', NULL, false, 'usr_902296f5ddf49f9e7fe228bd16e38dcf', NULL, 'sess_98c9e849e68741cd8a926a0abda2920e', 'password', 604800, '2026-12-23 04:58:00.052', '2026-12-23 04:58:00.052', '2026-12-30 04:58:00.052', '2027-01-22 04:58:00.052', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (5, 'evt_23a859ef0a58de5bffb65361d68833c1', 'session.created', '2026-12-23 04:58:00.101', NULL, false, 'usr_902296f5ddf49f9e7fe228bd16e38dcf', NULL, 'sess_0dd3dc2d90b9e54ceca0ca2255aa5f47', 'password', 604800, '2026-12-23 04:58:00.101', '2026-12-23 04:58:00.101', '2026-12-30 04:58:00.101', '2027-01-22 04:58:00.101', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (6, 'evt_2b2a957d865e01b8f62a955383ef1d92', 'session.created', '2026-12-23 04:58:00.137', NULL, false, 'usr_902296f5ddf49f9e7fe228bd16e38dcf', NULL, 'sess_c472c468523ea94276fbb0916aa7ba59', 'password', 604800, '2026-12-23 04:58:00.137', '2026-12-23 04:58:00.137', '2026-12-30 04:58:00.137', '2027-01-22 04:58:00.137', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (7, 'evt_323f09df9387d0c9ae5c51392b9f2072', 'session.refreshed', '2026-12-23 04:58:00.166', NULL, NULL, 'usr_902296f5ddf49f9e7fe228bd16e38dcf', NULL, 'sess_c472c468523ea94276fbb0916aa7ba59', 'password', 604800, '2026-12-23 04:58:00.137', '2026-12-23 04:58:00.166', '2026-12-30 04:58:00.166', '2027-01-22 04:58:00.137', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (8, 'evt_c7c1a519ad34eb0acc06a3d2398723e7', 'session.created', '2026-12-23 04:58:00.204', NULL, false, 'usr_c4e618bb47579144336dc38ab9925d9c', NULL, 'sess_bbdb38e37021efd7d0a8df2f018130bc', 'password', 300, '2026-12-23 04:58:00.204', '2026-12-23 04:58:00.204', '2026-12-23 05:03:00.204', '2027-01-22 04:58:00.204', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (9, 'evt_a41863fe9637791724f79dd7d929e9bf', 'session.created', '2026-12-23 04:58:00.243', NULL, false, 'usr_e838842b885647edb3d4aae7fc3288d7', NULL, 'sess_bddf242b5b2a2f96c0158675dad41bf4', 'password', 300, '2026-12-23 04:58:00.243', '2026-12-23 04:58:00.243', '2026-12-23 05:03:00.243', '2027-01-22 04:58:00.243', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (10, 'evt_b6e5b1587a9e1882a66caee02f7b11c8', 'session.created', '2026-12-23 04:58:00.279', NULL, false, 'usr_51fb3f90a686e29382fa3119fd956250', NULL, 'sess_48c044dc7775470f27d5755c78269dab', 'password', 300, '2026-12-23 04:58:00.279', '2026-12-23 04:58:00.279', '2026-12-23 05:03:00.279', '2027-01-22 04:58:00.279', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (11, 'evt_38dea2f4e4f9f301beb72ed9e5ccbb1a', 'session.created', '2026-12-23 04:58:00.296', NULL, false, 'usr_5c91d9af54a2df2dcb1b69f560644a74', '42', 'sess_3650fdd7a690c452f23e6c786bb06b53', 'api', 604800, '2026-12-23 04:58:00.296', '2026-12-23 04:58:00.296', '2026-12-30 04:58:00.296', '2027-01-22 04:58:00.296', '203.0.113.7', 'SampleApp/12 CFNetwork/1490.0.4 Darwin/23.2.0', 'tablet', 'Unknown', 'iOS');
INSERT INTO public."Event" VALUES (12, 'evt_9a503f51146efe4072808b3e55806387', 'session.created', '2026-12-23 04:58:00.344', NULL, true, 'usr_5c91d9af54a2df2dcb1b69f560644a74', '42', 'sess_699237881ab7bde2955c973028dc7ea5', 'api', 604800, '2026-12-23 04:58:00.344', '2026-12-23 04:58:00.344', '2026-12-30 04:58:00.344', '2027-01-22 04:58:00.344', '203.0.113.7', 'Dalvik/2.1.0 (Linux; U; Android 14; Pixel 8 Build/AP1A.240505.005)', 'mobile', 'Unknown', 'Android');
INSERT INTO public."Event" VALUES (13, 'evt_b66051dc9d90fc21d31086f4854ea647', 'session.created', '2026-12-23 04:58:00.363', NULL, true, 'usr_5c91d9af54a2df2dcb1b69f560644a74', '42', 'sess_5084e320f9e99ab527adef3c116c3d6a', 'api', 604800, '2026-12-23 04:58:00.363', '2026-12-23 04:58:00.363', '2026-12-30 04:58:00.363', '2027-01-22 04:58:00.363', '203.0.113.7', 'okhttp/4.12.0', 'other', 'okhttp', 'Unknown');
INSERT INTO public."Event" VALUES (14, 'evt_3dab13ab833bcde03be9b229748baa39', 'session.created', '2026-12-23 04:58:00.384', NULL, true, 'usr_5c91d9af54a2df2dcb1b69f560644a74', '42', 'sess_b4dc390eee8c7871f7a75365c5f80f71', 'api', 604800, '2026-12-23 04:58:00.384', '2026-12-23 04:58:00.384', '2026-12-30 04:58:00.384', '2027-01-22 04:58:00.384', '203.0.113.7', 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Notes/1.4.0 Chrome/128.0.0.0 Electron/32.0.1 Safari/537.36', 'desktop', 'Electron', 'Windows');
INSERT INTO public."Event" VALUES (15, 'evt_d7eac7581e246270e26cd9cefeae41b8', 'session.created', '2026-12-23 04:58:00.403', NULL, true, 'usr_5c91d9af54a2df2dcb1b69f560644a74', '42', 'sess_b96d14bbf39c6f455528e023889a7160', 'api', 604800, '2026-12-23 04:58:00.403', '2026-12-23 04:58:00.403', '2026-12-30 04:58:00.403', '2027-01-22 04:58:00.403', '203.0.113.7', 'Roku/DVP-12.5 (12.5.0.4178)', 'other', 'Unknown', 'Unknown');
INSERT INTO public."Event" VALUES (16, 'evt_6c220063c63104c44d650dfd9113f129', 'session.created', '2026-12-23 04:58:00.431', NULL, false, 'usr_d247487e294cf996a80cf8bc5fcdcd60', 'leaver', 'sess_70cb889e743da9fc6167b9a78ea656f9', 'api', 300, '2026-12-23 04:58:00.431', '2026-12-23 04:58:00.431', '2026-12-23 05:03:00.431', '2027-01-22 04:58:00.431', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (17, 'evt_3dd5904a81887e8a784f2ead3fa78290', 'session.revoked', '2026-12-23 04:58:00.451', 'signed_out', NULL, 'usr_d247487e294cf996a80cf8bc5fcdcd60', 'leaver', 'sess_70cb889e743da9fc6167b9a78ea656f9', 'api', 300, '2026-12-23 04:58:00.431', '2026-12-23 04:58:00.431', '2026-12-23 05:03:00.431', '2027-01-22 04:58:00.431', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (18, 'evt_8567aa65409949d0e0098a50068c83e2', 'session.created', '2026-12-23 04:58:00.461', NULL, false, 'usr_d247487e294cf996a80cf8bc5fcdcd60', 'leaver', 'sess_5e3bc6344199f8bebdaf0bed7cce7976', 'api', 604800, '2026-12-23 04:58:00.461', '2026-12-23 04:58:00.461', '2026-12-30 04:58:00.461', '2027-01-22 04:58:00.461', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (19, 'evt_ddb84da82f3bd1ff37b8b9880bc8ccc0', 'session.revoked', '2026-12-23 04:58:00.478', 'admin', NULL, 'usr_d247487e294cf996a80cf8bc5fcdcd60', 'leaver', 'sess_5e3bc6344199f8bebdaf0bed7cce7976', 'api', 604800, '2026-12-23 04:58:00.461', '2026-12-23 04:58:00.461', '2026-12-30 04:58:00.461', '2027-01-22 04:58:00.461', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (20, 'evt_daadffd20cf5ce80fd4460d4ef483438', 'session.created', '2026-12-23 04:58:00.487', NULL, false, 'usr_d247487e294cf996a80cf8bc5fcdcd60', 'leaver', 'sess_654bb6104ed4d0351633a0b1c4fc5aec', 'api', 604800, '2026-12-23 04:58:00.487', '2026-12-23 04:58:00.487', '2026-12-30 04:58:00.487', '2027-01-22 04:58:00.487', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (21, 'evt_64adf59d45b02159dab43529065f0f30', 'session.refreshed', '2026-12-23 04:58:00.503', NULL, NULL, 'usr_d247487e294cf996a80cf8bc5fcdcd60', 'leaver', 'sess_654bb6104ed4d0351633a0b1c4fc5aec', 'api', 604800, '2026-12-23 04:58:00.487', '2026-12-23 04:58:00.503', '2026-12-30 04:58:00.503', '2027-01-22 04:58:00.487', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (22, 'evt_f3aab8ac3ab7249129105c6323df170e', 'session.refreshed', '2026-12-23 04:58:00.52', NULL, NULL, 'usr_d247487e294cf996a80cf8bc5fcdcd60', 'leaver', 'sess_654bb6104ed4d0351633a0b1c4fc5aec', 'api', 604800, '2026-12-23 04:58:00.487', '2026-12-23 04:58:00.52', '2026-12-30 04:58:00.52', '2027-01-22 04:58:00.487', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (23, 'evt_d4ac466c459c0f3c9701348f88fdb03b', 'session.revoked', '2026-12-23 04:58:00.53', 'refresh_reuse', NULL, 'usr_d247487e294cf996a80cf8bc5fcdcd60', 'leaver', 'sess_654bb6104ed4d0351633a0b1c4fc5aec', 'api', 604800, '2026-12-23 04:58:00.487', '2026-12-23 04:58:00.52', '2026-12-30 04:58:00.52', '2027-01-22 04:58:00.487', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (24, 'evt_225a89ce28e9f068bc0a86e5a98007e7', 'session.created', '2026-12-23 04:58:00.542', NULL, false, 'usr_35b01d50dadf81e509932c550161fbd5', 'gone', 'sess_1a64daa8441e88e20212265e1fc6af71', 'api', 604800, '2026-12-23 04:58:00.542', '2026-12-23 04:58:00.542', '2026-12-30 04:58:00.542', '2027-01-22 04:58:00.542', NULL, NULL, 'unknown', 'Unknown', 'Unknown');
INSERT INTO public."Event" VALUES (25, 'evt_84e53a67564dd3ac2616daf49f409832', 'session.revoked', '2026-12-23 04:58:00.579', 'user_deleted', NULL, 'usr_35b01d50dadf81e509932c550161fbd5', 'gone', 'sess_1a64daa8441e88e20212265e1fc6af71', 'api', 604800, '2026-12-23 04:58:00.542', '2026-12-23 04:58:00.542', '2026-12-30 04:58:00.542', '2027-01-22 04:58:00.542', NULL, NULL, 'unknown', 'Unknown', 'Unknown');
INSERT INTO public."Event" VALUES (26, 'evt_ced750b37e65c23a67dca93dc84abada', 'session.created', '2026-12-23 04:58:00.656', NULL, false, 'usr_73895e32d365331c28215c6e0e9c40d3', 'better-auth-user', 'sess_3e93db6b296ebb849c723effa2f184f4', 'better-auth', 604800, '2026-12-23 04:58:00.656', '2026-12-23 04:58:00.656', '2026-12-30 04:58:00.656', '2027-01-22 04:58:00.656', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (27, 'evt_fb1cf98db2ba8bfc8a4af3d709eae037', 'session.created', '2026-12-23 04:58:00.688', NULL, false, 'usr_73895e32d365331c28215c6e0e9c40d3', 'better-auth-user', 'sess_4dc507c5b8e60239f6d2c121de4690f7', 'better-auth', 604800, '2026-12-23 04:58:00.688', '2026-12-23 04:58:00.688', '2026-12-30 04:58:00.688', '2027-01-22 04:58:00.688', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (28, 'evt_9e0e17162321b6d8aea43d0415a57867', 'session.revoked', '2026-12-23 04:58:00.708', 'provider', NULL, 'usr_73895e32d365331c28215c6e0e9c40d3', 'better-auth-user', 'sess_4dc507c5b8e60239f6d2c121de4690f7', 'better-auth', 604800, '2026-12-23 04:58:00.688', '2026-12-23 04:58:00.688', '2026-12-30 04:58:00.688', '2027-01-22 04:58:00.688', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (29, 'evt_b9929d979519a4a212c7e19820b8ea24', 'session.created', '2026-12-23 04:58:00.731', NULL, false, 'usr_b8c3ad6f57c193f5b3d70402b0e9a57c', 'nextauth-user', 'sess_248194ee34ca2aae65d0c4f2d4e6877b', 'nextauth', 604800, '2026-12-23 04:58:00.731', '2026-12-23 04:58:00.731', '2026-12-30 04:58:00.731', '2027-01-22 04:58:00.731', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (30, 'evt_aa462b46af2cf8f1a8e625119250d645', 'session.created', '2026-12-23 04:58:00.756', NULL, false, 'usr_b8c3ad6f57c193f5b3d70402b0e9a57c', 'nextauth-user', 'sess_b1100b7345b9e15091781d14dc4ddc41', 'nextauth', 604800, '2026-12-23 04:58:00.756', '2026-12-23 04:58:00.756', '2026-12-30 04:58:00.756', '2027-01-22 04:58:00.756', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (31, 'evt_e99ff6f8a2f9760d37a71c23ea127d56', 'session.revoked', '2026-12-23 04:58:00.779', 'provider', NULL, 'usr_b8c3ad6f57c193f5b3d70402b0e9a57c', 'nextauth-user', 'sess_b1100b7345b9e15091781d14dc4ddc41', 'nextauth', 604800, '2026-12-23 04:58:00.756', '2026-12-23 04:58:00.756', '2026-12-30 04:58:00.756', '2027-01-22 04:58:00.756', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (32, 'evt_e459775c6a854ba73aa4eea224b102da', 'session.created', '2026-12-23 04:58:00.799', NULL, false, 'usr_581f7ad3a23a3ec3c9e27e67504fb4d3', 'clerk-user', 'sess_0a098645e638153d478f6883fcfe54cc', 'clerk', 604800, '2026-12-23 04:58:00.799', '2026-12-23 04:58:00.799', '2026-12-30 04:58:00.799', '2027-01-22 04:58:00.799', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (33, 'evt_e4fbdcca6fcd64f8d376e74241890ce7', 'session.created', '2026-12-23 04:58:00.823', NULL, false, 'usr_581f7ad3a23a3ec3c9e27e67504fb4d3', 'clerk-user', 'sess_078ce62d81b0f3dbde834df0d7e0147c', 'clerk', 604800, '2026-12-23 04:58:00.823', '2026-12-23 04:58:00.823', '2026-12-30 04:58:00.823', '2027-01-22 04:58:00.823', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (34, 'evt_2f54cdc0123fee107f91ede28e61c83b', 'session.revoked', '2026-12-23 04:58:00.838', 'provider', NULL, 'usr_581f7ad3a23a3ec3c9e27e67504fb4d3', 'clerk-user', 'sess_078ce62d81b0f3dbde834df0d7e0147c', 'clerk', 604800, '2026-12-23 04:58:00.823', '2026-12-23 04:58:00.823', '2026-12-30 04:58:00.823', '2027-01-22 04:58:00.823', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (35, 'evt_c5733e330a2e9394b764c30d16059d5c', 'session.created', '2026-12-23 04:58:00.856', NULL, false, 'usr_72902f22d3dd0cb76c7e12b65a93298d', 'authkit-user', 'sess_d8ceb3277b26cb99d140929c74ac3590', 'authkit', 604800, '2026-12-23 04:58:00.856', '2026-12-23 04:58:00.856', '2026-12-30 04:58:00.856', '2027-01-22 04:58:00.856', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (36, 'evt_704e295430f683418f74fb0fceab083d', 'session.created', '2026-12-23 04:58:00.888', NULL, false, 'usr_72902f22d3dd0cb76c7e12b65a93298d', 'authkit-user', 'sess_c9306344a60469e5119b1a5f6419b50b', 'authkit', 604800, '2026-12-23 04:58:00.888', '2026-12-23 04:58:00.888', '2026-12-30 04:58:00.888', '2027-01-22 04:58:00.888', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (37, 'evt_74532c0feac8a72ce3511da39bf88134', 'session.revoked', '2026-12-23 04:58:00.902', 'provider', NULL, 'usr_72902f22d3dd0cb76c7e12b65a93298d', 'authkit-user', 'sess_c9306344a60469e5119b1a5f6419b50b', 'authkit', 604800, '2026-12-23 04:58:00.888', '2026-12-23 04:58:00.888', '2026-12-30 04:58:00.888', '2027-01-22 04:58:00.888', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Event" VALUES (38, 'evt_f0d318f8c31b08af10a41dd184e9fb76', 'session.created', '2026-12-23 04:58:00.921', NULL, false, 'usr_4586421acd45c1507bafde7a948adf42', 'announced', 'sess_457ec530fad0142653f890f611d05f10', 'api', 300, '2026-12-23 04:58:00.921', '2026-12-23 04:58:00.921', '2026-12-23 05:03:00.921', '2027-01-22 04:58:00.921', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Membership" VALUES ('usr_5c91d9af54a2df2dcb1b69f560644a74', 'org_0f699eaba74c8ca1d63cb4d19eb57e72', 'member', 1);
INSERT INTO public."Membership" VALUES ('usr_5c91d9af54a2df2dcb1b69f560644a74', 'org_4096030825d00076e818eb8abe5afd1c', 'owner', 0);
INSERT INTO public."Membership" VALUES ('usr_581f7ad3a23a3ec3c9e27e67504fb4d3', 'org_8aa25eb61c2c590a239e95e67f051f0a', 'member', 0);
INSERT INTO public."Membership" VALUES ('usr_72902f22d3dd0cb76c7e12b65a93298d', 'org_606506976f41641ab5cfdfeb1248a72d', 'member', 0);
INSERT INTO public."Organization" VALUES ('org_0f699eaba74c8ca1d63cb4d19eb57e72', 'api', '3', 'Acme');
INSERT INTO public."Organization" VALUES ('org_4096030825d00076e818eb8abe5afd1c', 'api', '7', 'Zürich & Co');
INSERT INTO public."Organization" VALUES ('org_8aa25eb61c2c590a239e95e67f051f0a', 'clerk', 'acme', 'acme');
INSERT INTO public."Organization" VALUES ('org_606506976f41641ab5cfdfeb1248a72d', 'authkit', 'acme', 'acme');
INSERT INTO public."RateLimit" VALUES ('password:BitwxMCt4AJkx8bmTOPWPC1LU_nJFLv5_eD9PTWZ_zE', 0, '2026-12-23 04:59:00.134');
INSERT INTO public."RateLimit" VALUES ('refresh:sess_c472c468523ea94276fbb0916aa7ba59', 1, '2026-12-23 04:59:00.164');
INSERT INTO public."RateLimit" VALUES ('signUp:127.0.0.1', 4, '2026-12-23 04:58:59.87');
INSERT INTO public."RateLimit" VALUES ('refresh:sess_654bb6104ed4d0351633a0b1c4fc5aec', 2, '2026-12-23 04:59:00.502');
INSERT INTO public."RateLimit" VALUES ('signIn:127.0.0.1', 11, '2026-12-23 04:59:00.019');
INSERT INTO public."Session" VALUES ('sess_0a0319fa7b9d3658191b2ec7b32eacf5', 'usr_d247487e294cf996a80cf8bc5fcdcd60', 'api', NULL, 'rZt2eor2uwE4Ak6DuxR1wQ', 0, 0, NULL, 1, '2026-12-23 04:57:56.92', '2026-12-23 04:57:56.92', '2026-12-23 04:57:56.92', '2026-12-23 04:57:57.92', '2027-01-22 04:57:56.92', '2026-12-23 04:57:58.899', 'expired', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_be0f04f373ec0dbc725d27ac0e31cadd', 'usr_902296f5ddf49f9e7fe228bd16e38dcf', 'password', NULL, 'IIeeAbTJthPY5wNLrvIPGw', 0, 0, NULL, 300, '2026-12-23 04:57:59.937', '2026-12-23 04:57:59.937', '2026-12-23 04:57:59.937', '2026-12-23 05:02:59.937', '2027-01-22 04:57:59.937', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_98c9e849e68741cd8a926a0abda2920e', 'usr_902296f5ddf49f9e7fe228bd16e38dcf', 'password', NULL, 'iZD-vXlo49FXwigaStGELg', 0, 0, NULL, 604800, '2026-12-23 04:58:00.052', '2026-12-23 04:58:00.052', '2026-12-23 04:58:00.052', '2026-12-30 04:58:00.052', '2027-01-22 04:58:00.052', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_0dd3dc2d90b9e54ceca0ca2255aa5f47', 'usr_902296f5ddf49f9e7fe228bd16e38dcf', 'password', NULL, 'TjfmSg7FpLSaQmM522r8bQ', 0, 0, NULL, 604800, '2026-12-23 04:58:00.101', '2026-12-23 04:58:00.101', '2026-12-23 04:58:00.101', '2026-12-30 04:58:00.101', '2027-01-22 04:58:00.101', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_bbdb38e37021efd7d0a8df2f018130bc', 'usr_c4e618bb47579144336dc38ab9925d9c', 'password', NULL, 'FXlSx3vFjvby2PaB23PRXg', 0, 0, NULL, 300, '2026-12-23 04:58:00.204', '2026-12-23 04:58:00.204', '2026-12-23 04:58:00.204', '2026-12-23 05:03:00.204', '2027-01-22 04:58:00.204', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_bddf242b5b2a2f96c0158675dad41bf4', 'usr_e838842b885647edb3d4aae7fc3288d7', 'password', NULL, 'M6tult4R0KeAC6gVWG0zPw', 0, 0, NULL, 300, '2026-12-23 04:58:00.243', '2026-12-23 04:58:00.243', '2026-12-23 04:58:00.243', '2026-12-23 05:03:00.243', '2027-01-22 04:58:00.243', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_48c044dc7775470f27d5755c78269dab', 'usr_51fb3f90a686e29382fa3119fd956250', 'password', NULL, 'mOl_8NnM5prAcGfbYBEiqw', 0, 0, NULL, 300, '2026-12-23 04:58:00.279', '2026-12-23 04:58:00.279', '2026-12-23 04:58:00.279', '2026-12-23 05:03:00.279', '2027-01-22 04:58:00.279', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_3650fdd7a690c452f23e6c786bb06b53', 'usr_5c91d9af54a2df2dcb1b69f560644a74', 'api', NULL, 'kamoxezd40U7h6qeWSIxSg', 0, 0, NULL, 604800, '2026-12-23 04:58:00.296', '2026-12-23 04:58:00.296', '2026-12-23 04:58:00.296', '2026-12-30 04:58:00.296', '2027-01-22 04:58:00.296', NULL, NULL, '203.0.113.7', 'SampleApp/12 CFNetwork/1490.0.4 Darwin/23.2.0', 'tablet', 'Unknown', 'iOS');
INSERT INTO public."Session" VALUES ('sess_699237881ab7bde2955c973028dc7ea5', 'usr_5c91d9af54a2df2dcb1b69f560644a74', 'api', NULL, 'l5UrGJLOC3foqyYFY11lOA', 0, 0, NULL, 604800, '2026-12-23 04:58:00.344', '2026-12-23 04:58:00.344', '2026-12-23 04:58:00.344', '2026-12-30 04:58:00.344', '2027-01-22 04:58:00.344', NULL, NULL, '203.0.113.7', 'Dalvik/2.1.0 (Linux; U; Android 14; Pixel 8 Build/AP1A.240505.005)', 'mobile', 'Unknown', 'Android');
INSERT INTO public."Session" VALUES ('sess_5084e320f9e99ab527adef3c116c3d6a', 'usr_5c91d9af54a2df2dcb1b69f560644a74', 'api', NULL, 'OPLQxRW1iZ7metzP5jb_eQ', 0, 0, NULL, 604800, '2026-12-23 04:58:00.363', '2026-12-23 04:58:00.363', '2026-12-23 04:58:00.363', '2026-12-30 04:58:00.363', '2027-01-22 04:58:00.363', NULL, NULL, '203.0.113.7', 'okhttp/4.12.0', 'other', 'okhttp', 'Unknown');
INSERT INTO public."Session" VALUES ('sess_b4dc390eee8c7871f7a75365c5f80f71', 'usr_5c91d9af54a2df2dcb1b69f560644a74', 'api', NULL, 'SY3JhuRsSl6emRJHo3NI9A', 0, 0, NULL, 604800, '2026-12-23 04:58:00.384', '2026-12-23 04:58:00.384', '2026-12-23 04:58:00.384', '2026-12-30 04:58:00.384', '2027-01-22 04:58:00.384', NULL, NULL, '203.0.113.7', 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Notes/1.4.0 Chrome/128.0.0.0 Electron/32.0.1 Safari/537.36', 'desktop', 'Electron', 'Windows');
INSERT INTO public."Session" VALUES ('sess_b96d14bbf39c6f455528e023889a7160', 'usr_5c91d9af54a2df2dcb1b69f560644a74', 'api', NULL, 'CGUmvwajYByDTgsp5e-nxg', 0, 0, NULL, 604800, '2026-12-23 04:58:00.403', '2026-12-23 04:58:00.403', '2026-12-23 04:58:00.403', '2026-12-30 04:58:00.403', '2027-01-22 04:58:00.403', NULL, NULL, '203.0.113.7', 'Roku/DVP-12.5 (12.5.0.4178)', 'other', 'Unknown', 'Unknown');
INSERT INTO public."Session" VALUES ('sess_70cb889e743da9fc6167b9a78ea656f9', 'usr_d247487e294cf996a80cf8bc5fcdcd60', 'api', NULL, 'HLxW4TxUsDecuaakPLku6w', 0, 0, NULL, 300, '2026-12-23 04:58:00.431', '2026-12-23 04:58:00.431', '2026-12-23 04:58:00.431', '2026-12-23 05:03:00.431', '2027-01-22 04:58:00.431', '2026-12-23 04:58:00.451', 'signed_out', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_5e3bc6344199f8bebdaf0bed7cce7976', 'usr_d247487e294cf996a80cf8bc5fcdcd60', 'api', NULL, 'cU11N-WGpGYnSipBFebmsQ', 0, 0, NULL, 604800, '2026-12-23 04:58:00.461', '2026-12-23 04:58:00.461', '2026-12-23 04:58:00.461', '2026-12-30 04:58:00.461', '2027-01-22 04:58:00.461', '2026-12-23 04:58:00.478', 'admin', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_654bb6104ed4d0351633a0b1c4fc5aec', 'usr_d247487e294cf996a80cf8bc5fcdcd60', 'api', NULL, 'z9lCr7RxVaBBlJtbHG8-fg', 2, 1, '2026-12-23 04:58:00.52', 604800, '2026-12-23 04:58:00.487', '2026-12-23 04:58:00.52', '2026-12-23 04:58:00.52', '2026-12-30 04:58:00.52', '2027-01-22 04:58:00.487', '2026-12-23 04:58:00.53', 'refresh_reuse', '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_1a64daa8441e88e20212265e1fc6af71', 'usr_35b01d50dadf81e509932c550161fbd5', 'api', NULL, '5eo_IY5ERFt5nSE6ylhn1w', 0, 0, NULL, 604800, '2026-12-23 04:58:00.542', '2026-12-23 04:58:00.542', '2026-12-23 04:58:00.542', '2026-12-30 04:58:00.542', '2027-01-22 04:58:00.542', '2026-12-23 04:58:00.579', 'user_deleted', NULL, NULL, 'unknown', 'Unknown', 'Unknown');
INSERT INTO public."Session" VALUES ('sess_3e93db6b296ebb849c723effa2f184f4', 'usr_73895e32d365331c28215c6e0e9c40d3', 'better-auth', 'better-auth-live', 'cPYLW5PLmUUnEqPqPdXTDw', 0, 0, NULL, 604800, '2026-12-23 04:58:00.656', '2026-12-23 04:58:00.656', '2026-12-23 04:58:00.656', '2026-12-30 04:58:00.656', '2027-01-22 04:58:00.656', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_4dc507c5b8e60239f6d2c121de4690f7', 'usr_73895e32d365331c28215c6e0e9c40d3', 'better-auth', 'better-auth-barred', 'Gx8mU2-qN0l2Lc3QLuXLUA', 0, 0, NULL, 604800, '2026-12-23 04:58:00.688', '2026-12-23 04:58:00.688', '2026-12-23 04:58:00.688', '2026-12-30 04:58:00.688', '2027-01-22 04:58:00.688', '2026-12-23 04:58:00.708', 'provider', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_248194ee34ca2aae65d0c4f2d4e6877b', 'usr_b8c3ad6f57c193f5b3d70402b0e9a57c', 'nextauth', 'nextauth-live', 'Ac0R64gT9oBcYjX1U2SF6w', 0, 0, NULL, 604800, '2026-12-23 04:58:00.731', '2026-12-23 04:58:00.731', '2026-12-23 04:58:00.731', '2026-12-30 04:58:00.731', '2027-01-22 04:58:00.731', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_b1100b7345b9e15091781d14dc4ddc41', 'usr_b8c3ad6f57c193f5b3d70402b0e9a57c', 'nextauth', 'nextauth-barred', 'cYIVLw1pyWkmQVQuL8F_Dw', 0, 0, NULL, 604800, '2026-12-23 04:58:00.756', '2026-12-23 04:58:00.756', '2026-12-23 04:58:00.756', '2026-12-30 04:58:00.756', '2027-01-22 04:58:00.756', '2026-12-23 04:58:00.779', 'provider', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_0a098645e638153d478f6883fcfe54cc', 'usr_581f7ad3a23a3ec3c9e27e67504fb4d3', 'clerk', 'clerk-live', 'Yu0SAAjDGaUT7YMC9pAZcA', 0, 0, NULL, 604800, '2026-12-23 04:58:00.799', '2026-12-23 04:58:00.799', '2026-12-23 04:58:00.799', '2026-12-30 04:58:00.799', '2027-01-22 04:58:00.799', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_078ce62d81b0f3dbde834df0d7e0147c', 'usr_581f7ad3a23a3ec3c9e27e67504fb4d3', 'clerk', 'clerk-barred', 'bks5VgHEQgSZuHswfpt1IQ', 0, 0, NULL, 604800, '2026-12-23 04:58:00.823', '2026-12-23 04:58:00.823', '2026-12-23 04:58:00.823', '2026-12-30 04:58:00.823', '2027-01-22 04:58:00.823', '2026-12-23 04:58:00.838', 'provider', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_d8ceb3277b26cb99d140929c74ac3590', 'usr_72902f22d3dd0cb76c7e12b65a93298d', 'authkit', 'authkit-live', 'z6lzpfguQX-kburpocC0NQ', 0, 0, NULL, 604800, '2026-12-23 04:58:00.856', '2026-12-23 04:58:00.856', '2026-12-23 04:58:00.856', '2026-12-30 04:58:00.856', '2027-01-22 04:58:00.856', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_c9306344a60469e5119b1a5f6419b50b', 'usr_72902f22d3dd0cb76c7e12b65a93298d', 'authkit', 'authkit-barred', 'XTPup3X2IXLzG7_HoiRhIA', 0, 0, NULL, 604800, '2026-12-23 04:58:00.888', '2026-12-23 04:58:00.888', '2026-12-23 04:58:00.888', '2026-12-30 04:58:00.888', '2027-01-22 04:58:00.888', '2026-12-23 04:58:00.902', 'provider', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_457ec530fad0142653f890f611d05f10', 'usr_4586421acd45c1507bafde7a948adf42', 'api', NULL, 'U1R2y1tbe7vaZ6iowqPGvw', 0, 0, NULL, 300, '2026-12-23 04:58:00.921', '2026-12-23 04:58:00.921', '2026-12-23 04:58:00.921', '2026-12-23 05:03:00.921', '2027-01-22 04:58:00.921', NULL, NULL, '203.0.113.7', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."Session" VALUES ('sess_c472c468523ea94276fbb0916aa7ba59', 'usr_902296f5ddf49f9e7fe228bd16e38dcf', 'password', NULL, 'mYMTBboQGXiOQQJccb4Gjg', 1, 1, '2026-12-23 04:58:00.166', 604800, '2026-12-23 04:58:00.137', '2026-12-23 04:58:00.166', '2026-12-23 04:58:00.166', '2026-12-30 04:58:00.166', '2027-01-22 04:58:00.137', NULL, NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0', 'desktop', 'Firefox', 'Linux');
INSERT INTO public."UpstreamSession" VALUES ('better-auth', 'better-auth-live', 'usr_73895e32d365331c28215c6e0e9c40d3', NULL, NULL);
INSERT INTO public."UpstreamSession" VALUES ('better-auth', 'better-auth-barred', 'usr_73895e32d365331c28215c6e0e9c40d3', '2026-12-23 04:58:00.708', 'provider');
INSERT INTO public."UpstreamSession" VALUES ('nextauth', 'nextauth-live', 'usr_b8c3ad6f57c193f5b3d70402b0e9a57c', NULL, NULL);
INSERT INTO public."UpstreamSession" VALUES ('nextauth', 'nextauth-barred', 'usr_b8c3ad6f57c193f5b3d70402b0e9a57c', '2026-12-23 04:58:00.779', 'provider');
INSERT INTO public."UpstreamSession" VALUES ('clerk', 'clerk-live', 'usr_581f7ad3a23a3ec3c9e27e67504fb4d3', NULL, NULL);
INSERT INTO public."UpstreamSession" VALUES ('clerk', 'clerk-barred', 'usr_581f7ad3a23a3ec3c9e27e67504fb4d3', '2026-12-23 04:58:00.838', 'provider');
INSERT INTO public."UpstreamSession" VALUES ('authkit', 'authkit-live', 'usr_72902f22d3dd0cb76c7e12b65a93298d', NULL, NULL);
INSERT INTO public."UpstreamSession" VALUES ('authkit', 'authkit-barred', 'usr_72902f22d3dd0cb76c7e12b65a93298d', '2026-12-23 04:58:00.902', 'provider');
INSERT INTO public."User" VALUES ('usr_902296f5ddf49f9e7fe228bd16e38dcf', 'password', 'ada@example.com', 'ada@example.com', NULL, 'user', true, false, '$argon2id$v=19$m=19456,t=2,p=1$rv7/UdCyP8koBeR/7jcEhA$ruYMBdMKoH13/4xh3r+Y6StwKss2MYnAsZcnVnjDT50', '2026-12-23 04:57:59.937', '2026-12-23 04:58:00.137', NULL);
INSERT INTO public."User" VALUES ('usr_c4e618bb47579144336dc38ab9925d9c', 'password', 'gra​ce@example.com', 'gra​ce@example.com', NULL, 'user', false, false, '$argon2id$v=19$m=19456,t=2,p=1$5bh0Md2nuaYAwchXpid55Q$xZ3LxPZ22p5EPRNl6vflHjq+vxOhfBkX7jOKnZe1Cpw', '2026-12-23 04:58:00.204', '2026-12-23 04:58:00.204', NULL);
INSERT INTO public."User" VALUES ('usr_e838842b885647edb3d4aae7fc3288d7', 'password', 'emmy@bücher.example', 'emmy@bücher.example', NULL, 'user', false, false, '$argon2id$v=19$m=19456,t=2,p=1$slkMgQLPPqTz5b2skJUr7w$2EC5+0HDpFlsb+VhnICVxuG9oqDc/4OXKN/UeA4cu1M', '2026-12-23 04:58:00.243', '2026-12-23 04:58:00.243', NULL);
INSERT INTO public."User" VALUES ('usr_51fb3f90a686e29382fa3119fd956250', 'password', 'ada​@example.com', 'ada​@example.com', NULL, 'user', false, false, '$argon2id$v=19$m=19456,t=2,p=1$8Lr9zpjZIy0OMN7ivwo75A$4ZpyoN11N/jnpdNYWSU/22kWBGp5Uv+XDk9Qi+hm6nM', '2026-12-23 04:58:00.279', '2026-12-23 04:58:00.279', NULL);
INSERT INTO public."User" VALUES ('usr_5c91d9af54a2df2dcb1b69f560644a74', 'api', '42', 'sofya@example.com', 'Софья O''Neil', 'editor', false, true, NULL, '2026-12-23 04:58:00.296', '2026-12-23 04:58:00.403', NULL);
INSERT INTO public."User" VALUES ('usr_d247487e294cf996a80cf8bc5fcdcd60', 'api', 'leaver', NULL, NULL, 'user', false, false, NULL, '2026-12-23 04:57:56.92', '2026-12-23 04:58:00.487', NULL);
INSERT INTO public."User" VALUES ('usr_35b01d50dadf81e509932c550161fbd5', 'api', NULL, NULL, NULL, 'user', false, false, NULL, '2026-12-23 04:58:00.542', NULL, '2026-12-23 04:58:00.579');
INSERT INTO public."User" VALUES ('usr_73895e32d365331c28215c6e0e9c40d3', 'better-auth', 'better-auth-user', 'better-auth-user@example.com', NULL, 'member', false, false, NULL, '2026-12-23 04:58:00.656', '2026-12-23 04:58:00.688', NULL);
INSERT INTO public."User" VALUES ('usr_b8c3ad6f57c193f5b3d70402b0e9a57c', 'nextauth', 'nextauth-user', 'nextauth-user@example.com', NULL, 'member', false, false, NULL, '2026-12-23 04:58:00.731', '2026-12-23 04:58:00.756', NULL);
INSERT INTO public."User" VALUES ('usr_581f7ad3a23a3ec3c9e27e67504fb4d3', 'clerk', 'clerk-user', NULL, NULL, 'member', false, false, NULL, '2026-12-23 04:58:00.799', '2026-12-23 04:58:00.823', NULL);
INSERT INTO public."User" VALUES ('usr_72902f22d3dd0cb76c7e12b65a93298d', 'authkit', 'authkit-user', NULL, NULL, 'member', false, false, NULL, '2026-12-23 04:58:00.856', '2026-12-23 04:58:00.888', NULL);
INSERT INTO public."User" VALUES ('usr_4586421acd45c1507bafde7a948adf42', 'api', 'announced', NULL, NULL, 'user', false, false, NULL, '2026-12-23 04:58:00.921', '2026-12-23 04:58:00.921', NULL);
INSERT INTO public."WebhookDelivery" VALUES ('msg_db499d61267a9cdb44b9d3645b443edc', 'whe_8290ef873d5ae6a89836c1f1377478d2', 38, 'pending', 1, '2026-12-23 04:58:06.339', '2026-12-23 04:58:01.339', 500, NULL);
INSERT INTO public."WebhookEndpoint" VALUES ('whe_8290ef873d5ae6a89836c1f1377478d2', 'http://127.0.0.1:22682/hook', 'session.created,session.refreshed,session.revoked,session.expired', 'm_hKYRmfiYBWiGRdoPm6Su9xEbHcVpHKq0DL25iELds7TUiP_nGWdHdSzJsr_Q0HLj88CNeyJbwitKinEBClZKtuBQWEKB8SZy4vS_CT', '2026-12-23 04:58:00.915', NULL);
INSERT INTO public._prisma_migrations VALUES ('c4b68ba9-741d-4819-b36f-168d7344eeb0', 'a2ce798f559e4aa98d77b1004ae54aa3227e09f6ca4c785695917f5897f9e79b', '2026-12-23 04:57:56.615135+00', '20261221000000_tenure_init', NULL, NULL, '2026-12-23 04:57:56.615135+00', 1);
SELECT pg_catalog.setval('public."Event_seq_seq"', 38, true);
ALTER TABLE ONLY public."Event"
    ADD CONSTRAINT "Event_pkey" PRIMARY KEY (seq);
ALTER TABLE ONLY public."Membership"
    ADD CONSTRAINT "Membership_pkey" PRIMARY KEY ("userId", "organizationId");
ALTER TABLE ONLY public."Organization"
    ADD CONSTRAINT "Organization_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."RateLimit"
    ADD CONSTRAINT "RateLimit_pkey" PRIMARY KEY (key);
ALTER TABLE ONLY public."Session"
    ADD CONSTRAINT "Session_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."UpstreamSession"
    ADD CONSTRAINT "UpstreamSession_pkey" PRIMARY KEY (provider, "upstreamId");
ALTER TABLE ONLY public."User"
    ADD CONSTRAINT "User_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."WebhookDelivery"
    ADD CONSTRAINT "WebhookDelivery_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public."WebhookEndpoint"
    ADD CONSTRAINT "WebhookEndpoint_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY public._prisma_migrations
    ADD CONSTRAINT _prisma_migrations_pkey PRIMARY KEY (id);
CREATE INDEX "Event_type_createdAt_idx" ON public."Event" USING btree (type, "createdAt");
CREATE INDEX "Event_type_seq_idx" ON public."Event" USING btree (type, seq);
CREATE INDEX "Event_userId_seq_idx" ON public."Event" USING btree ("userId", seq);
CREATE INDEX "Membership_organizationId_idx" ON public."Membership" USING btree ("organizationId");
CREATE UNIQUE INDEX "Organization_provider_externalId_key" ON public."Organization" USING btree (provider, "externalId");
CREATE INDEX "RateLimit_resetAt_idx" ON public."RateLimit" USING btree ("resetAt");
CREATE INDEX "Session_endedAt_idx" ON public."Session" USING btree ("endedAt") WHERE ("endedAt" IS NOT NULL);
CREATE INDEX "Session_expiresAt_idx" ON public."Session" USING btree ("expiresAt") WHERE ("endedAt" IS NULL);
CREATE INDEX "Session_extendedAt_idx" ON public."Session" USING btree ("extendedAt");
CREATE INDEX "Session_userId_endedAt_idx" ON public."Session" USING btree ("userId", "endedAt");
CREATE INDEX "UpstreamSession_userId_idx" ON public."UpstreamSession" USING btree ("userId");
CREATE INDEX "User_createdAt_id_idx" ON public."User" USING btree ("createdAt", id);
CREATE INDEX "User_deletedAt_idx" ON public."User" USING btree ("deletedAt") WHERE ("deletedAt" IS NOT NULL);
CREATE INDEX "User_email_idx" ON public."User" USING btree (email);
CREATE UNIQUE INDEX "User_subject_provider_key" ON public."User" USING btree (subject, provider);
CREATE INDEX "WebhookDelivery_endpointId_eventSeq_idx" ON public."WebhookDelivery" USING btree ("endpointId", "eventSeq");
CREATE INDEX "WebhookDelivery_endpointId_nextAttemptAt_idx" ON public."WebhookDelivery" USING btree ("endpointId", "nextAttemptAt");
CREATE INDEX "WebhookDelivery_eventSeq_idx" ON public."WebhookDelivery" USING btree ("eventSeq");
ALTER TABLE ONLY public."Membership"
    ADD CONSTRAINT "Membership_organizationId_fkey" FOREIGN KEY ("organizationId") REFERENCES public."Organization"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Membership"
    ADD CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."Session"
    ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."UpstreamSession"
    ADD CONSTRAINT "UpstreamSession_userId_fkey" FOREIGN KEY ("userId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE SET NULL;
ALTER TABLE ONLY public."WebhookDelivery"
    ADD CONSTRAINT "WebhookDelivery_endpointId_fkey" FOREIGN KEY ("endpointId") REFERENCES public."WebhookEndpoint"(id) ON UPDATE CASCADE ON DELETE CASCADE;
ALTER TABLE ONLY public."WebhookDelivery"
    ADD CONSTRAINT "WebhookDelivery_eventSeq_fkey" FOREIGN KEY ("eventSeq") REFERENCES public."Event"(seq) ON UPDATE CASCADE ON DELETE CASCADE;
