import { execFile } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'

const root = join(__dirname, '..')
const examples = readdirSync(join(root, 'examples')).filter((name) => name.endsWith('.ts'))
const node = (...args: string[]) =>
  promisify(execFile)(process.execPath, args, { cwd: root, env: process.env, timeout: 100_000 })

test.each(examples)('examples/%s runs to its end and prints its results', async (name) => {
  const { stdout } = await node('scripts/run.mjs', `examples/${name}`)
  expect(stdout).toMatch(/\d/)
  expect(stdout).not.toMatch(/\bNaN\b|\[object Object\]|Invalid Date/)
})
