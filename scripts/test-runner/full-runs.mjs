// The runs of `npm test -- --full`. docs/databases.md lists them.

/** Tests that install programs or packages, which plain `npm test` leaves out. */
export const FULL_ONLY = [
  'test/packaging/',
  'test/quick-start/',
  'test/deployments/',
  'test/browser/',
  'packages/prisma8/',
]

export const ignoring = (paths) =>
  ['/node_modules/', ...paths].map((path) => `--testPathIgnorePatterns=${path}`)

const USUAL = ['postgres', 'mariadb', 'sqlite']
const CORE = 'packages/core/test/'
// The real data is the slowest part, and the first run has it.
const CONFORMANCE = ['test/conformance/(?!real-data)', 'test/support/']
const ADAPTERS = ['packages/prisma/test/', 'packages/typeorm/test/']
const DRIZZLE = 'packages/drizzle/test/'

const IN_UTC = { TZ: 'UTC' }
const EAST = { TZ: 'Asia/Tokyo', SESSION_ZONE: 'America/Denver' }
const WEST = { TZ: 'America/New_York', SESSION_ZONE: 'Asia/Kathmandu' }

/**
 * A process cannot change its zone, Node or ORMs, so each combination is a run. The longest come
 * first. `programs` and `environments` are what the run's tests ask for themselves.
 *
 * @type {Record<string, import('./run-jest.mjs').Run & import('./install.mjs').Extras>}
 */
export const FULL_RUNS = {
  conformance: { on: USUAL, args: ['test/conformance/'], env: IN_UTC },
  main: { on: USUAL, args: ignoring([...FULL_ONLY, 'test/conformance/']), env: IN_UTC },
  packaging: {
    on: ['postgres'],
    // One run, since both pack the package, which rewrites dist/.
    args: ['test/packaging/', 'test/quick-start/'],
    programs: ['node22', 'bun', 'deno'],
    environments: ['oldest-typescript'],
  },
  'previous-majors': {
    on: USUAL,
    with: ['previous-majors'],
    args: [...CONFORMANCE, ...ADAPTERS],
    env: EAST,
  },
  node24: {
    on: ['postgres18', 'mysql8', 'sqlite'],
    node: '24',
    args: [CORE, ...CONFORMANCE],
    env: WEST,
  },
  'oldest-previous': {
    on: USUAL,
    with: ['oldest-previous'],
    args: [...CONFORMANCE, 'packages/dayjs/test/'],
    env: WEST,
  },
  'oldest-current': { on: USUAL, with: ['oldest-current'], args: CONFORMANCE, env: EAST },
  drizzle1: { on: USUAL, with: ['drizzle1'], args: [...CONFORMANCE, DRIZZLE], env: WEST },
  mysql: { on: ['mysql5', 'mysql9'], args: CONFORMANCE, env: EAST },
  pooled: { on: ['pgbouncer'], args: CONFORMANCE, env: WEST },
  embedded: { on: ['pglite', 'libsql'], args: CONFORMANCE, env: { TZ: 'Asia/Tokyo' } },
  d1: { on: ['d1'], args: CONFORMANCE, env: IN_UTC },
  prisma8: {
    on: ['postgres'],
    with: ['prisma8'],
    // It has no stored periods.
    args: [
      'packages/prisma8/',
      'test/conformance/(filters|reported-filters|query-plans|axes|series|real-data)',
    ],
    env: { TZ: 'America/New_York' },
  },
  browser: { on: ['postgres'], args: ['test/browser/'], programs: ['chromium'] },
  shards: { on: ['postgres'], args: ['test/deployments/sharded'], programs: ['postgres18'] },
  'old-prisma': { on: ['postgres'], with: ['prisma6.13'], args: ['test/deployments/old-prisma'] },
  'date-line': { on: ['sqlite'], args: [CORE], env: { TZ: 'Pacific/Kiritimati' } },
}
