import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const root = join(__dirname, '..')
const environments = readdirSync(join(root, 'test/environments'))

const packagesIn = (folder: string): Record<string, { resolved?: string; link?: boolean }> =>
  JSON.parse(readFileSync(join(root, folder, 'package-lock.json'), 'utf8')).packages

// With no addresses in it, a lockfile installs from whichever registry npm is set to use.
test.each(['.', ...environments.map((name) => `test/environments/${name}`)])(
  'the lockfile in %s names no registry',
  (folder) => {
    const downloads = Object.values(packagesIn(folder)).filter(({ link }) => !link)
    expect(downloads.length).toBeGreaterThan(1)
    expect(downloads.flatMap(({ resolved }) => resolved ?? [])).toEqual([])
  },
)

test('a plain install has neither Prisma 8 nor miniflare, which need Node 22', () => {
  const paths = Object.keys(packagesIn('.'))
  expect(paths).toContain('node_modules/@prisma/client')
  expect(paths.filter((path) => /\/(@prisma\/orm-postgres|miniflare)$/.test(path))).toEqual([])
})
