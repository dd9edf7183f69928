// Each panel of the dashboard is one call of `series`.
import { inspect } from 'node:util'
import { InvalidArgumentError, Period, type SeriesStep, Span } from 'period-orm'
import { prisma, sqlOf } from './database'
import { readPeriod } from './read-period'

// "Last 48 hours" then ends on a whole minute, which reads better in a heading.
Period.configure({ now: () => new Date(Date.now() - (Date.now() % 60_000)) })

const COMPARISONS = { adjacent: 'adjacent', month: { months: 1 }, year: { years: 1 } } as const

/** Reads what the visitor chose. Bad input throws a PeriodError, here or in `series`. */
function readChoice(query: URLSearchParams) {
  const text = query.get('period') ?? 'last 28 days'
  const settings = { zone: query.get('zone') ?? 'UTC', locale: query.get('locale') ?? 'en' }
  const period = readPeriod(text, settings)
  // `series` checks the step, and its error names the ones that it takes.
  const by = (query.get('by') ?? 'day') as SeriesStep
  const comparison = pick(COMPARISONS, 'compare', query.get('compare') ?? 'adjacent')
  // Nothing comes before "all" or "until March".
  const compare = period.start && period.end ? comparison : undefined
  return { text, settings, period, by, compare }
}

function pick<Value>(choices: Record<string, Value>, parameter: string, name: string): Value {
  if (Object.hasOwn(choices, name)) return choices[name]
  const known = Object.keys(choices).join(', ')
  throw new InvalidArgumentError(`There is no ${parameter} "${name}". Write one of: ${known}.`)
}

function argumentsOf(panel: string, { period, by, compare }: ReturnType<typeof readChoice>) {
  const orders = { on: 'createdAt', period } as const
  const panels = {
    revenue: { ...orders, by, _count: true, _sum: { total: true }, compare, maxBuckets: 2000 },
    tiles: {
      ...orders,
      by: 'all',
      _count: true,
      _sum: { total: true },
      _distinct: { customerId: true },
      _percentile: { total: 0.5 },
      compare,
    },
    countries: {
      ...orders,
      by: 'all',
      _sum: { total: true },
      groupBy: 'customer.country',
      top: { take: 5, by: { _sum: 'total' }, rest: true },
    },
    hours: { ...orders, by: 'hourOfWeek', _count: true },
  } as const
  return pick<(typeof panels)[keyof typeof panels]>(panels, 'panel', panel)
}

/** A panel's rows, as plain JSON. */
export async function report(query: URLSearchParams) {
  const rows = await prisma.order.series(
    argumentsOf(query.get('panel') ?? 'revenue', readChoice(query)),
  )
  return rows.toPlain()
}

/** The call behind a panel, and the SQL that it sends. */
export async function source(query: URLSearchParams) {
  const choice = readChoice(query)
  const args = argumentsOf(query.get('panel') ?? 'revenue', choice)
  const type = choice.period instanceof Span ? 'Span' : 'Period'
  const parsing = `${type}.parse(${inspect(choice.text)}, ${inspect(choice.settings)})`
  const lines = Object.entries(args)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `  ${name}: ${name === 'period' ? parsing : inspect(value)},`)
  return {
    call: ['prisma.order.series({', ...lines, '})'].join('\n'),
    sql: await sqlOf(() => report(query)),
  }
}
