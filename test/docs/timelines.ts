// The manual's timelines. Their bars are placed by the values that they show.
import { type ClosedPeriod, Period, Span } from 'period-orm'

type Stretch = { start: Date | null; end: Date | null }
type Row = [label: string, bars: readonly Stretch[]]

const NOW = new Date('2024-05-15T10:00Z')
const [WIDTH, LEFT, RIGHT, TOP, ROW_HEIGHT] = [800, 330, 776, 62, 36]
const COLOURS = ['#5457e5', '#0e9f8a', '#d97706']

function timeline(units: ClosedPeriod[], pattern: string, rows: Row[], now?: Date): string {
  const [first, last] = [+units[0].start, +units.at(-1)!.end]
  const x = (at: Date | null) =>
    Math.round(LEFT + ((+at! - first) / (last - first)) * (RIGHT - LEFT))
  const height = TOP + rows.length * ROW_HEIGHT + (now ? 4 : -8)
  const rule = (at: Date, look: string) =>
    `<path d="M${x(at)} 38V${TOP + rows.length * ROW_HEIGHT - 20}" ${look}/>`
  const caption = (at: number, y: number, text: string) =>
    `<text x="${at}" y="${y}" text-anchor="middle" fill="#646a82">${text}</text>`

  const grid = [units[0].start, ...units.map((unit) => unit.end)].map((at) =>
    rule(at, 'stroke="#dfe2ee"'),
  )
  const heads = units.map((unit) =>
    caption((x(unit.start) + x(unit.end)) / 2, 28, unit.format(pattern)),
  )
  const clock = now
    ? [rule(now, 'stroke="#646a82" stroke-dasharray="3 3"'), caption(x(now), height - 10, 'now')]
    : []
  const drawn = rows.flatMap(([label, bars], index) => {
    const y = TOP + index * ROW_HEIGHT
    const colour = COLOURS[index % COLOURS.length]
    return [
      `<text x="20" y="${y + 4}" font-family="ui-monospace, Menlo, Consolas, monospace" fill="#171a2b">${label}</text>`,
      ...bars.map(({ start, end }, position) => {
        // Where bars touch, the hollow dot steps back to let the next full one show.
        const to = x(end) - (x(end) === x(bars[position + 1]?.start ?? null) ? 13 : 0)
        const dot = (at: number, fill: string) =>
          `<circle cx="${at}" cy="${y}" r="4.5" fill="${fill}" stroke-width="2"/>`
        return `<g stroke="${colour}"><path d="M${x(start)} ${y}H${to}" stroke-width="4"/>${dot(x(start), colour)}${dot(to, '#fff')}</g>`
      }),
    ]
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="Inter, system-ui, sans-serif" font-size="13">`,
    `<rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="10" fill="#fff" stroke="#dfe2ee"/>`,
    ...grid,
    ...heads,
    ...clock,
    ...drawn,
    '</svg>\n',
  ].join('\n')
}

const settings = { zone: 'UTC', now: () => NOW }
const [period, span] = [Period.with(settings), Span.with(settings)]
const fourDays = period.trailing(4, 'days').days.toArray()
const [week, today] = [period.thisWeek(), period.today()]
const reported = period.bounded('2024-01-15', '2024-04-10')
const months = reported.months.toArray()

export const TIMELINES = {
  days: timeline(
    fourDays,
    'D MMM',
    [
      ["Period.last(3, 'days')", [period.last(3, 'days')]],
      ["Period.trailing(3, 'days')", [period.trailing(3, 'days')]],
      ["Span.last('3 days')", [span.last('3 days')]],
    ],
    NOW,
  ),
  ends: timeline(fourDays.slice(1), 'D MMM', [
    ["Period.of('2024-05-13', '2024-05-15')", [period.of('2024-05-13', '2024-05-15')]],
    ["Span.of('2024-05-13', '2024-05-15')", [span.of('2024-05-13', '2024-05-15')]],
  ]),
  sets: timeline(week.days.toArray(), 'ddd D', [
    ['week', [week]],
    ['today', [today]],
    ['week.without(today)', week.without(today).periods],
  ]),
  buckets: timeline(months, 'MMMM', [
    ['period: 15 January to 10 April', [reported]],
    ["by: 'month'", months.map((month) => month.intersect(reported)!)],
    ["by: 'all'", [reported]],
  ]),
}
