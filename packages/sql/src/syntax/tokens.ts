import { type Parameter, type Sql, toTemplate } from './sql'

/** A statement as a driver takes it. */
export interface DriverSql {
  readonly text: string
  readonly values: unknown[]
}

/** How a database marks parameters. */
export interface Placeholders {
  /** Takes apart a statement that an ORM wrote. */
  read(text: string, values: readonly unknown[]): Sql
  write(sql: Sql): DriverSql
}

/** Splits `text` at the placeholders, which `pattern` captures; its other matches are skipped. */
function splitAt(text: string, pattern: RegExp, parameter: (mark: string) => Parameter): Sql {
  const parts: (string | Parameter)[] = []
  let from = 0
  for (const { index, groups } of text.matchAll(pattern)) {
    const mark = groups?.placeholder
    if (mark === undefined) continue
    parts.push(text.slice(from, index), parameter(mark))
    from = index + mark.length
  }
  return [...parts, text.slice(from)]
}

/** `$1`, `$2`. `quoted` matches the strings, names and comments in which they mean nothing. */
export function numberedPlaceholders(quoted: RegExp): Placeholders {
  const pattern = new RegExp(`${quoted.source}|(?<![\\w$])(?<placeholder>\\$\\d+)`, 'gs')
  return {
    read(text, values) {
      const parameters = values.map((value) => ({ value }))
      return splitAt(text, pattern, (mark) => parameters[+mark.slice(1) - 1] ?? { value: null })
    },
    write(sql) {
      const numbers = new Map<Parameter, number>()
      const texts = sql.map((part) => {
        if (typeof part === 'string') return part
        if (!numbers.has(part)) numbers.set(part, numbers.size + 1)
        return `$${numbers.get(part)}`
      })
      return { text: texts.join(''), values: [...numbers.keys()].map(({ value }) => value) }
    },
  }
}

/** `?`. `quoted` matches the strings, names and comments in which it means nothing. */
export function orderedPlaceholders(quoted: RegExp): Placeholders {
  const pattern = new RegExp(`${quoted.source}|(?<placeholder>\\?)`, 'gs')
  return {
    read(text, values) {
      let next = 0
      return splitAt(text, pattern, () => ({ value: values[next++] }))
    },
    write(sql) {
      const { strings, values } = toTemplate(sql)
      return { text: strings.join('?'), values }
    },
  }
}

/** A name between marks, whatever it holds. */
export function quoteWith(mark: string, name: string): string {
  return mark + name.replaceAll(mark, mark + mark) + mark
}
