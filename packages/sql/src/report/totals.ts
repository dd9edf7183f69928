// Each kind of total: how it is computed, sent to the driver and read back.
import { UnsupportedColumnError } from '@period-orm/core'
import { isOwnValue, type Total } from '@period-orm/report/plan'
import { addDecimals, isMissing, isNumeric } from '@period-orm/report/values'
import type { Abilities, Dialect } from '../dialects'
import { say } from '../messages'
import type { Selected } from './columns'
import type { Scope } from './scope'
import type { ReportField } from './source'

/** Stands for the milliseconds of an open side. No sum of real durations comes near it. */
export const ENDLESS = 1e24

/** A total's field, if it has one. */
interface Subject extends Selected {
  readonly dialect: Dialect
  readonly locale: string
}

/** The rows that a total is computed over. */
export interface Over {
  /** The total's own alias, which starts the names of any columns that it adds. */
  readonly alias: string
  /** What the rows are grouped by. */
  readonly keys: string
  /** A value where the row counts, and else NULL. */
  readonly counted: (value: string) => string
  /** Columns that order the rows in time. */
  readonly order: readonly string[]
  /** Whether the total is compared in SQL, and so must be a number there. */
  readonly isScore: boolean
  readonly abilities: Abilities
}

/** An aggregate, and the columns that its rows need before they are grouped. */
export interface Aggregate {
  readonly sql: string
  readonly windows?: readonly string[]
}

interface Kind<Of extends Total = Total> {
  aggregate(subject: Subject, over: Over, total: Of): Aggregate
  /** The SQL that sends it to the driver. */
  shown(subject: Subject, value: string): string
  /** Its place in a tally. Never called with NULL. Default: what the driver gave. */
  read?(subject: Subject, raw: unknown): unknown
  /** The aggregate that joins it with the same total of other rows. */
  readonly joinedBy?: 'SUM' | 'MIN' | 'MAX'
  /** What its rows must have besides its field: their order in time, or their part in the bucket. */
  readonly needs?: 'order' | 'overlap'
}

/** The SQL that sends a value of a field to the driver. */
export function shownValue(dialect: Dialect, field: ReportField, value: string): string {
  return field.travelsAsText ? dialect.asText(value, field.family) : value
}

/** A value of a field as the ORM would show it. */
export function readValue(field: ReportField, raw: unknown): unknown {
  if (isMissing(raw)) return null
  return field.read ? field.read(raw) : raw
}

const summandOf = ({ dialect, alias, field }: Subject): string =>
  dialect.summand(alias, field.family)

const A_COUNT: Pick<Kind, 'shown' | 'read'> = {
  shown: ({ dialect }, value) => dialect.asText(value),
  read: (_, raw) => Number(raw),
}

const AN_OWN_VALUE: Pick<Kind, 'shown' | 'read'> = {
  shown: ({ dialect, field }, value) =>
    isNumeric(field) ? dialect.asText(value, field.family) : shownValue(dialect, field, value),
  read: ({ field }, raw) => (isNumeric(field) ? raw : readValue(field, raw)),
}

const extreme = (end: 'MIN' | 'MAX'): Kind => ({
  ...AN_OWN_VALUE,
  aggregate: ({ dialect, alias, field }, { counted }) => ({
    sql: `${end}(${counted(dialect.comparable(alias, field.family, true))})`,
  }),
  joinedBy: end,
})

const atEnd = (direction: 'ASC' | 'DESC'): Kind => ({
  ...AN_OWN_VALUE,
  aggregate({ dialect, alias: column, field: { family } }, { alias, keys, counted, order }) {
    const value = counted(
      dialect.comparable(dialect.comparable(column, family, false), family, true),
    )
    // Without a primary key, the value itself breaks a tie.
    const terms = order.length > 1 ? order : [...order, value]
    const sorted = [`${value} IS NULL`, ...terms.map((term) => `${term} ${direction}`)].join(', ')
    return {
      sql: dialect.soleValue(value, `${alias}_rank = 1`),
      windows: [`ROW_NUMBER() OVER (PARTITION BY ${keys} ORDER BY ${sorted}) AS ${alias}_rank`],
    }
  },
  needs: 'order',
})

