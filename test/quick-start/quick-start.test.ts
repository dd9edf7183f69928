// Follows the README and the recipes in new projects, as a reader would.
import { join } from 'node:path'
import { codeOf, compilePage } from '../docs/compile-page'
import { installedIn, pack, run, tool, useFolders, write } from '../packaging/project'
import { useDatabase } from '../support'
import { type Block, blocksFor, recipeFor, sectionsOf } from './blocks'

jest.setTimeout(600_000)

const quickStart = sectionsOf('README.md').get('Quick start')!
const recipes = sectionsOf('docs/recipes.md')
const shop = recipes.get('Set up the sample shop')!
recipes.delete('Set up the sample shop')

const inLanguage = (blocks: Block[], name: string) =>
  blocks.find(({ language }) => language === name)!.code

const folder = useFolders()
let tarball: string
beforeAll(() => {
  tarball = pack('.', folder('tarball'))
})

test('there are thirteen recipes, as the index says', () => {
  expect(recipes.size).toBe(13)
})

describe.each(['Prisma', 'TypeORM', 'Drizzle'])('with %s', (orm) => {
  const database = useDatabase('postgres')
  const project = () => folder(orm.toLowerCase())
  const emptyDatabase = () =>
    database().exec('DROP TABLE IF EXISTS "Order", "order", orders, "Customer", "Booking", "Room"')

  /** Saves each block that starts with a file's name, then pastes the commands into one shell. */
  function follow(blocks: Block[]): string {
    for (const { code } of blocks) {
      const name = /^\/\/ (\w+\.\w+)\n/.exec(code)?.[1]
      if (name) write(project(), { [name]: code })
    }
    const commands = blocks
      .flatMap(({ language, code }) => (language === 'sh' ? code : []))
      .join('')
      .replace("<this repository's git URL>", tarball)
      .replace("<your database's URL>", `'${database().url}'`)
    return run(project(), ['bash', '-e', '-c', `exec 2>&1\n${commands}`], {
      DATABASE_URL: undefined,
      // Prisma would download native engines, which nothing here runs.
      npm_config_ignore_scripts: 'true',
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      CHECKPOINT_DISABLE: '1',
    })
  }

  const runFile = (file: string) =>
    run(project(), ['bash', '-c', `node --import tsx ${file} 2>&1`], {
      DATABASE_URL: database().url,
      TZ: 'America/Denver',
    })

  function typeErrors(files: string[]): string {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      experimentalDecorators: true,
      module: 'nodenext',
      types: ['node'],
    }
    write(project(), { 'check.json': { compilerOptions, files } })
    return run(project(), tool('tsc', '--project', 'check.json'))
  }

  describe('the quick start', () => {
    const shown = inLanguage(quickStart, 'text')

    test('prints what the README shows', () => {
      const output = follow(blocksFor(orm, quickStart))
      expect(output.slice(-shown.length)).toBe(shown)
      expect(output).not.toContain('period-orm warning')
    })

    test('type-checks', () => {
      run(project(), ['npm', 'install', '--ignore-scripts', installedIn('.', '@types/node')])
      expect(typeErrors(['main.ts'])).toBe('')
    })

    test('also runs in a project that is a module', async () => {
      await emptyDatabase()
      run(project(), ['npm', 'pkg', 'set', 'type=module'])
      expect(runFile('main.ts')).toBe(shown)
    })
  })

  describe('the recipes', () => {
    const programs = [...recipes].map(([title, blocks]) => [title, recipeFor(orm, blocks)])
    beforeAll(() => {
      follow(blocksFor(orm, shop))
    })

    test.each(programs)('%s: gives the values shown', async (_, code) => {
      await emptyDatabase()
      await database().exec(inLanguage(shop, 'sql'))
      expect(code).toContain('// =>')
      // The compiler takes a relative import for one that a prelude supplies.
      const page = `\`\`\`ts\n${code.replace('./db.js', join(project(), 'db.ts'))}\`\`\``
      write(project(), {
        'recipe.ts': compilePage(codeOf(page)),
        'check.ts': `
          import { expect } from '${require.resolve('expect').replace(/\.js$/, '.mjs')}'
          import recipe from './recipe.js'
          Object.assign(globalThis, { expect })
          await recipe()
          console.log('Checked', expect.getState().assertionCalls)`,
      })
      expect(runFile('check.ts')).toBe(`Checked ${code.match(/\/\/ =>/g)!.length}\n`)
    })

    test('type-check', () => {
      const files = Object.fromEntries(
        programs.map(([, code], index) => [`recipe${index}.ts`, code]),
      )
      write(project(), files)
      expect(typeErrors(Object.keys(files))).toBe('')
    })
  })
})
