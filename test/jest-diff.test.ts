import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import * as core from 'period-orm'
import * as timesteps from 'period-orm/timesteps'

const factories: Record<string, unknown> = { ...core, ...timesteps }
const samples = readFileSync(join(__dirname, 'stored-formats/version-1.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line).json)

function failureOf(assertion: () => void): string {
  try {
    assertion()
  } catch (error) {
    return stripVTControlCharacters(String(error))
  }
  return 'passed'
}

test.each(samples)('a failing toEqual on $kind shows a diff of its fields', (json) => {
  const factory = factories[json.kind.replace('period-orm/', '')] as typeof core.Period
  const value = factory.fromJSON(json)
  const other = { ...json, version: 2 }
  for (const failure of [
    failureOf(() => expect(value).toEqual(other)),
    failureOf(() => expect({ rows: [value] }).toStrictEqual({ rows: [other] })),
  ]) {
    expect(failure).toMatch(/- +"version": 2,\n\+ +"version": 1,/)
  }
})

test('two periods differ by their days', () => {
  const [a, b] = [core.Period.day('2024-03-01'), core.Period.day('2024-03-02')]
  expect(failureOf(() => expect(a).toEqual(b))).toMatch(
    /- +"from": "2024-03-02",\n\+ +"from": "2024-03-01",/,
  )
})
