import type { Bind, Clock, Cut, Staircase, Stretch } from '../syntax'
import type { Abilities } from './aggregate-sql'

/** A date and time of day. */
export interface DateTimeStorage {
  /**
   * An `instant` is Postgres's `timestamptz`, or MySQL's `TIMESTAMP` taken as it is stored. A
   * `wallClock` has no zone, and shows `clock`. On SQLite both are text in any usual form, or epoch
   * milliseconds.
   */
  readonly form: 'instant' | 'wallClock'
  readonly clock: Clock
  /** The model may have confused the two forms, and the table has not been asked. */
  readonly isUnsure?: boolean | undefined
  /** The ORM drops digits past the millisecond when it reads text, so they must not count. */
  readonly dropsMicroseconds?: boolean | undefined
}

/** Epoch seconds or milliseconds, or the indexes of a time axis. */
export interface NumberStorage {
  readonly form: 'number'
  readonly family: 'integer' | 'bigint' | 'decimal' | 'single' | 'float'
  /** Where a column can hold any type, text may lie among the numbers. */
  readonly isMixed?: boolean | undefined
}

/** The ways of holding time that each database has its own SQL for. */
export type NativeStorage =
  | DateTimeStorage
  | NumberStorage
  /** The text of `toISOString()`. */
  | { readonly form: 'isoText' }
  /** The database's own type for days. */
  | { readonly form: 'date' }

/** How rows are grouped into the rows of a series. */
export interface BucketKey {
  /** What to group by. It is computed for every row, so it must be cheap. */
  readonly key: string
  /** The position of the series' row, from a group's key. Left out if the key is that position. */
  readonly rowOf?: (key: string) => string
  /** That position for each row, in SQL that a user can select and group by. Default: the key. */
  readonly position?: () => string
  /** Whether it is `NO_TIME` for the values that `isTime` rejects, which saves that check. */
  readonly marksNoTime?: boolean
}

/** The key of a value that sorts among times but is none. */
export const NO_TIME = -1

/** How the rows of a stretch are counted by comparing the bare column. */
export interface IndexCounting {
  /** The included and excluded bounds, as SQL, of each range that holds some of its values. */
  bounds(stretch: Stretch): (readonly [from: string, to: string])[] | undefined
  /** The bound that lies some milliseconds, given as SQL, after a cut. */
  readonly later?: ((cut: Cut, millis: string) => string) | undefined
  /** A further condition on each row. */
  readonly only?: (path: string) => string
  /** The bounds of the values that may sort in any order among themselves, around one of them. */
  readonly around?: (value: string) => readonly [from: string, to: string]
  /** Set if some values do not sort as their times do, and would be counted in the wrong stretch. */
  readonly misplaced?: MisplacedValues
}

/** How counts by an index find the values that sort into the wrong stretch. */
export interface MisplacedValues {
  /** In place of `COUNT(*)`: negative if any of the rows is misplaced. */
  count(path: string): string
  /** True for the misplaced values that may belong to a stretch, wherever they sort. */
  near(path: string, stretch: Stretch): string
}

/** One form that a column's values take, and the SQL for it. Cuts are on the form's `clock`. */
export interface TimeForm {
  readonly clock: Clock
  /** The least bound that cannot be written. No value is so great. */
  readonly limit: number
  /** True for this form's values in the stretches, and unknown for NULL. An index can serve it. */
  within(path: string, stretches: readonly Stretch[], bind: Bind): string
  /** How an index alone finds this form's values, if it can. */
  readonly indexCounting?: IndexCounting | undefined
  /** False for a value that sorts into the stretch but is no time. Undefined if there can be none. */
  readonly isTime?: ((path: string, stretch: Stretch) => string | undefined) | undefined
  /** The value in a shape that sorts as time does; NULL if it is not of this form. */
  sortable(path: string): string
  /** A quicker `sortable`, which is only sure to be in the value's second. */
  readonly sortableBySecond?: (path: string, abilities: Abilities) => string
  /** True for this form's values, where each is sortable as it is and others may lie among them. */
  readonly isBare?: (path: string) => string
  /** A sortable value as a number. */
  toNumber(sortable: string): string
  /** The time that such a number stands for, if it is not that time itself. */
  readonly timeOf?: (number: number) => number
  /** A sortable value as epoch milliseconds on the form's clock, if its number is in other units than the column's. */
  readonly toMillis?: (sortable: string) => string
  /** The key of a sortable value. */
  bucketKey(sortable: string, staircase: Staircase): BucketKey
}
