// Which copy of a package is under test. `npm test -- --with <name>` names the other folders.
const { readFileSync } = require('node:fs')
const { delimiter, join } = require('node:path')

const root = join(__dirname, '../..')
const folders = [
  ...(process.env.TEST_PACKAGES_FROM?.split(delimiter).filter(Boolean) ?? []),
  ...(process.env.ORM_MAJORS === 'previous' ? [join(root, 'test/previous-majors')] : []),
]

const manifestIn = (...path) => JSON.parse(readFileSync(join(...path, 'package.json'), 'utf8'))

/** The packages that every import takes from one folder, and that folder. */
const pinned = new Map([
  // An environment's own copy of it has no binding.
  ['better-sqlite3', root],
  ...folders.flatMap((folder) => {
    const { dependencies, devDependencies } = manifestIn(folder)
    return Object.keys({ ...dependencies, ...devDependencies }).map((name) => [name, folder])
  }),
])

/** The folder whose node_modules holds the copy under test. @type {(name: string) => string} */
const folderOf = (name) => pinned.get(name) ?? root

/** @type {(name: string) => string} */
const versionOf = (name) => manifestIn(folderOf(name), 'node_modules', name).version

module.exports = { pinned, folderOf, versionOf }
