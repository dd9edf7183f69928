import { dateTimeText, orderedPlaceholders, quoteWith } from '../../syntax'

const QUOTED = /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--[^\n]*|\/\*.*?\*\//

export const placeholders = /* @__PURE__ */ orderedPlaceholders(QUOTED)

export const quote = (name: string): string => quoteWith('"', name)

/** An OFFSET keeps SQLite from copying a subquery's expressions to each place that uses them. */
export const ONCE = 'LIMIT -1 OFFSET 0'

export const asText = (value: string): string => `CAST(${value} AS TEXT)`

/** A Date as drivers bind it in text. */
export const boundText = (time: number): string => `${dateTimeText(time, 'T')}+00:00`

/** Older versions round `.9999` up into the next second. This is computed once for a statement. */
export const KEEPS_THE_SECOND = "julianday('00:00:00.9999') < julianday('00:00:01')"
