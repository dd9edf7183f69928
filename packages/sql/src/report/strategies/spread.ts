// The strategy for any total of rows that count in several buckets: each row is repeated for each.
import { compose, type Cut, type Sql } from '../../syntax'
import { inputsOf, joinedBy, totalsBy } from '../grouping'
import { lookUp } from '../look-up'
import { moveForward, piecesOf, type Places, placesByPiece, placesByRow } from '../places'
import type { Reading, Task, Totals } from '../scope'
import { ENDLESS } from '../totals'
import { needsOverlap, pieceColumns, placeRange, rowsInPieces } from './reach'

function placesFor({ plan }: Reading, task: Task): Places {
  const pieces = piecesOf(task.window)
  const isByRow = !plan.lasting || (moveForward(pieces) && !needsOverlap(task))
  return isByRow ? placesByRow(pieces) : placesByPiece(pieces)
}

/** How many pieces past its first a row can still find a row of the window that it was not in. */
function longestReturn({ previous = [], first, last }: Places): number {
  let longest = 0
  first.forEach((from, piece) => {
    for (let place = from; place <= (last[piece] ?? 0); place++)
      longest = Math.max(longest, piece - (previous[place] ?? -1) - 1)
  })
  return longest
}

function overlapItems({ dialect, rows }: Reading, { pieces }: Places, place: string): string[] {
  const scale = rows.column.kind === 'unixSeconds' ? 1000 : 1
  const millis = ({ at }: Cut): number =>
    Math.max(-ENDLESS, Math.min(Math.round(at * scale), ENDLESS))
  const edge = (side: 0 | 1): string =>
    lookUp(
      dialect,
      pieces.map(({ stretch }) => millis(stretch[side])),
      place,
    )
  return [
    'row_from',
    'row_to',
    `${dialect.greatest('row_from', edge(0))} AS part_from`,
    `${dialect.least('row_to', edge(1))} AS part_to`,
  ]
}

/** Repeats `rows`, which have `columns`, for each of their places. Adds `k`, and perhaps `is_new`. */
function repeated(
  reading: Reading,
  task: Task,
  places: Places,
  rows: Sql,
  columns: readonly string[],
): Sql {
  const { dialect, plan } = reading
  const { first, last, previous } = places
  const isTimed = needsOverlap(task)
  const lastPiece =
    previous && !isTimed
      ? dialect.least('last_piece', `first_piece + ${longestReturn(places)}`)
      : undefined
  const { from, through } = placeRange(reading, places, lastPiece)
  const reaching = dialect.materialized(
    compose`SELECT piece_rows.*, ${from} AS first_place, ${through} AS last_place FROM (${rows}) AS piece_rows`,
  )
  const most = plan.lasting
    ? places.rows.length
    : first.reduce((longest, place, at) => Math.max(longest, (last[at] ?? 0) - place + 1), 1)
  const { join, number } = dialect.eachNumber('first_place', 'last_place', most)
  const items = [
    `CASE WHEN ${number} < 0 THEN ${number} ELSE ${lookUp(dialect, places.rows, number)} END AS k`,
    ...(previous
      ? [`(${number} < 0 OR ${lookUp(dialect, previous, number)} < first_piece) AS is_new`]
      : []),
    ...(isTimed ? overlapItems(reading, places, number) : []),
    ...columns,
  ]
  return compose`SELECT ${items.join(', ')} FROM (${reaching}) AS reaching_rows${join}`
}

/** Repeats each row, and then totals them. */
export function spreadRows(reading: Reading, task: Task): Totals {
  const { wanted, grouping } = task
  const places = placesFor(reading, task)
  const columns = [...grouping.keys, ...inputsOf(reading, wanted)]
  const rows = repeated(reading, task, places, rowsInPieces(reading, task, places), columns)
  const isNew = places.previous && 'is_new'
  return {
    select: totalsBy(reading, ['k', ...grouping.keys], wanted, rows, { isNew }),
    wanted,
    slot: 'k',
  }
}

/** Totals the rows that share their pieces, and repeats only those totals. All must be of a kind that joins. */
export function spreadTotals(reading: Reading, task: Task): Totals {
  const { wanted, grouping } = task
  const places = placesFor(reading, task)
  const keyed = rowsInPieces(reading, task, places)
  const parts = totalsBy(reading, [...pieceColumns(reading), ...grouping.keys], wanted, keyed)
  const rows = repeated(reading, task, places, parts, [
    ...grouping.keys,
    ...wanted.map(({ alias }) => alias),
  ])
  const from = compose`(${rows}) AS repeated_rows${places.previous ? ' WHERE is_new' : ''}`
  return { select: joinedBy(reading, ['k', ...grouping.keys], wanted, from), wanted, slot: 'k' }
}
