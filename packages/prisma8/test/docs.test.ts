// The page's code is marked `mts`, so that the tests of the manual, which lack Prisma 8, pass it by.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { codeOf, compilePage } from '../../../test/docs/compile-page'
import { typeErrors } from '../../../test/docs/type-check'
import { setup } from './support/docs-prelude'

const page = readFileSync(join(__dirname, '../../../docs/prisma8.md'), 'utf8')
const path = join(__dirname, 'generated/page.ts')

beforeAll(() => {
  const code = codeOf(page.replaceAll('```mts', '```ts'))
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, compilePage(code, { specifier: '../support/docs-prelude', names: ['db'] }))
})

test('the code in docs/prisma8.md type-checks', () => {
  expect(typeErrors(path)).toEqual([])
})

test('it runs and gives the values shown', async () => {
  expect.hasAssertions()
  const database = await setup()
  try {
    await (await import(path)).default()
  } finally {
    await database.drop()
  }
})
