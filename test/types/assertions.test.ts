// Jest strips types, so it never checks a `@ts-expect-error` or the declared type of a result.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { linkPrisma8 } from '../../scripts/environments.mjs'
import { root } from '../../scripts/setup.mjs'

test('what the tests and examples assert of the public types holds', () => {
  linkPrisma8()
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', 'tsconfig.tests.json'], {
    cwd: root,
    encoding: 'utf8',
  })
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
}, 600_000)
