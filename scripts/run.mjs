// Runs a TypeScript file against the sources, after any set-up: run.mjs <file> [arguments]
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import './generate.mjs'
import { root } from './setup.mjs'

const child = spawn(process.execPath, ['--import', 'tsx', ...process.argv.slice(2)], {
  cwd: root,
  env: { ...process.env, TSX_TSCONFIG_PATH: join(root, 'tsconfig.tests.json') },
  stdio: 'inherit',
})
// The program may have a server to stop and a database to drop.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
const [status] = await once(child, 'exit')
process.exitCode = status ?? 1
