import { cpSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { createContext, runInContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { prismaGenerate } from '../../scripts/prisma-cli.mjs'
import { useDatabase } from '../support'
import {
  consumerFile,
  gitUrl,
  installedIn,
  pack,
  root,
  run,
  tool,
  useFolders,
  write,
} from './project'

jest.setTimeout(600_000)

const SCOPED = ['core', 'prisma', 'typeorm', 'holidays', 'timesteps']
const folder = useFolders()
const database = useDatabase()
const tarballs: Record<string, string> = {}

beforeAll(async () => {
  tarballs.root = pack('.', folder('tarballs'))
  for (const name of SCOPED) tarballs[name] = pack(`packages/${name}`, folder('tarballs'))
  await database().exec(`
    CREATE TABLE "User" (id integer PRIMARY KEY, "createdAt" timestamptz NOT NULL);
    INSERT INTO "User" VALUES (1, '2024-05-14 21:59:59.999999Z'), (2, '2024-05-14 22:00Z'),
                              (3, '2024-05-15 21:59:59.999999Z'), (4, '2024-05-15 22:00Z')`)
})

function newProject(name: string, packages: string[]): string {
  const project = folder(name)
  write(project, { 'package.json': { private: true } })
  run(project, ['npm', 'install', '--ignore-scripts', ...packages])
  return project
}

test('the public API is the one in api/', () => {
  expect(run(root, ['node', 'scripts/api-report.mjs', '--check'])).toBe('')
})

describe.each(['root', ...SCOPED])('the %s tarball', (name) => {
  test('passes publint', () => {
    expect(run(root, tool('publint', '--strict', tarballs[name]))).toMatch(/All good|Suggestions/)
  })

  test('has types that every module resolution finds', () => {
    expect(run(root, tool('attw', '--no-definitely-typed', tarballs[name]))).toMatch('No problems')
  })

  test('holds the build and the licence, and no sources', () => {
    const files = run(root, ['tar', '-tzf', tarballs[name]]).trim().split('\n')
    expect(files).toContain('package/LICENSE')
    const expected = /^package\/(dist\/.*|LICENSE|README\.md|package\.json)$/
    expect(files.filter((file) => !expected.test(file))).toEqual([])
  })
})

describe('with no peer installed', () => {
  let project: string
  beforeAll(() => {
    project = newProject('bare', [tarballs.root])
  })

  test('the package brings no other with it', () => {
    const names = readdirSync(join(project, 'node_modules'), { recursive: true, encoding: 'utf8' })
    expect(names.filter((name) => name.endsWith('package.json'))).toEqual([
      'period-orm/package.json',
    ])
  })

  test("core's and the time axes' declarations compile on their own", () => {
    const program = `export * as core from 'period-orm'\nexport * as axes from 'period-orm/timesteps'`
    write(project, { 'types.mts': program, 'types.cts': program })
    const options = ['--strict', '--noEmit', '--module', 'node16', '--target', 'es2022']
    expect(run(project, tool('tsc', ...options, 'types.mts', 'types.cts'))).toBe('')
  })

  test("two copies of core know each other's values, errors and settings", () => {
    write(project, { 'two-copies.mjs': consumerFile('two-copies.mjs') })
    const answers = {
      weekStart: '2024-05-11T15:00:00.000Z',
      contains: true,
      isEqual: true,
      added: '2024-03-03',
      inSet: true,
      overlaps: true,
      isError: true,
    }
    const output = JSON.parse(run(project, ['node', 'two-copies.mjs']))
    expect(output).toEqual({ areCopies: true, esm: answers, cjs: answers })
  })

  test('a bundle of one query is under 30 kB gzipped, and runs with no Node built-ins', () => {
    const contents = `import { Period } from 'period-orm'\nglobalThis.range = Period.today().toWhereRange()`
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: project },
      bundle: true,
      minify: true,
      platform: 'browser',
      write: false,
    })
    const context = createContext({})
    runInContext(outputFiles[0].text, context)
    expect(context.range.lt - context.range.gte).toBeGreaterThanOrEqual(23 * 3_600_000)
    expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(30_000)
  })
})

