import { DAY, zoneNamed } from '@period-orm/core/internal/time'

/** How far a wall clock is ahead of UTC at an instant, in milliseconds. */
export type Clock = (instant: number) => number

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
  return zone.id === 'UTC' ? utcClock : (instant) => zone.offsetAt(instant)
}

/** The instant of a wall-clock time. As in `Date`, a repeated or skipped one has the earlier offset. */
export function instantOnClock(wall: number, clock: Clock): number {
  const [before, after] = [clock(wall - DAY), clock(wall + DAY)]
  const isAfterChange = clock(wall - before) !== before && clock(wall - after) === after
  return wall - (isAfterChange ? after : before)
}
