// Builds the root package: after `npm install` here, for `npm pack`, and for an install from git.
import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
import { install, installSqlite, root } from './setup.mjs'

install()

// package.json turns off better-sqlite3's own install script, so that someone who installs this
// package from git does not compile a database. A contributor's install still gets it.
const { npm_command: command, INIT_CWD: startedIn = '', _PACOTE_NO_PREPARE_: fromGit } = process.env
if (/^(install|ci)$/.test(command) && resolve(startedIn) === resolve(root) && !fromGit)
  installSqlite()

const tsdown = ['node_modules/tsdown/dist/run.mjs', '--filter', 'period-orm']
const { status } = spawnSync(process.execPath, tsdown, { cwd: root, stdio: ['ignore', 2, 2] })
process.exit(status ?? 1)