/** Compiles and runs the user's program in a project, and gives what it printed. */
function runProgram(project: string, format: 'esm' | 'cjs', generator: string, program: string) {
  const source = join(project, format)
  rmSync(source, { recursive: true, force: true })
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    module: 'nodenext',
    types: ['node'],
    declaration: true,
  }
  write(source, {
    'package.json': { type: format === 'esm' ? 'module' : 'commonjs' },
    'tsconfig.json': { compilerOptions, files: ['query.ts'] },
    'schema.prisma': generator.replace('$FORMAT', format) + consumerFile('schema.prisma'),
    'query.ts': program,
  })
  prismaGenerate(project, join(source, 'schema.prisma'))
  run(source, tool('tsc'))
  const env = { DATABASE_URL: database().url, DATABASE_SCHEMA: database().schema }
  return JSON.parse(run(source, ['node', 'query.js'], env))
}

const RESULT = { ids: [2, 3], counts: [1, 2, 1] }
const FORMATS = ['esm', 'cjs'] as const
const ORMS = ['prisma', '@prisma/client', '@prisma/adapter-pg', 'typeorm']
const OTHERS = ['pg', '@types/node', 'date-holidays'].map((name) => installedIn('.', name))

describe('beside Prisma 7 and TypeORM 1', () => {
  const generator = `
    generator client {
      provider = "prisma-client"
      output = "./generated"
      moduleFormat = "$FORMAT"
      importFileExtension = "js"
    }
    datasource db {
      provider = "postgresql"
    }\n`
  const program = consumerFile('query.ts')
  let peers: string
  beforeAll(() => {
    peers = newProject('peers', [...ORMS.map((name) => installedIn('.', name)), ...OTHERS])
  })

  describe.each([
    ['npm pack', () => [tarballs.root], program],
    ['a git URL', () => [gitUrl(folder('repository'))], program],
    [
      'the scoped tarballs',
      () => SCOPED.map((name) => tarballs[name]),
      program
        .replace("'period-orm'", "'@period-orm/core'")
        .replaceAll("'period-orm/", "'@period-orm/"),
    ],
  ])('installed from %s', (source, packages, text) => {
    let project: string
    beforeAll(() => {
      project = folder(source.replaceAll(' ', '-'))
      cpSync(peers, project, { recursive: true, verbatimSymlinks: true })
      run(project, ['npm', 'install', ...packages()])
    })

    test.each(FORMATS)('the first query type-checks and runs as %s', (format) => {
      expect(runProgram(project, format, generator, text)).toEqual({
        prisma: RESULT,
        typeorm: RESULT,
      })
    })

    test.each([
      ['core', []],
      ['timesteps', []],
      ['prisma', ['@prisma/client']],
      ['typeorm', ['typeorm']],
      ['holidays', ['date-holidays']],
    ])("the %s entry loads no other's peer", (entry, own: string[]) => {
      const specifier = source.includes('scoped')
        ? `@period-orm/${entry}`
        : `period-orm/${entry}`.replace('/core', '')
      const script = `require('${specifier}'); Object.keys(require.cache).join()`
      const loaded = run(project, ['node', '--print', script])
      const others = ['@prisma/client', 'typeorm', 'date-holidays'].filter((p) => !own.includes(p))
      expect(loaded).toContain('period-orm')
      expect(others.filter((peer) => loaded.includes(`node_modules/${peer}/`))).toEqual([])
    })
  })
})

describe('beside Prisma 6, with its older generator, and TypeORM 0.3', () => {
  const generator = `
    generator client {
      provider = "prisma-client-js"
      output = "./generated"
      engineType = "client"
    }
    datasource db {
      provider = "postgresql"
      url = env("DATABASE_URL")
    }\n`
  let project: string
  beforeAll(() => {
    const orms = ORMS.map((name) => installedIn('test/previous-majors', name))
    project = newProject('previous-majors', [tarballs.root, ...orms, ...OTHERS])
  })

  test.each(FORMATS)('the first query type-checks and runs as %s', (format) => {
    const output = runProgram(project, format, generator, consumerFile('query.ts'))
    expect(output).toEqual({ prisma: RESULT, typeorm: RESULT })
  })
})
