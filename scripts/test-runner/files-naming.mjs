// Jest's -t loads every test file to learn its names. Reading their text first is far quicker.
import { existsSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'

/**
 * The test files that may have a test of that name: those where each of its words stands in the
 * file or in a test helper that it imports. A pattern that is more than words keeps every file.
 *
 * @param {string} pattern
 * @param {string[]} files
 */
export function filesNaming(pattern, files) {
  const plain = pattern.replace(/\\\W|\.[*+]/g, ' ')
  if (/[\\?*+[{(]/.test(plain)) return files
  // Numbers are left out, since titles often get theirs from a loop.
  const choices = plain.split('|').map((choice) => choice.toLowerCase().match(/\p{L}+/gu) ?? [])
  return files.filter((file) => {
    const text = textWithHelpers(file).toLowerCase()
    return choices.some((words) => words.every((word) => text.includes(word)))
  })
}

function textWithHelpers(file, seen = new Set()) {
  if (seen.has(file)) return ''
  seen.add(file)
  const text = readFileSync(file, 'utf8')
  const helpers = [...text.matchAll(/from '(\.[^']*)'/g)]
    .filter(([, path]) => !/\/(src|generated|scripts)\b/.test(path))
    .flatMap(([, path]) => [`${path}.ts`, `${path}/index.ts`])
    .map((path) => resolve(dirname(file), path))
    .filter((path) => existsSync(path))
  return [text, ...helpers.map((helper) => textWithHelpers(helper, seen))].join('\n')
}
