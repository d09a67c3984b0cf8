packages:
  - apps/*
  - packages/*
  - bench
  - e2e
  - examples

# So that the scripts set their variables on Windows too.
shellEmulator: true

allowBuilds:
  "@prisma/engines": false
  "@scarf/scarf": false
  better-sqlite3: true
  esbuild: false
  # It is a dependency only so that `npx turbo dev` finds a pnpm, and it runs without its install script.
  pnpm: false
  prisma: false

catalog:
  "@fastify/static": ^11.0.0
  "@node-rs/argon2": ^2.2.2
  "@prisma/adapter-better-sqlite3": ^7.10.1
  "@prisma/adapter-pg": ^7.10.1
  "@prisma/client": ^7.10.1
  "@trpc/client": ^11.25.2
  "@trpc/server": ^11.25.2
  "@types/better-sqlite3": ^7.6.13
  "@types/node": ^20.19.0
  "@types/pg": ^8.15.0
  "@types/react": ^19.2.0
  "@types/react-dom": ^19.2.0
  "@zxcvbn-ts/language-common": ^4.2.0
  better-auth: ^1.7.30
  better-sqlite3: ^12.6.2
  citty: ^0.2.2
  cookie: ^1.0.2
  fast-check: ^4.3.0
  fastify: ^5.12.10
  ipaddr.js: ^2.5.0
  iron-webcrypto: ^2.0.0
  jose: ^6.3.1
  mmdb-lib: ^3.0.3
  otpauth: ^9.4.0
  pg: ^8.23.1
  prom-client: ^15.1.3
  react: ^19.3.1
  react-dom: ^19.3.1
  standardwebhooks: ^1.4.2
  tsx: ^4.23.16
  ua-parser-js: ^1.0.42
  vitest: ^4.1.12
  zod: ^4.6.7
