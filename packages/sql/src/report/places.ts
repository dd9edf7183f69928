// A row of a table may count in several rows of a window: because it lasts, or the window slides.
// The window's time is cut into pieces, and each piece leads to a run of places. A row of the table
// goes from the first place of its first piece to the last place of its last.
import { cellsOf, type Window } from '@period-orm/report/plan'
import { compareCuts, type Stretch, stretchOf } from '../syntax'

/** Time that the rows from `row` through `through` all have. */
export interface Piece {
  readonly stretch: Stretch
  readonly row: number
  readonly through: number
}

/** Where the pieces of a window lead. */
export interface Places {
  readonly pieces: readonly Piece[]
  /** By piece, its first and last place. */
  readonly first: readonly number[]
  readonly last: readonly number[]
  /** By place, the window's row. */
  readonly rows: readonly number[]
  /** By place, the latest earlier piece that leads to the same row, or -1. Unset if no row has two places. */
  readonly previous?: readonly number[] | undefined
}

/** Whether one piece ends just where another starts. */
export const touches = (before: Piece | undefined, { stretch }: Piece): boolean =>
  before !== undefined && compareCuts(before.stretch[1], stretch[0]) === 0

/** A window's pieces, in the order of time. */
export function piecesOf(window: Window): Piece[] {
  const pieces: Piece[] = []
  for (const { row, through = row, ranges } of cellsOf(window)) {
    for (const range of ranges) {
      const [before, piece] = [pieces.at(-1), { stretch: stretchOf(range), row, through }]
      if (before?.row === row && before.through === through && touches(before, piece))
        pieces[pieces.length - 1] = { ...before, stretch: [before.stretch[0], piece.stretch[1]] }
      else pieces.push(piece)
    }
  }
  return pieces
}

/** Whether no piece leads to an earlier row than the one before it, as those of a cycle do. */
export const moveForward = (pieces: readonly Piece[]): boolean =>
  pieces.every(({ row, through }, at) => {
    const before = pieces[at - 1]
    return !before || (before.row <= row && before.through <= through)
  })

/** Whether pieces that share a row also share their last, as those of a running total do. */
export function shareOnlyWithTheirEnd(pieces: readonly Piece[]): boolean {
  const sorted = [...pieces].sort((a, b) => a.through - b.through || a.row - b.row)
  return sorted.every(({ row, through }, at) => {
    const before = sorted[at - 1]
    return !before || before.through === through || before.through < row
  })
}

/** One place for each row that has any time. */
export function placesByRow(pieces: readonly Piece[]): Places {
  const rows: number[] = []
  const places = new Map<number, number>()
  for (const { row, through } of [...pieces].sort((a, b) => a.row - b.row)) {
    for (let next = Math.max(row, (rows.at(-1) ?? -1) + 1); next <= through; next++)
      places.set(next, rows.push(next) - 1)
  }
  return {
    pieces,
    first: pieces.map(({ row }) => places.get(row) ?? 0),
    last: pieces.map(({ through }) => places.get(through) ?? 0),
    rows,
  }
}

/** One place for each row of each piece. Unless the window slides, a place is then a piece. */
export function placesByPiece(pieces: readonly Piece[]): Places {
  const [first, last, rows, previous]: [number[], number[], number[], number[]] = [[], [], [], []]
  const latest = new Map<number, number>()
  pieces.forEach(({ row, through }, piece) => {
    first.push(rows.length)
    for (let next = row; next <= through; next++) {
      rows.push(next)
      previous.push(latest.get(next) ?? -1)
      latest.set(next, piece)
    }
    last.push(rows.length - 1)
  })
  return { pieces, first, last, rows, previous: latest.size < rows.length ? previous : undefined }
}
