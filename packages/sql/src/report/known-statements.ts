// A plan that is read again mostly needs the same statement, with other values in its filter.
import { memoize } from '@period-orm/core/internal/support'
import type { Plan } from '@period-orm/report/plan'
import { plainTraitsOf } from '@period-orm/report/values'
import type { TimeColumn } from '../storage'
import { type Parameter, type Sql, withTextsJoined } from '../syntax'
import { type Instant, localClockOf } from './instants'
import { type Reading, timeFields } from './scope'
import type { Statement } from './statement'
import type { Circumstances } from './strategy'

const MOST_FOR_A_PLAN = 16
const LONGEST_KEY = 8000

/** Stands for a value of the ORM's SELECT, so that a kept statement holds nobody's values. */
class Blank {
  constructor(readonly position: number) {}
}

type Entries = (key: string) => { statement?: Statement }

const knownByPlan = /* @__PURE__ */ new WeakMap<Plan, Entries>()

const newEntries = (): Entries => memoize(MOST_FOR_A_PLAN, () => ({}))

/** All but its clock, which is UTC's. */
function described(column: TimeColumn): unknown {
  const { kind, integers, fractionDigits, beyondYear9999, holdsInfinity, storage } = column
  return [kind, integers, fractionDigits, beyondYear9999, holdsInfinity, storage]
}

/** Undefined where a statement depends on more than text can hold: a clock, the shards, or bound values. */
function keyOf(
  reading: Reading,
  select: Sql,
  known: Circumstances,
  instants: ReadonlyMap<string, Instant>,
): string | undefined {
  const { dialect, columns, abilities, rows } = reading
  const times = timeFields(reading).map(({ column }) => column)
  const hasOwnSelects = Object.keys(rows.segmentSelects ?? {}).length > 0
  if (known.isSharded || hasOwnSelects || times.some(localClockOf)) return undefined
  const key = JSON.stringify([
    dialect.title,
    select,
    times.map(described),
    columns.all().map(({ field }) => plainTraitsOf(field)),
    known,
    Object.entries(abilities).map(([name, ability]) => ability && name),
    [...instants],
  ])
  return key.length > LONGEST_KEY ? undefined : key
}

/** Gives what `write` makes of a reading, or has made of a like one. The statement may have no checks. */
export async function knownStatement(
  reading: Reading,
  known: Circumstances,
  instants: ReadonlyMap<string, Instant>,
  write: (reading: Reading) => Promise<Statement>,
): Promise<Statement> {
  const { plan, rows } = reading
  const entryOf = knownByPlan.get(plan)
  if (!entryOf) {
    // Many plans are read only once.
    knownByPlan.set(plan, newEntries())
    return write(reading)
  }
  const given = [...new Set(rows.select.filter((part) => typeof part !== 'string'))]
  const blanks = new Map(
    given.map((part, at): [Parameter, Parameter] => [part, { value: new Blank(at) }]),
  )
  const select = rows.select.map((part) => (typeof part === 'string' ? part : blanks.get(part)!))
  const key = keyOf(reading, select, known, instants)
  if (key === undefined) return write(reading)

  const entry = entryOf(key)
  if (!entry.statement) {
    const written = await write({ ...reading, rows: { ...rows, select } })
    entry.statement = { ...written, sql: withTextsJoined(written.sql) }
  }
  const sql = entry.statement.sql.map((part) =>
    typeof part !== 'string' && part.value instanceof Blank ? given[part.value.position]! : part,
  )
  return { ...entry.statement, sql }
}
