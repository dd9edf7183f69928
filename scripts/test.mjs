// npm test                 every test once, on the databases within reach
// npm test -- --full       also other zones, the previous ORM majors and the packed package
// npm test -- <arguments>  Jest with those arguments
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import './generate.mjs'
import { installSqlite, root } from './setup.mjs'

const ALL_BUT_PACKAGING = ['--testPathIgnorePatterns', '/node_modules/', 'test/packaging/']
const CORE = 'packages/core/test/'
// The real data is the slowest part, and the first run has it.
const CONFORMANCE = 'test/conformance/(?!real-data)'
const ADAPTERS = ['packages/prisma/test/', 'packages/typeorm/test/', 'test/support/']

/** A process cannot change its zone, so each combination is a run. The longest come first. */
const FULL = [
  { args: ALL_BUT_PACKAGING, env: { TZ: 'UTC' } },
  { args: ['test/packaging/'], env: {} },
  {
    args: [CONFORMANCE, ...ADAPTERS],
    env: { TZ: 'Asia/Tokyo', SESSION_ZONE: 'America/Denver', ORM_MAJORS: 'previous' },
  },
  { args: [CORE, CONFORMANCE], env: { TZ: 'America/New_York', SESSION_ZONE: 'Asia/Kathmandu' } },
  { args: [CONFORMANCE], env: { TZ: 'Asia/Tokyo', TEST_ENGINES: 'pglite' } },
  { args: [CORE], env: { TZ: 'Pacific/Kiritimati' } },
]

const args = process.argv.slice(2)
const isFull = args.includes('--full')
const databases = [
  {
    engine: 'postgres',
    ok: process.env.DATABASE_URL,
    name: 'a Postgres server (set DATABASE_URL)',
  },
  { engine: 'mariadb', ok: process.env.MARIADB_URL, name: 'MariaDB (set MARIADB_URL)' },
  { engine: 'sqlite', ok: installSqlite(), name: 'SQLite (better-sqlite3 did not install)' },
]
const missing = databases.filter(({ ok }) => !ok).map(({ name }) => name)
const engines = databases.filter(({ ok }) => ok).map(({ engine }) => engine)
if (!engines.includes('postgres')) engines.unshift('pglite')

if (isFull && missing.length > 0) {
  console.error(`The full run needs ${missing.join(' and ')}.`)
  process.exit(1)
}

const total = { passed: 0, failed: 0, skipped: 0 }

/** Runs Jest and adds to the total. Side by side with another, it holds its output until it ends. */
async function runJest({ args, env }) {
  const folder = mkdtempSync(join(tmpdir(), 'period-orm-results-'))
  const file = join(folder, 'results.json')
  const jest = [join(root, 'node_modules/jest/bin/jest.js'), '--json', `--outputFile=${file}`]
  const started = Date.now()
  const child = spawn(process.execPath, [...jest, ...args], {
    cwd: root,
    env: { TEST_ENGINES: engines.join(), ...process.env, ...env },
    stdio: isFull ? 'pipe' : 'inherit',
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (output += text))
  const [status] = await once(child, 'close')
  if (isFull) {
    const command = [...Object.entries(env).map((entry) => entry.join('=')), 'jest', ...args]
    console.log(
      `\n${command.join(' ')} (${Math.round((Date.now() - started) / 1000)} s)\n${output}`,
    )
  }

  const result = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}
  rmSync(folder, { recursive: true })
  // A file that does not load, or a Jest that crashes, fails with no failed test.
  const failed = (result.numFailedTests ?? 0) + (result.numRuntimeErrorTestSuites ?? 0)
  total.passed += result.numPassedTests ?? 0
  total.skipped += result.numPendingTests ?? 0
  total.failed += failed || Number(status !== 0)
}

if (isFull) {
  const queue = FULL.map((run) => ({ ...run, args: ['--runInBand', ...run.args] }))
  const work = async () => {
    while (queue.length > 0) await runJest(queue.shift())
  }
  await Promise.all([work(), work()])
} else {
  await runJest({ args: args.length > 0 ? args : ALL_BUT_PACKAGING, env: {} })
}

console.log(
  `\nRan on: ${process.env.TEST_ENGINES ?? engines.join(', ')}${isFull ? ', pglite' : ''}`,
)
for (const name of missing) console.log(`Skipped: ${name}`)
const skipped = total.skipped > 0 ? `, ${total.skipped} skipped` : ''
console.log(`${total.passed} passed, ${total.failed} failed${skipped}`)
process.exitCode = total.failed > 0 ? 1 : 0
