// What users have stored must open in every later release. Add lines to the fixture; never change one.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as core from 'period-orm'
import * as timesteps from 'period-orm/timesteps'

interface Stored {
  iso?: string
  json: { kind: string; zone?: string; calendar?: string; dayStartsAt?: string }
}
interface Opened {
  toISO(): string
  isEqual(other: unknown): boolean
}
interface Factory {
  fromJSON(json: unknown, settings?: object): Opened
  parse(text: string, settings: object): Opened
}

const factories = Object.fromEntries(
  Object.entries({ ...core, ...timesteps })
    .filter(([, exported]) => 'fromJSON' in exported)
    .map(([name, factory]) => [`period-orm/${name}`, factory as unknown as Factory]),
)
const fixtures: Stored[] = readFileSync(join(__dirname, 'version-1.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))

// Other defaults than the values were stored under, so that none can be filled in from them.
beforeAll(() => core.Period.configure({ zone: 'Asia/Tokyo', locale: 'ko', dayStartsAt: '03:00' }))

test('every value that can be stored has a fixture', () => {
  expect(new Set(fixtures.map(({ json }) => json.kind))).toEqual(new Set(Object.keys(factories)))
})

test.each(fixtures)('JSON opens whole: $json.kind $iso', ({ json, iso }) => {
  const value = factories[json.kind]!.fromJSON(JSON.stringify(json))
  expect(JSON.parse(JSON.stringify(value))).toEqual(json)
  expect(iso && value.toISO()).toBe(iso)
})

test.each(fixtures.filter(({ iso }) => iso))('ISO text opens: $iso', ({ json, iso }) => {
  const { zone, calendar, dayStartsAt } = json
  const factory = factories[json.kind]!
  const value = factory.parse(iso!, calendar ? { zone, calendar } : { zone, dayStartsAt })
  expect(value.isEqual(factory.fromJSON(json))).toBe(true)
})

test.each(Object.keys(factories))('%s refuses a version from the future', (kind) => {
  const { json } = fixtures.find((stored) => stored.json.kind === kind)!
  expect(() => factories[kind]!.fromJSON({ ...json, version: 2 })).toThrow(
    core.InvalidArgumentError,
  )
})

test("a value stored without the numbering settings does not take the program's", () => {
  const numbering = { firstWeekContainsDate: 1, fiscalYearName: 'end' } as const
  const values = fixtures.filter(
    ({ json }) => /Period$|Set$|Span$/.test(json.kind) && !json.calendar,
  )
  for (const { json } of values) {
    const value = factories[json.kind]!.fromJSON(json, numbering)
    expect(JSON.parse(JSON.stringify(value))).toEqual(json)
  }
})