const NUMBER = /^[-+]?((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|NaN|Inf(inity)?)$/i

/** A raw column may hold intervals, times or money, whose sums are no numbers. */
function checkedSum({ name, field, locale }: Subject, sum: unknown): unknown {
  if (field.type !== 'unknown' || NUMBER.test(String(sum))) return sum
  // A sum of floats has no exact digits to keep.
  if (String(sum).endsWith('~')) return Number(String(sum).slice(0, -1).replace(/Inf$/, 'Infinity'))
  throw new UnsupportedColumnError(
    say(locale, 'sqlSumIsNoNumber', { field: name, value: String(sum) }),
  )
}

function prorated(subject: Subject, { counted, isScore }: Over): Aggregate {
  const { dialect, alias, field } = subject
  // A row of no length has all its value at its one moment.
  const hasLength = 'row_to > row_from'
  const length = `CASE WHEN ${hasLength} THEN row_to - row_from ELSE 1 END`
  const from = `CASE WHEN ${hasLength} THEN part_from - row_from ELSE 0 END`
  const to = `CASE WHEN ${hasLength} THEN part_to - row_from ELSE 1 END`
  if (field.type === 'exact' && !(isScore && dialect.floatDecimals)) {
    const value = counted(dialect.asExact(alias, 'decimal'))
    return { sql: dialect.sumOfShares({ value, from, to, length }) }
  }
  const [part, whole] = [`(${to} - ${from})`, length].map((each) =>
    dialect.asFloat(each, 'decimal'),
  )
  return { sql: `SUM(${counted(dialect.asFloat(alias, field.family))} * (${part} / ${whole}))` }
}

const withoutTrailingZeros = (text: string): string =>
  text.includes('.') ? text.replace(/\.?0*$/, '') : text

const KINDS: { readonly [Name in Total['kind']]: Kind<Total & { kind: Name }> } = {
  rows: {
    ...A_COUNT,
    aggregate: (_, { counted }) => ({
      sql: counted('1') === '1' ? 'COUNT(*)' : `COUNT(${counted('1')})`,
    }),
    joinedBy: 'SUM',
  },
  count: {
    ...A_COUNT,
    aggregate: ({ alias }, { counted }) => ({ sql: `COUNT(${counted(alias)})` }),
    joinedBy: 'SUM',
  },
  distinct: {
    ...A_COUNT,
    aggregate: ({ dialect, alias, field }, { counted }) => ({
      sql: `COUNT(DISTINCT ${counted(dialect.comparable(alias, field.family, false))})`,
    }),
  },
  sum: {
    aggregate(subject, { counted, isScore }) {
      const value = counted(summandOf(subject))
      const isUnknown = subject.field.type === 'unknown' && !isScore
      return { sql: isUnknown ? subject.dialect.sumOfUnknown(value) : `SUM(${value})` }
    },
    shown: ({ dialect, field }, value) => dialect.sumAsText(value, field.family),
    read: checkedSum,
    joinedBy: 'SUM',
  },
  min: /* @__PURE__ */ extreme('MIN'),
  max: /* @__PURE__ */ extreme('MAX'),
  first: /* @__PURE__ */ atEnd('ASC'),
  last: /* @__PURE__ */ atEnd('DESC'),
  percentile: {
    aggregate(subject, { alias, keys, counted, isScore, abilities }, { fraction }) {
      const { percentiles = subject.dialect.percentiles, listedPercentile } = abilities
      const value = counted(summandOf(subject))
      if (listedPercentile && !isScore) return { sql: listedPercentile(value, fraction) }
      // Percentiles of one field share their columns.
      const { at, windows } = percentiles(value, keys, `${alias.split('_')[0]}_${subject.alias}`)
      return { sql: at(fraction), windows }
    },
    shown: ({ dialect }, value) => dialect.asText(value, 'float'),
    read(_, raw) {
      const [share = 0, low, high = low] = String(raw).split(',').map(Number)
      if (low === undefined || high === undefined) return raw
      return share === 0 ? high : low + (high - low) * share
    },
  },
  duration: {
    aggregate: ({ dialect }, { counted }) => ({
      sql: `SUM(${counted(dialect.greatest('part_to - part_from', '0'))})`,
    }),
    shown: ({ dialect }, value) => dialect.sumAsText(value, 'float'),
    read: (_, raw) => (Number(raw) > ENDLESS / 2 ? Infinity : raw),
    needs: 'overlap',
  },
  prorated: {
    aggregate: prorated,
    shown: ({ dialect, field }, value) =>
      field.type === 'exact' ? dialect.asText(value) : dialect.sumAsText(value, 'float'),
    read: ({ field }, raw) =>
      field.type === 'exact'
        ? withoutTrailingZeros(String(raw).split('+').reduce(addDecimals, '0'))
        : raw,
    needs: 'overlap',
  },
}

const NO_FIELD: Selected = {
  name: '',
  alias: '',
  field: { type: 'integer', family: 'bigint' },
  formula: undefined,
}

/** What holds for all totals of one kind. */
export const traitsOf = ({ kind }: Pick<Total, 'kind'>): Pick<Kind, 'joinedBy' | 'needs'> =>
  KINDS[kind]

/** One total in a report's statements. */
export interface TotalSql {
  aggregate(over: Over): Aggregate
  shown(value: string): string
  read(raw: unknown): unknown
  /** The alias of its field, if the driver gets one of that field's own values and not a number of ours. */
  readonly shows: string | undefined
}

/** How a total is computed, sent and read. */
export function totalSql({ dialect, columns, need }: Scope, total: Total): TotalSql {
  const kind: Kind = KINDS[total.kind]
  const selected = total.field === undefined ? NO_FIELD : columns.value(total.field)
  const subject = { dialect, locale: need.locale, ...selected }
  return {
    aggregate: (over) => kind.aggregate(subject, over, total),
    shown: (value) => kind.shown(subject, value),
    read: (raw) => (isMissing(raw) ? null : kind.read ? kind.read(subject, raw) : raw),
    shows: isOwnValue(total) && !isNumeric(selected.field) ? selected.alias : undefined,
  }
}
