/** A bound value. The same object in two places is one parameter. */
export interface Parameter {
  readonly value: unknown
}

/** A statement, or a part of one: text and bound values in order, so that parts nest freely. */
export type Sql = readonly (string | Parameter)[]

/** A row as the driver gives it. */
export type RawRow = Readonly<Record<string, unknown>>

/** Runs a statement. `columns` are all those of its result, where the caller has more to say of them. */
export type Run = (
  statement: Sql,
  columns?: readonly { readonly alias: string }[],
) => PromiseLike<readonly RawRow[]>

/** Gives the SQL that stands for a time or number that we computed. */
export type Bind = (value: string | number) => string

// A report nests parts many levels deep, and `flat` would take a tenth of its time.
function append(sql: (string | Parameter)[], part: string | Sql): void {
  if (typeof part !== 'string') for (const each of part) sql.push(each)
  else if (part !== '') sql.push(part)
}

/** Joins text and parts. A string that is put in is SQL, not a value. */
export function compose(texts: TemplateStringsArray, ...parts: (string | Sql)[]): Sql {
  const sql: (string | Parameter)[] = []
  for (let index = 0; index < texts.length; index++) {
    append(sql, texts[index] ?? '')
    append(sql, parts[index] ?? '')
  }
  return sql
}

/** Parts with a separator between them. */
export function joinSql(parts: readonly (string | Sql)[], separator: string): Sql {
  const sql: (string | Parameter)[] = []
  parts.forEach((part, index) => {
    if (index > 0) append(sql, separator)
    append(sql, part)
  })
  return sql
}

/** The same SQL in as few parts as can be. */
export function withTextsJoined(sql: Sql): Sql {
  const { strings } = toTemplate(sql)
  const parameters = sql.filter((part) => typeof part !== 'string')
  return strings.flatMap((text, index) => [text, ...parameters.slice(index, index + 1)])
}

/** A value as a bound parameter. */
export function bound(value: unknown): Sql {
  return [{ value }]
}

/** Writes a value into the statement. Only for times and numbers that we computed. */
export const literal: Bind = (value) => {
  if (typeof value === 'string') return `'${value}'`
  // Past 2 ** 53, `String` writes zeros for the last digits.
  return String(Number.isInteger(value) ? BigInt(value) : value)
}

/** No name in a schema can hold it. */
const MARK = '\0'

/** The SQL that `write` gives. Databases limit parameters, so those past `most` become literals. */
export function withBoundValues(write: (bind: Bind) => string, most = 1000): Sql {
  const values: unknown[] = []
  const text = write((value) =>
    values.length < most ? `${MARK}${values.push(value) - 1}${MARK}` : literal(value),
  )
  return text.split(MARK).map((piece, index) => (index % 2 ? { value: values[+piece] } : piece))
}

/** The texts around each value, as a template tag gets them. */
export function toTemplate(sql: Sql): { strings: string[]; values: unknown[] } {
  const strings: string[] = []
  const values: unknown[] = []
  let text = ''
  for (const part of sql) {
    if (typeof part === 'string') text += part
    else {
      strings.push(text)
      values.push(part.value)
      text = ''
    }
  }
  return { strings: [...strings, text], values }
}

/** The reverse of `toTemplate`. */
export function fromTemplate(strings: readonly string[], values: readonly unknown[]): Sql {
  return strings.flatMap((text, index) =>
    index < values.length ? [text, { value: values[index] }] : [text],
  )
}

// Cloudflare D1 allows no more terms in one compound SELECT.
const MOST_TERMS = 5

/** The rows of all these SELECTs. */
export function unionAll(selects: readonly Sql[]): Sql {
  if (selects.length <= MOST_TERMS) return joinSql(selects, ' UNION ALL ')
  const size = Math.ceil(selects.length / MOST_TERMS)
  const terms: Sql[] = []
  for (let index = 0; index < selects.length; index += size) {
    terms.push(compose`SELECT * FROM (${unionAll(selects.slice(index, index + size))}) AS terms`)
  }
  return unionAll(terms)
}
