packages:
  - packages/*
  - apps/*
  - bench
  - checks
  - testing

catalog:
  "@hono/node-server": ^2.1.13
  "@noble/hashes": ^2.0.0
  "@rgrove/parse-xml": ^4.2.0
  "@types/d3-scale": ^4.0.9
  "@types/node": ^20.19.0
  "@types/papaparse": ^5.5.3
  "@types/yauzl": ^3.4.0
  "@types/yazl": ^3.3.0
  bullmq: ^6.7.12
  commander: ^14.0.3
  csv-parse: ^7.0.3
  d3-scale: ^4.0.3
  esbuild: ^0.28.2
  fast-check: ^4.11.1
  fflate: ^0.8.4
  highs: ^1.15.4
  hono: ^4.13.27
  ioredis: ^6.2.0
  munkres: ^2.0.4
  openapi-fetch: ^0.17.0
  openapi-typescript: ^7.13.0
  papaparse: ^5.7.2
  pino: ^10.4.0
  piscina: ^5.4.0
  playwright-core: ^1.66.1
  prom-client: ^15.1.3
  publint: ^0.3.25
  read-excel-file: ^9.3.17
  saxen: ^11.2.0
  string-width: ^8.1.0
  temporal-polyfill: ^1.0.0
  swagger-ui-dist: ^5.36.0
  typescript: ^7.1.2
  vitest: ^4.1.12
  yauzl: ^3.4.0
  yazl: ^3.3.1
  zod: ^4.6.7

# pnpm would otherwise take the silence that .npmrc asks of npm.
loglevel: info

# None of these needs its install script, and scarf's reports usage.
ignoredBuiltDependencies:
  - "@scarf/scarf"
  - esbuild
  - msgpackr-extract

# openapi-typescript needs the compiler API, which TypeScript 7 no longer has. Only an optional
# dependency takes the place of a peer; pnpm drops a plain one.
packageExtensions:
  openapi-typescript:
    optionalDependencies:
      typescript: ^5.9.3
