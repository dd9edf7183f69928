import { InvalidArgumentError } from '../errors'
import { kindOf } from '../support/value'
import { argumentMessages } from './messages'

const localeOf = (value: object): string => ('locale' in value ? String(value.locale) : 'en')

/**
 * The base of our values. A value's own enumerable fields are its JSON, because Prisma clones
 * arguments field by field: a value with only getters would arrive as `{}` and match every row.
 * Subclasses freeze themselves at the end of their constructor.
 */
export abstract class Value {
  /** What `console.log` shows after the value's kind. */
  protected abstract summary(): string

  /** mysql2 calls this on a parameter. It would otherwise compare a column with the value's text. */
  toSqlString(): never {
    throw new InvalidArgumentError(
      argumentMessages.notAParameter(localeOf(this), String(kindOf(this))),
    )
  }

  /** Refuses `a < b`, which would compare the texts. */
  [Symbol.toPrimitive](hint: string): string | number {
    if (hint !== 'number') return this.toString()
    const method = 'isBefore' in this ? 'a.isBefore(b)' : 'a.isEqual(b)'
    throw new InvalidArgumentError(
      argumentMessages.notANumber(localeOf(this), String(kindOf(this)), method),
    )
  }

  /** Keeps Jest's diff to the fields. It would follow getters such as `days` without end. */
  get [Symbol.for('@jest/serializableProperties')](): string[] {
    return Object.keys(this)
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${kindOf(this)} <${this.summary()}>`
  }
}
