import type { Dayjs } from 'dayjs'

/** What dayjs's utc and timezone plugins keep on a value. They offer no way to read the zone. */
export interface ZonedDayjs extends Dayjs {
  /** Whether the value is in UTC mode. */
  readonly $u?: boolean
  /** Minutes east of UTC, unless the value is in the host's zone. */
  readonly $offset?: number
  readonly $x?: { readonly $timezone?: string }
  /** The data of the value's locale. `weekStart` counts from 0 for Sunday. */
  $locale?(): { readonly weekStart?: number; readonly yearStart?: number }
}
