import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import ts from 'typescript'

const root = join(__dirname, '..')
const read = (path: string) => readFileSync(join(root, path), 'utf8')
const packages = readdirSync(join(root, 'packages'))

const sourcesOf = (name: string) =>
  readdirSync(join(root, 'packages', name, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `packages/${name}/src/${file.replaceAll('\\', '/')}`)

/** What a file imports, types included: a path for our own files, else the module's name. */
function importsOf(file: string): string[] {
  return ts.preProcessFile(read(file), true, true).importedFiles.map(({ fileName }) => {
    if (!fileName.startsWith('.')) return fileName
    const path = posix.join(posix.dirname(file), fileName)
    return existsSync(join(root, `${path}.ts`)) ? `${path}.ts` : `${path}/index.ts`
  })
}

function cyclesIn(graph: Map<string, string[]>): string[] {
  const cycles: string[] = []
  const done = new Set<string>()
  const visit = (file: string, path: string[]) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' -> '))
    if (path.includes(file) || done.has(file)) return
    for (const next of graph.get(file) ?? []) visit(next, [...path, file])
    done.add(file)
  }
  for (const file of graph.keys()) visit(file, [])
  return cycles
}

test('the cycle finder finds a cycle', () => {
  const graph = new Map(Object.entries({ a: ['b', 'c'], b: ['c'], c: ['d'], d: ['b'] }))
  expect(cyclesIn(graph)).toEqual(['b -> c -> d -> b'])
})

describe.each(packages)('packages/%s', (name) => {
  const graph = new Map(sourcesOf(name).map((file) => [file, importsOf(file)]))

  test('has no import cycle, not even of types', () => {
    expect(cyclesIn(graph)).toEqual([])
  })

  test("imports only its own files, core's entries and what its manifest declares", () => {
    const manifest = JSON.parse(read(`packages/${name}/package.json`))
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
    const isAllowed = (target: string) => {
      if (target.startsWith('node:')) return name !== 'core'
      if (target.startsWith('@period-orm/')) {
        return name !== 'core' && /^@period-orm\/core(\/internal\/[\w-]+)?$/.test(target)
      }
      return graph.has(target) || declared.some((other) => `${target}/`.startsWith(`${other}/`))
    }
    const strays = [...graph].flatMap(([file, targets]) =>
      targets.filter((target) => !isAllowed(target)).map((target) => `${file} -> ${target}`),
    )
    expect(strays).toEqual([])
  })

  test('has the version and the peer ranges of the root package', () => {
    const { version, peerDependencies = {} } = JSON.parse(read(`packages/${name}/package.json`))
    expect(JSON.parse(read('package.json'))).toMatchObject({ version, peerDependencies })
  })
})

test('the lockfile names no registry, so that it installs from any', () => {
  expect(read('package-lock.json').match(/"resolved": "\w[\w+]*:.*/g)).toBeNull()
})
