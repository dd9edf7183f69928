import type { SeriesOptions } from '@period-orm/core'
import type { FindOptionsWhere } from 'typeorm'

type Scalar = string | number | bigint | boolean | Date | Uint8Array | readonly (string | number)[]
type NoColumn = readonly object[] | Promise<unknown> | ((...args: never[]) => unknown)

/** Each property as its path and type, through embedded entities and up to a relation's key. */
type Entries<Entity, Prefix extends string = '', Missing = never, Depth = [1, 1]> = {
  [Name in keyof Entity & string]-?: NonNullable<Entity[Name]> extends NoColumn
    ? never
    : | [`${Prefix}${Name}`, Exclude<Entity[Name], undefined> | Missing | NullOf<Entity[Name]>]
      | (NonNullable<Entity[Name]> extends Scalar
          ? never
          : Depth extends [1, ...infer Rest]
            ? Entries<
                NonNullable<Entity[Name]>,
                `${Prefix}${Name}.`,
                Missing | NullOf<Entity[Name]>,
                Rest
              >
            : never)
}[keyof Entity & string]

type NullOf<Value> = [Extract<Value, null | undefined>] extends [never] ? never : null

type Values<Entity> = {
  [
    Entry in Entries<Entity> as Entry extends [infer Path extends string, unknown] ? Path : never
  ]: Entry extends [unknown, infer Value] ? Value : never
}

/** Text may be a decimal or a big integer. An object with `toFixed` is a decimal library's value. */
type Sum<Value> = Value extends number
  ? number
  : Value extends string
    ? string extends Value
      ? string
      : never
    : Value extends bigint | { toFixed(): string }
      ? Value
      : never

type Sums<Fields> = {
  [Path in keyof Fields as [Sum<Fields[Path]>] extends [never] ? never : Path]: Sum<Fields[Path]>
}

/** The types that an entity's columns have in a series, by property path. */
export interface EntityFields<Entity> {
  /** Groups, minimums and maximums have the property's own type. */
  readonly value: Values<Entity>
  /** A decimal or a big integer stays text, unless a transformer turns it into something else. */
  readonly sum: Sums<Values<Entity>>
  /** As the sums, but the average of a `bigint` is decimal text. */
  readonly avg: Averages<Sums<Values<Entity>>>
}

type Averages<Fields> = {
  [Path in keyof Fields]: Fields[Path] extends bigint ? string : Fields[Path]
}

/** The arguments of `series`. */
export interface SeriesArgs<Entity> extends SeriesOptions<EntityFields<Entity>> {
  /** The property that holds each row's time. */
  on: keyof EntityFields<Entity>['value']
  /** Any `where` that `find` takes. */
  where?: FindOptionsWhere<Entity> | FindOptionsWhere<Entity>[] | undefined
  /** Counts soft-deleted rows too. */
  withDeleted?: boolean | undefined
}
