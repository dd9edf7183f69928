// Runs a TypeScript file against the sources, after any set-up: run.mjs <file> [arguments]
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import './generate.mjs'
import { root } from './setup.mjs'

const { status } = spawnSync(process.execPath, ['--import', 'tsx', ...process.argv.slice(2)], {
  cwd: root,
  env: { ...process.env, TSX_TSCONFIG_PATH: join(root, 'tsconfig.tests.json') },
  stdio: 'inherit',
})
process.exit(status ?? 1)
