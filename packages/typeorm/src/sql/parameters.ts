// Databases limit a statement's parameters. The values are times that core computed, never users'
// text, so those past this many are written as literals.
const MAX_PARAMETERS = 1000

/** Binds a value, and returns its placeholder. */
export type Bind = (value: string | number) => string

/** Collects the values that a piece of SQL binds, under TypeORM's `:name` placeholders. */
export class Parameters {
  readonly values: Record<string, string | number> = {}
  private count = 0

  /**
   * A name spells out its value, so conditions from any query builders can be merged without one
   * overwriting another. It also spells out its column, because Postgres gives each name one type.
   */
  forColumn(column: string): Bind {
    const prefix = `period_${spell(column)}_`
    return (value) => {
      if (++this.count > MAX_PARAMETERS)
        return typeof value === 'number' ? String(value) : `'${value}'`
      const name = `${prefix}${typeof value === 'number' ? 'n' : 's'}${spell(String(value))}`
      this.values[name] = value
      return `:${name}`
    }
  }
}

function spell(text: string): string {
  return text.replace(/[^a-z\d]/gi, (sign) => `_${sign.charCodeAt(0)}_`)
}
