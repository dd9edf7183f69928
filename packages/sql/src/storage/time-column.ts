import type { Column } from '@period-orm/core/internal/columns'
import type { Dialect, NativeStorage } from '../dialects'

/** How a column's values are written. */
export type Storage =
  | NativeStorage
  /** A day as text, `2024-03-01` or `20240301`. */
  | { readonly form: 'dayText' }
  /** A day as 20240301. `isText` is undefined if the type is unknown. */
  | { readonly form: 'dayDigits'; readonly isText: boolean | undefined }
  /** Epoch numbers in a column that a default such as `CURRENT_TIMESTAMP` may put text into. */
  | { readonly form: 'epochOrText'; readonly unitMillis: number }

/** A column that holds time: what core needs to find its bounds, and how to write them. */
export interface TimeColumn extends Column {
  readonly dialect: Dialect
  readonly storage: Storage
  /** Whether `infinity` and `-infinity` are among its values. */
  readonly holdsInfinity?: boolean | undefined
}
