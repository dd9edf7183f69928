import { Period, type Settings, Span } from '../src'
import { oracle } from './fixtures'
import { NOW } from './text-fixtures'

/** Generated text, with the ISO text of what the first release read it as. */
interface Case {
  text: string
  settings: Settings
  period?: string
  span?: string
}

const cases = oracle<Case>('released-text.jsonl')

test.each([
  ['period', Period],
  ['span', Span],
] as const)('text that the first release read as a %s keeps its meaning', (key, type) => {
  const read = cases.filter((each) => each[key])
  expect(read.length).toBeGreaterThan(300)
  for (const { text, settings, [key]: iso } of read) {
    expect([text, type.parse(text, { ...NOW, ...settings }).toISO()]).toEqual([text, iso])
  }
})
