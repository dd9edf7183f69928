// SQLite has no date type. Prisma compares a column with ISO text or with milliseconds, depending on
// the driver, while the column may also hold the other form, or the `2024-03-01 00:00:00` of
// `CURRENT_TIMESTAMP`. No filter that Prisma can send is right for them all, so we look for the rows
// that the comparison would misjudge, and name them by their keys.
import type { ColumnRange } from '@period-orm/core/internal/columns'
import { DAY } from '@period-orm/core/internal/time'
import { ask, type Database, type Row } from '../client/database'
import type { Transaction } from '../client/internals'
import type { Node } from '../filters/find-periods'
import type { Placed } from '../filters/place-ranges'
import { boundsOf, complement, hull, lowerOf, upperOf } from '../filters/ranges'
import { adapterError } from '../messages'
import { FIRST_INSTANT, LAST_INSTANT } from '../schema/time-column'
import type { Field } from '../schema/types'
import { quote } from '../sql/identifiers'

/** How a driver binds a Date. */
export type StoredForm = 'text' | 'number'

/** The most rows in another form that are read, and the most that are named in a filter. */
const MAX_CANDIDATES = 10_000
const MAX_EXCEPTIONS = 400

const KEY_TYPES: Record<string, (text: string) => unknown> = { Int: Number, BigInt, String }
const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:\d\d)?)?$/

const forms = /* @__PURE__ */ new WeakMap<Database, StoredForm>()

async function boundForm(database: Database, transaction?: Transaction): Promise<StoredForm> {
  if (!forms.has(database)) {
    const [row] = await ask(database, transaction, 'SELECT typeof(?) AS form', [new Date(0)])
    forms.set(database, row!.form === 'text' ? 'text' : 'number')
  }
  return forms.get(database)!
}

/** Makes each filter right for every form in its column, or refuses with the SQL that converts it. */
export async function allowForStoredForms(
  database: Database,
  transaction: Transaction | undefined,
  dated: Placed[],
): Promise<void> {
  for (const placed of dated) {
    placed.ranges = halfOpenRanges(placed.ranges)
    if (boundsOf(placed.ranges).length === 0) continue
    const form = await boundForm(database, transaction)
    const key = keyOf(placed)
    const rows = await candidates(database, transaction, placed, form, key)
    const misjudged = rows.filter((row) => isIn(placed, row) !== comparesIn(placed, row, form))
    if (rows.length > MAX_CANDIDATES) throw refusal(placed, form)
    if (misjudged.length === 0) continue
    // An earlier query of a batch may change those rows before this one runs.
    const canName = key.length > 0 && !placed.grouped && !transaction?.index
    if (!canName || misjudged.length > MAX_EXCEPTIONS) throw refusal(placed, form)
    const keys = (inside: boolean): Node[] =>
      misjudged
        .filter((row) => isIn(placed, row) === inside)
        .map((row) =>
          Object.fromEntries(
            key.map((f, i) => [f.name, KEY_TYPES[f.type]!(row[`k${i}`] as string)]),
          ),
        )
    placed.exceptions = { missed: keys(true), extra: keys(false) }
  }
}

/** Text that ends in `Z` sorts after the same instant with `+00:00`, so only `>=` and `<` are safe. */
export function halfOpenRanges(ranges: ColumnRange[]): ColumnRange[] {
  return ranges.flatMap(({ gt, lte, ...range }: ColumnRange): ColumnRange[] => {
    if (gt === LAST_INSTANT) return []
    if (gt !== undefined) range.gte = gt + 1
    if (lte !== undefined && lte < LAST_INSTANT) range.lt = lte + 1
    return [range]
  })
}

function keyOf({ column: { model } }: Placed): Field[] {
  const unique = [...model.fields.values()].filter((field) => field.unique && !field.optional)
  const key = model.key.length
    ? model.key.map((name) => model.fields.get(name)!)
    : unique.slice(0, 1)
  return key.every((field) => field.type in KEY_TYPES) ? key : []
}

