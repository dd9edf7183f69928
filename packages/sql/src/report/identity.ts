// What a cache must know to tell the rows of one report from those of another.
import { SEASONS } from '../dialects'
import type { TimeColumn } from '../storage'
import { type Sql, toTemplate } from '../syntax'
import { type Scope, timeFields } from './scope'

/** Winter and summer, in years far enough apart to tell zones with different pasts. */
const INSTANTS = /* @__PURE__ */ [0, 10, 20, 40].flatMap((years) =>
  SEASONS.map((instant) => instant - years * 31_557_600_000),
)

const described = ({ kind, storage }: TimeColumn): unknown => [
  kind,
  'clock' in storage ? { ...storage, clock: INSTANTS.map(storage.clock) } : storage,
]

const written = (select: Sql | undefined): unknown => select && toTemplate(select)

/** All that decides which rows are read, and what their times mean. Undefined if nothing may be kept. */
export async function identityOf(scope: Scope): Promise<unknown> {
  const { rows, need } = scope
  const database = rows.inTransaction === false && (await rows.catalog.databaseName(rows.run))
  if (!database) return undefined
  return [
    database,
    rows.setUp,
    written(rows.select),
    need.question.segments.map((alias) => written(rows.segmentSelects?.[alias])),
    timeFields(scope).map(({ column }) => described(column)),
  ]
}
