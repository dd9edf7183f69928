import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { codeOf, compilePage } from './compile-page'
import { exportedNames, typeErrors } from './type-check'

const NOW = new Date('2024-05-15T10:00:00Z')
const HOOKS = ['setup', 'teardown']
const root = join(__dirname, '../..')
const manual = existsSync(join(root, 'docs')) ? readdirSync(join(root, 'docs')) : []
const pages = ['README.md', ...manual.map((name) => `docs/${name}`)].filter(
  (page) => page.endsWith('.md') && existsSync(join(root, page)),
)
const read = (page: string) => readFileSync(join(root, page), 'utf8')

/** A program's first moment: fresh modules, default settings and the manual's clock. */
async function startAfresh() {
  jest.resetModules()
  for (const key of Object.getOwnPropertySymbols(globalThis)) {
    if (key.description?.includes('period-orm')) Reflect.deleteProperty(globalThis, key)
  }
  jest.useFakeTimers({
    now: NOW,
    // prettier-ignore
    doNotFake: [
      'hrtime', 'nextTick', 'performance', 'queueMicrotask', 'setImmediate', 'clearImmediate',
      'setInterval', 'clearInterval', 'setTimeout', 'clearTimeout',
    ],
  })
  jest.spyOn(console, 'log').mockImplementation(() => {})
  jest.replaceProperty(process, 'env', { ...process.env })
  const { Period } = await import('period-orm')
  Period.configure({ zone: 'UTC' })
}

afterEach(() => {
  jest.useRealTimers()
  jest.restoreAllMocks()
})

describe.each(pages.filter((page) => /\w/.test(codeOf(read(page)))))('the code in %s', (page) => {
  const name = basename(page, '.md')
  const preludePath = join(__dirname, `preludes/${name}.ts`)
  const modulePath = join(__dirname, `generated/${name}.ts`)
  const hasPrelude = existsSync(preludePath)

  beforeAll(() => {
    const names = hasPrelude ? exportedNames(preludePath).filter((n) => !HOOKS.includes(n)) : []
    const prelude = hasPrelude ? { specifier: `../preludes/${name}`, names } : undefined
    mkdirSync(dirname(modulePath), { recursive: true })
    writeFileSync(modulePath, compilePage(codeOf(read(page)), prelude))
  })

  test('type-checks', () => {
    expect(typeErrors(modulePath)).toEqual([])
  })

  test('runs and gives the values shown', async () => {
    await startAfresh()
    const prelude = hasPrelude ? await import(preludePath) : {}
    try {
      await prelude.setup?.()
      const { default: run } = await import(modulePath)
      await run()
    } finally {
      await prelude.teardown?.()
    }
  })
})

test.each(pages)('the links in %s lead to files that exist', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!\w+:|#)([\w./-]+)[^)]*\)/g)].map(
    (link) => link[1]!,
  )
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([])
})
