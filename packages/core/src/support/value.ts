const PREFIX = 'period-orm/'

/** One of our values, or a plain copy of one, such as its JSON or Prisma's clone of it. */
export interface Tagged<Kind extends string = string> {
  /** Says what the value is, to any copy of the library. */
  readonly kind: `period-orm/${Kind}`
}

/** Any object, read field by field. */
export type Fields = Readonly<Record<string, unknown>>

/** Whether `value` is an object whose fields can be read. */
export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null
}

/** `'Period'`, `'Span'` and so on for one of our values or a copy of it; else undefined. */
export function kindOf(value: unknown): string | undefined {
  const kind = isObject(value) && value.kind
  return typeof kind === 'string' && kind.startsWith(PREFIX) ? kind.slice(PREFIX.length) : undefined
}

/** Whether `value` is one of our values of this kind, or a copy of one. */
export function hasKind(value: unknown, kind: string): value is Fields {
  return kindOf(value) === kind
}
