import { zoneNamed } from '@period-orm/core/toolkit'
import type { Clock } from './time-column'

/** The clock of UTC. */
export const utcClock: Clock = () => 0

/** The process's clock, read from `Date` as the drivers read it. */
export const processClock: Clock = (instant) => {
  // getTimezoneOffset() drops the seconds that offsets had before standard time.
  const local = new Date(instant)
  const wall = new Date(0)
  wall.setUTCFullYear(local.getFullYear(), local.getMonth(), local.getDate())
  wall.setUTCHours(
    local.getHours(),
    local.getMinutes(),
    local.getSeconds(),
    local.getMilliseconds(),
  )
  return wall.getTime() - local.getTime()
}

/** The clock of an IANA zone or a fixed offset. */
export function zoneClock(name: string): Clock {
  const zone = zoneNamed(name)
  return (instant) => zone.offsetAt(instant)
}
