// npm test                      every test that needs nothing more, on the databases within reach
// npm test -- <arguments>       Jest with those arguments, and with --on, --with and --node
// npm test -- --full [run…]     every run of test-runner/full-runs.mjs, or the named ones
// npm test -- --install [run…]  only installs what those runs need
import { execFileSync } from 'node:child_process'
import './generate.mjs'
import { requireMicromamba } from './programs.mjs'
import { installSqlite, root } from './setup.mjs'
import { filesNaming } from './test-runner/files-naming.mjs'
import { FULL_ONLY, FULL_RUNS, ignoring } from './test-runner/full-runs.mjs'
import { installFor } from './test-runner/install.mjs'
import { JEST, runJest } from './test-runner/run-jest.mjs'

// Exiting, unlike dying of the signal, stops the servers that were started.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1))

const args = process.argv.slice(2)

/** Removes `--name value` or `--name=value` from the arguments, and gives the value. */
function takeOption(...names) {
  const index = args.findIndex((arg) => names.includes(arg.split('=')[0]))
  if (index < 0) return undefined
  const [arg] = args.splice(index, 1)
  return arg.includes('=') ? arg.slice(arg.indexOf('=') + 1) : args.splice(index, 1)[0]
}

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

async function runAsked() {
  const withinReach = databases.filter(({ ok }) => ok).map(({ engine }) => engine)
  if (!withinReach.includes('postgres')) withinReach.unshift('pglite')
  const asked = (takeOption('--on') ?? process.env.TEST_ENGINES)?.split(',')
  const run = {
    on: asked ?? withinReach,
    with: takeOption('--with')?.split(','),
    node: takeOption('--node'),
  }
  installFor(run)
  const name = takeOption('-t', '--testNamePattern')
  const isNamed = (folder) => args.some((arg) => arg.includes(folder.slice(0, -1)))
  args.push(...ignoring(FULL_ONLY.filter((folder) => !isNamed(folder))))

  const counts = await (name === undefined ? runJest({ ...run, args }) : runNamed(name, run))
  console.log(`\nRan on: ${run.on.join(', ')}`)
  if (!asked) for (const database of missing) console.log(`Skipped: ${database}`)
  return counts
}

/** Runs the files that spell out the name, or else all, since a name may come from data. */
async function runNamed(name, run) {
  const listed = execFileSync(process.execPath, [JEST, '--listTests', ...args], { cwd: root })
  const files = String(listed).split('\n').filter(Boolean)
  const likely = filesNaming(name, files)
  const named = [`--testNamePattern=${name}`, ...args]
  const hasRun = ({ passed, failed }) => passed + failed > 0
  if (likely.length > 0 && likely.length < files.length) {
    console.log(`${likely.length} of ${files.length} test files have the words of "${name}".`)
    const others = files.filter((file) => !likely.includes(file))
    const exactly = (path) => `^${path.replace(/[^\w/-]/g, '\\$&')}$`
    const counts = await runJest({ ...run, args: [...named, ...ignoring(others.map(exactly))] })
    if (hasRun(counts)) return counts
  }
  const counts = await runJest({ ...run, args: named })
  if (hasRun(counts)) return counts
  throw new Error(`No test is named "${name}".`)
}

/** Installs before any run starts, since two that installed one program at once would collide. */
function installRuns(names) {
  const unknown = names.find((name) => !Object.hasOwn(FULL_RUNS, name))
  if (unknown) {
    throw new Error(
      `There is no run "${unknown}". Choose from ${Object.keys(FULL_RUNS).join(', ')}.`,
    )
  }
  if (missing.length > 0) throw new Error(`The full run needs ${missing.join(' and ')}.`)
  requireMicromamba()
  for (const name of names) installFor(FULL_RUNS[name])
}

/** Two runs at a time, each of which holds its output until it ends. */
async function runFull(names) {
  installRuns(names)
  const queue = [...names]
  const rows = {}
  const work = async () => {
    while (queue.length > 0) {
      const name = queue.shift()
      const run = FULL_RUNS[name]
      const started = Date.now()
      const inBand = { ...run, args: ['--runInBand', ...run.args] }
      const { output, ...counts } = await runJest(inBand, { capture: true })
      rows[name] = { ...counts, seconds: Math.round((Date.now() - started) / 1000) }
      console.log(`\nnpm test -- --full ${name}\n${output}`)
    }
  }
  await Promise.all([work(), work()])
  console.table(rows)
  const sum = (key) => Object.values(rows).reduce((total, row) => total + row[key], 0)
  return { passed: sum('passed'), failed: sum('failed') }
}

try {
  const named = args.filter((arg) => !arg.startsWith('--'))
  const names = named.length > 0 ? named : Object.keys(FULL_RUNS)
  if (args.includes('--install')) installRuns(names)
  else {
    const { passed, failed } = await (args.includes('--full') ? runFull(names) : runAsked())
    console.log(`${passed} passed, ${failed} failed`)
    process.exitCode = failed > 0 ? 1 : 0
  }
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
