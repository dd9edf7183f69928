// The runs of `npm test -- --full`. docs/databases.md lists them.

/** Tests that install programs or packages, which plain `npm test` leaves out. */
export const FULL_ONLY = [
  'test/packaging/',
  'test/deployments/',
  'test/browser/',
  'packages/prisma8/',
]

export const ignoring = (paths) =>
  ['/node_modules/', ...paths].map((path) => `--testPathIgnorePatterns=${path}`)

const USUAL = ['postgres', 'mariadb', 'sqlite']
const CORE = 'packages/core/test/'
// The real data is the slowest part, and the main run has it.
const CONFORMANCE = ['test/conformance/(?!real-data)', 'test/support/']
const ADAPTERS = ['packages/prisma/test/', 'packages/typeorm/test/']

/**
 * A process cannot change its zone, Node or ORMs, so each combination is a run. The longest come
 * first. `programs` are installed before the run starts.
 *
 * @type {Record<string, import('./run-jest.mjs').Run & { programs?: string[] }>}
 */
export const FULL_RUNS = {
  main: { on: USUAL, args: ignoring(FULL_ONLY), env: { TZ: 'UTC' } },
  packaging: { on: ['postgres'], args: ['test/packaging/'], programs: ['node22', 'bun', 'deno'] },
  'previous-majors': {
    on: USUAL,
    with: ['previous-majors'],
    args: [...CONFORMANCE, ...ADAPTERS],
    env: { TZ: 'Asia/Tokyo', SESSION_ZONE: 'America/Denver' },
  },
  node24: {
    on: ['postgres18', 'mysql8', 'sqlite'],
    node: '24',
    args: [CORE, ...CONFORMANCE],
    env: { TZ: 'America/New_York', SESSION_ZONE: 'Asia/Kathmandu' },
  },
}
