// npm test                 every test once, on the databases within reach
// npm test -- --full       also other zones, the previous ORM majors and the packed package
// npm test -- <arguments>  Jest with those arguments
import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import './generate.mjs'
import { installSqlite, root } from './setup.mjs'

const args = process.argv.slice(2)
const isFull = args.includes('--full')
const { DATABASE_URL, MARIADB_URL } = process.env

const hasSqlite = installSqlite()
const skipped = [
  !DATABASE_URL && 'a Postgres server (set DATABASE_URL; embedded PGlite stood in for it)',
  !MARIADB_URL && 'MariaDB (set MARIADB_URL)',
  !hasSqlite && 'SQLite (better-sqlite3 could not be installed)',
].filter(Boolean)

if (isFull && skipped.length > 0) {
  console.error(`The full run needs ${skipped.join(' and ')}.`.replace(/; embedded[^)]*/, ''))
  process.exit(1)
}

const inReach = [
  DATABASE_URL ? 'postgres' : 'pglite',
  MARIADB_URL && 'mariadb',
  hasSqlite && 'sqlite',
]
const everything = {
  args: ['--testPathIgnorePatterns', 'test/packaging/'],
  env: { TEST_ENGINES: process.env.TEST_ENGINES ?? inReach.filter(Boolean).join() },
}
const core = 'packages/core/test/'
const conformance = 'test/conformance/'
const adapters = ['packages/prisma/test/', 'packages/typeorm/test/', 'test/support/']

/** A process cannot change its zone, so each combination is a run. See docs/databases.md. */
const FULL = [
  { args: everything.args, env: { TZ: 'UTC' } },
  { args: [core, conformance], env: { TZ: 'America/New_York', SESSION_ZONE: 'Asia/Kathmandu' } },
  { args: [core], env: { TZ: 'Pacific/Kiritimati' } },
  {
    args: [conformance, ...adapters],
    env: { TZ: 'Asia/Tokyo', SESSION_ZONE: 'America/Denver', ORM_MAJORS: 'previous' },
  },
  {
    args: [conformance],
    env: { TZ: 'Asia/Tokyo', TEST_ENGINES: 'pglite', DATABASE_URL: '' },
  },
  { args: ['test/packaging/'], env: {} },
]

const runs = isFull ? FULL : [args.length > 0 ? { ...everything, args } : everything]
const folder = mkdtempSync(join(tmpdir(), 'period-orm-results-'))
const total = { passed: 0, failed: 0, skipped: 0 }

for (const [index, run] of runs.entries()) {
  const settings = Object.entries(run.env).map(([name, value]) => `${name}=${value} `)
  console.log(`\n${settings.join('')}jest ${run.args.join(' ')}`)
  const file = join(folder, `${index}.json`)
  const jest = [join(root, 'node_modules/jest/bin/jest.js'), '--json', `--outputFile=${file}`]
  const env = { ...process.env, ...run.env }
  const { status } = spawnSync(process.execPath, [...jest, ...run.args], {
    cwd: root,
    env,
    stdio: 'inherit',
  })
  const result = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}
  // A file that does not load, or a Jest that crashes, fails with no failed test.
  const failed = (result.numFailedTests ?? 0) + (result.numRuntimeErrorTestSuites ?? 0)
  total.passed += result.numPassedTests ?? 0
  total.skipped += result.numPendingTests ?? 0
  total.failed += failed || Number(status !== 0)
}
rmSync(folder, { recursive: true })

console.log()
for (const database of skipped) console.log(`Skipped: ${database}`)
const tail = total.skipped > 0 ? `, ${total.skipped} skipped` : ''
console.log(`${total.passed} passed, ${total.failed} failed${tail}`)
process.exitCode = total.failed > 0 ? 1 : 0
