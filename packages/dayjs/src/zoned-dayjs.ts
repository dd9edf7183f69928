// Dayjs values are made here and not by dayjs's tz(), which goes through text and the host's zone,
// and so gives another instant near a change of the host's clocks or in an early year.

import type { ResolvedSettings } from '@period-orm/core/internal/settings'
import { MINUTE, readOffset } from '@period-orm/core/internal/time'
import dayjs, { type Dayjs } from 'dayjs'
import utc from 'dayjs/plugin/utc.js'

/** The Date at which the host's clocks show what `wall` shows in UTC, or the next if they skip that. */
function onHostClocks(wall: Date): Date {
  const date = new Date(2000, 0, 1, 12)
  date.setFullYear(wall.getUTCFullYear(), wall.getUTCMonth(), wall.getUTCDate())
  date.setHours(
    wall.getUTCHours(),
    wall.getUTCMinutes(),
    wall.getUTCSeconds(),
    wall.getUTCMilliseconds(),
  )
  return date
}

/** The fields that a Dayjs formats. */
function shownFields(wall: Date): Record<string, number> {
  return {
    $y: wall.getUTCFullYear(),
    $M: wall.getUTCMonth(),
    $D: wall.getUTCDate(),
    $W: wall.getUTCDay(),
    $H: wall.getUTCHours(),
    $m: wall.getUTCMinutes(),
  }
}

/** An instant as a Dayjs in a zone. dayjs must have loaded `locale`. */
export function zonedDayjs(
  instant: Date,
  { zone, rules }: ResolvedSettings,
  locale: string,
): Dayjs {
  // Without this plugin, a Dayjs has no zone but the host's.
  if (!dayjs.utc) dayjs.extend(utc)
  const offset = rules.offsetAt(instant.getTime())
  const named = Number.isNaN(readOffset(zone)) ? { $timezone: zone } : {}
  const make = (date: Date, config: object): Dayjs => dayjs(date, { locale, ...config })
  if (offset === 0) return make(instant, { utc: true, x: named })

  const wall = new Date(instant.getTime() + offset)
  const onHost = onHostClocks(wall)
  const $offset = offset / MINUTE
  const usual = make(onHost, { $offset, x: named })
  if (usual.valueOf() === instant.getTime()) return usual
  // dayjs would take an offset of zero for none.
  const $localOffset = (onHost.getTime() - wall.getTime()) / MINUTE || Number.MIN_VALUE
  return Object.assign(make(onHost, { $offset, x: { ...named, $localOffset } }), shownFields(wall))
}
