// What a fresh clone needs before anything runs. Each step is skipped when it is already done, and
// reports on stderr only, so that a script's own output can be piped.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'))

/** Runs npm, and throws with its output if it fails. */
export function npm(args, { cwd = root, env } = {}) {
  // Flags given to the outer npm, such as --dry-run or --json, must not reach this one.
  const settings = { npm_config_dry_run: 'false', npm_config_json: 'false' }
  const { status, stdout, stderr } = spawnSync(`npm ${args}`, {
    cwd,
    env: { ...process.env, ...settings, ...env },
    shell: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  })
  if (status !== 0) throw new Error(`"npm ${args}" failed in ${cwd}:\n${stdout}${stderr}`)
}

/** Installs what the lockfile lists, with no install scripts: only SQLite needs one. */
export function install() {
  const isMissing = ([path, { version, optional, devOptional, link }]) =>
    path.includes('node_modules') &&
    !(optional || devOptional || link) &&
    (!existsSync(join(root, path, 'package.json')) ||
      readJson(path, 'package.json').version !== version)
  if (!Object.entries(readJson('package-lock.json').packages).some(isMissing)) return
  console.error('Installing dependencies, which takes a minute or so…')
  npm('install --ignore-scripts --include=dev --no-save --no-audit --no-fund --loglevel=error')
}

/** Fetches or compiles better-sqlite3's binding, and says whether it now loads. */
export function installSqlite() {
  const probe = ['--eval', "new (require('better-sqlite3'))(':memory:')"]
  const loads = () => spawnSync(process.execPath, probe, { cwd: root }).status === 0
  if (loads()) return true
  console.error('Installing better-sqlite3…')
  try {
    // Where no prebuilt binary is within reach, an unoptimised build takes a fraction of the time.
    const env = { CFLAGS: '-O0', CXXFLAGS: '-O0', JOBS: 'max' }
    npm('run install --silent', { cwd: join(root, 'node_modules/better-sqlite3'), env })
  } catch (error) {
    console.error(error.message)
  }
  return loads()
}
