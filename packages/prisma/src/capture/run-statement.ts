import { isObject } from '@period-orm/core/internal/support'
import type { Dialect } from '@period-orm/sql/dialects'
import type { RawRow, Run } from '@period-orm/sql/syntax'
import { Argument, type ArgumentType, bytesOf } from '../client/driver-query'
import type { Session } from '../client/engine'
import { adapterError } from '../messages'

interface RawAnswer {
  columns: string[]
  types: string[]
  rows: unknown[][]
}

const engineErrors = /* @__PURE__ */ new WeakSet<object>()

/** Passes on an error of Prisma's engine, after noting where it came from. */
export function fromEngine(error: unknown): never {
  if (isObject(error)) engineErrors.add(error)
  throw error
}

export function isEngineError(error: unknown): boolean {
  return isObject(error) && engineErrors.has(error)
}

const tagged = (type: string, value: string): object => ({
  prisma__type: type,
  prisma__value: value,
})

/** A raw query has no column types, by which a driver would cut a Date to its day or its time. */
function timeParameter(time: Date, dbType: string): unknown {
  const text = time.toISOString()
  if (dbType === 'DATE') return text.slice(0, -14)
  return /^TIME(TZ)?$/.test(dbType) ? text.slice(-13, -1) : tagged('date', text)
}

/** A value in the form that makes a raw query send it as Prisma's own query would. */
function rawParameter(value: unknown, type: ArgumentType, dialect: Dialect): unknown {
  const { scalarType } = type
  const dbType = type.dbType ?? ''
  if (Array.isArray(value)) return value.map((each) => rawParameter(each, type, dialect))
  if (ArrayBuffer.isView(value)) {
    const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    return tagged('bytes', btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')))
  }
  if (value instanceof Date) return timeParameter(value, dbType)
  if (typeof value === 'bigint') return tagged('bigint', String(value))
  if (typeof value !== 'string') return value
  if (scalarType === 'datetime') return timeParameter(new Date(value), dbType)
  if (scalarType === 'int') return Number(value)
  if (scalarType === 'float') return tagged('decimal', value)
  // Prisma 6 would make a float of a tagged decimal.
  if (scalarType === 'decimal' && !dialect.addsDecimalsAsFloats) return value
  return ['bigint', 'decimal', 'bytes'].includes(scalarType) ? tagged(scalarType, value) : value
}

function readValue(type: string, value: unknown): unknown {
  if (type.endsWith('-array') && Array.isArray(value)) {
    return value.map((each) => readValue(type.slice(0, -'-array'.length), each))
  }
  if (typeof value !== 'string') return value
  if (type === 'bytes') return bytesOf(value)
  if (type === 'time') return new Date(`1970-01-01T${value}Z`)
  return type === 'datetime' || type === 'date' ? new Date(value) : value
}

function isRawAnswer(answer: unknown): answer is RawAnswer {
  return isObject(answer) && [answer.columns, answer.types, answer.rows].every(Array.isArray)
}

/** Runs statements as `$queryRaw` does, with Prisma's logs and traces, but in any session. */
export function runnerIn({ engine, transaction }: Session, dialect: Dialect): Run {
  return async (sql): Promise<RawRow[]> => {
    const { text, values } = dialect.placeholders.write(sql)
    const given = values.map((value) => Argument.of(value))
    const parameters = JSON.stringify(
      given.map(({ value, type }) => rawParameter(value, type, dialect)),
    )
    const query = { arguments: { query: text, parameters }, selection: {} }
    const { data } = await engine
      .request({ action: 'queryRaw', query }, { interactiveTransaction: transaction })
      .catch(fromEngine)
    if (!isRawAnswer(data.queryRaw)) throw adapterError('unknownClient', { member: 'queryRaw' })
    const { columns, rows } = data.queryRaw
    // D1's driver takes any text that looks like a time for one, and would read it in the local zone.
    const types = data.queryRaw.types.map((type) =>
      type === 'datetime' && !dialect.hasTimeTypes ? 'string' : type,
    )
    return rows.map((row) => {
      const named: Record<string, unknown> = {}
      columns.forEach((name, index) => (named[name] = readValue(types[index] ?? '', row[index])))
      return named
    })
  }
}
