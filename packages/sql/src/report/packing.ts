// A driver and an ORM spend more on each cell of a result than we spend on its bucket. So a long
// result that is all numbers travels as a few texts.
import type { RawRow } from '../syntax'
import type { Reading } from './scope'

// Cloudflare D1 takes 2 MB in a row, and SQLite limits the depth of an expression.
const MOST_CELLS = 30_000
const MOST_COLUMNS = 50
const LEAST_ROWS = 100
/** Where only some servers can join texts, that needs a table on disk, and a question the first time. */
export const LEAST_ROWS_TO_ASK = 1000

/** The one item of a SELECT, which is named `packed`, and what follows its FROM. */
export interface Packing {
  readonly item: string
  readonly groupBy: string
}

/** Packs a result that has a `slot` and at most so many rows. Undefined where it would not pay. */
export function packingOf(
  { dialect, abilities }: Reading,
  columns: readonly { readonly sql: string }[],
  rows: number,
): Packing | undefined {
  const joinTexts = dialect.joinTexts ?? (rows >= LEAST_ROWS_TO_ASK && abilities.joinTexts)
  if (!joinTexts || rows < LEAST_ROWS || columns.length > MOST_COLUMNS) return undefined
  const size = Math.floor((dialect.mostJoinedCells ?? MOST_CELLS) / columns.length)
  return {
    item: `${joinTexts(columns.map(({ sql }) => `COALESCE(${sql}, '')`))} AS packed`,
    groupBy: rows > size ? ` GROUP BY part, slot - slot % ${size}` : '',
  }
}

/** The rows that were packed, whose columns have these aliases. */
export function unpack(result: readonly RawRow[], aliases: readonly string[]): RawRow[] {
  const rows: RawRow[] = []
  // Filling a copy is quicker than adding members.
  const blank = Object.fromEntries(aliases.map((alias) => [alias, null]))
  for (const { packed } of result) {
    const cells = typeof packed === 'string' ? packed.split('|') : []
    for (let at = 0; at < cells.length;) {
      const row: Record<string, unknown> = { ...blank }
      for (const alias of aliases) row[alias] = cells[at++] || null
      rows.push(row)
    }
  }
  return rows
}
