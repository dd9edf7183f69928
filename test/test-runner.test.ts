import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { filesNaming } from '../scripts/test-runner/files-naming.mjs'
import { FULL_RUNS } from '../scripts/test-runner/full-runs.mjs'

test('docs/databases.md lists exactly the runs of the full tests', () => {
  const page = readFileSync(join(__dirname, '../docs/databases.md'), 'utf8')
  const section = page.slice(page.indexOf('### The runs'), page.indexOf('### What the suite'))
  const firstCells = section.match(/^\| `[^|]+/gm)!.join()
  const listed = [...firstCells.matchAll(/`([\w-]+)`/g)].map(([, name]) => name)
  expect(listed.sort()).toEqual(Object.keys(FULL_RUNS).sort())
})

describe('the files that -t loads', () => {
  const lockfiles = join(__dirname, 'lockfiles.test.ts')
  const examples = join(__dirname, 'examples.test.ts')

  test('are those with the words of the name', () => {
    expect(filesNaming('names no registry', [lockfiles, examples])).toEqual([lockfiles])
  })

  test('are all of them for a pattern that is more than words', () => {
    expect(filesNaming('regist(ry|er)', [lockfiles, examples])).toEqual([lockfiles, examples])
  })
})
