// Where better-sqlite3 had to be compiled, set-up did so without optimisation, to save time. Timings
// on that build mean nothing, so the benchmarks compile it once more, as users get it.
import { cpSync, existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { install, installSqlite, npm, root } from './setup.mjs'

const sqlite = join(root, 'node_modules/better-sqlite3')
// better-sqlite3 looks here before it looks in build/Release.
const optimised = join(sqlite, 'build/better_sqlite3.node')
const wasCompiled = () => existsSync(join(sqlite, 'build/Makefile'))

install()
if (installSqlite() && wasCompiled() && !existsSync(optimised)) {
  console.error('Compiling an optimised better-sqlite3, which takes a few minutes, once…')
  const draft = mkdtempSync(`${sqlite}/.optimised-`)
  try {
    for (const name of ['package.json', 'binding.gyp', 'deps', 'src']) {
      cpSync(join(sqlite, name), join(draft, name), { recursive: true })
    }
    npm('run build-release --silent', {
      cwd: draft,
      env: { CFLAGS: '', CXXFLAGS: '', JOBS: 'max' },
    })
    renameSync(join(draft, 'build/Release/better_sqlite3.node'), optimised)
  } finally {
    rmSync(draft, { recursive: true, force: true })
  }
}