/** Text bounds around every form of the times in a range. Offsets keep text within a day of its instant. */
export function textAround(range: ColumnRange): [from: string, to: string] {
  const [lower = -Infinity, upper = Infinity] = [lowerOf(range), upperOf(range)]
  return [
    lower - DAY > FIRST_INSTANT ? isoText(lower - DAY).slice(0, 10) : '',
    upper + 2 * DAY < LAST_INSTANT ? isoText(upper + 2 * DAY).slice(0, 10) : '~',
  ]
}

/** The rows in another form that lie where the comparison could go wrong. An index serves this. */
function candidates(
  database: Database,
  transaction: Transaction | undefined,
  { column: { model, field }, ranges }: Placed,
  form: StoredForm,
  key: Field[],
): PromiseLike<Row[]> {
  const column = quote('sqlite', field.column)
  // Every number sorts before all text, so the other form is matched entirely or not at all.
  const matchesOtherForm =
    (form === 'text' ? lowerOf(ranges[0]!) : upperOf(ranges.at(-1)!)) === undefined
  const doubtful = hull(matchesOtherForm ? complement(ranges) : ranges)
  const bounds = boundsOf(ranges)
  const edges = bounds.length > 8 ? [{ gte: bounds[0]!, lt: bounds.at(-1)! }] : bounds.map(point)
  const windows =
    form === 'text'
      ? [
          [lowerOf(doubtful) ?? -Number.MAX_VALUE, upperOf(doubtful) ?? ''],
          ...edges.map(textAround),
        ]
      : [textAround(doubtful)]
  const inWindow = windows.map(() => `${column} >= ? AND ${column} < ?`).join(' OR ')
  const isOwnText = `${column} GLOB '????-??-??T??:??:??.???*' AND (${column} GLOB '*+00:00' OR ${column} GLOB '*Z')`
  const keys = key.map((part, i) => `, CAST(${quote('sqlite', part.column)} AS TEXT) AS k${i}`)
  const sql =
    `SELECT typeof(${column}) AS form, CAST(${column} AS TEXT) AS value${keys.join('')} ` +
    `FROM ${quote('sqlite', model.dbName)} WHERE (${inWindow})` +
    `${form === 'text' ? ` AND NOT (${isOwnText})` : ''} LIMIT ${MAX_CANDIDATES + 1}`
  return ask(database, transaction, sql, windows.flat())
}

const point = (bound: number): ColumnRange => ({ gte: bound, lt: bound })

const isoText = (instant: number): string => new Date(instant).toISOString().replace('Z', '+00:00')

/** The instant of a stored value, cast to text. A time with no offset is UTC, as SQLite writes it. */
export function storedInstant(value: string): number {
  const [, day, time = '00:00', offset = 'Z'] = TIME.exec(value) ?? []
  return day ? Date.parse(`${day}T${time}${offset}`) : Number(value || NaN)
}

function isIn({ ranges }: Placed, { value }: Row): boolean {
  const instant = storedInstant(value as string)
  return ranges.some(({ gte = -Infinity, lt = Infinity }) => instant >= gte && instant < lt)
}

/** Whether SQLite's comparison puts the row in the ranges. */
function comparesIn({ ranges }: Placed, row: Row, form: StoredForm): boolean {
  const isAtLeast = (bound: number): boolean =>
    row.form === 'text' && (form === 'number' || (row.value as string) >= isoText(bound))
  return ranges.some(
    ({ gte, lt }) => (gte === undefined || isAtLeast(gte)) && (lt === undefined || !isAtLeast(lt)),
  )
}

function refusal({ column: { name, model, field }, locale }: Placed, form: StoredForm): Error {
  const column = quote('sqlite', field.column)
  const asText = (time: string): string => `strftime('%Y-%m-%dT%H:%M:%f+00:00', ${time})`
  const converted =
    form === 'text'
      ? `iif(typeof(${column}) = 'text', ${asText(column)}, ${asText(`${column} / 1000.0, 'unixepoch'`)})`
      : `iif(typeof(${column}) = 'text', CAST(round(unixepoch(${column}, 'subsec') * 1000) AS INTEGER), ${column})`
  const sql = `UPDATE ${quote('sqlite', model.dbName)} SET ${column} = coalesce(${converted}, ${column})`
  return adapterError('mixedForms', { column: name, sql }, locale)
}
