import { Period, type Settings, Span } from 'period-orm'
import { read } from './pages'

const NOW = { zone: 'UTC', now: () => new Date('2024-05-15T10:00Z'), onWarning: () => undefined }
const minute = (date: Date | null) => date?.toISOString().slice(0, 16).replace('T', ' ')

/** What the column of each heading shows for a text. */
const RESULTS: Record<string, (text: string, settings: Settings) => string> = {
  Days(text, settings) {
    const { from, to } = Period.parse(text, settings)
    if (!from) return to ? `Through ${to}` : 'All time'
    if (!to) return `From ${from}`
    return from === to ? from : `${from} to ${to}`
  },
  Instants(text, settings) {
    const { start, end } = Span.parse(text, settings)
    return `${minute(start)} to ${minute(end)}`
  },
  Error: (text, settings) => `\`${Period.safeParse(text, settings).error?.code}\``,
}

const cellsOf = (line: string) => line.split(/(?<!\\)\|/).map((cell) => cell.trim())
const codeIn = (cell = '') => [...cell.matchAll(/`(.+?)`/g)].map(([, code]) => code)

const examples = (read('docs/parsing.md').match(/^(?:\|.*\n)+/gm) ?? []).flatMap((table) => {
  const [headings, , ...rows] = table.trim().split('\n').map(cellsOf)
  const column = headings.findIndex((heading) => heading in RESULTS)
  return rows.flatMap((row) =>
    codeIn(row[headings.indexOf('Text')]).map((text) => ({
      text: text.replaceAll('\\|', '|'),
      settings: codeIn(row[headings.indexOf('Settings')]).join(),
      heading: headings[column],
      shown: row[column],
    })),
  )
})

test.each(examples)('$text gives $shown', ({ text, settings, heading, shown }) => {
  const own = new Function(`return { ${settings} }`)()
  expect(RESULTS[heading](text, { ...NOW, ...own })).toBe(shown)
})
