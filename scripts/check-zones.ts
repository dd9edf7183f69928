// Checks every day of every zone against Intl, by another route than the library takes: the wall
// clock's date, where the library reads offsets. npm run check:zones [-- firstYear lastYear]
import { Period } from 'period-orm'

const DAY = 86_400_000
const [firstYear = 1970, lastYear = 2040] = process.argv.slice(2).map(Number)

function faultsIn(zone: string): { days: number; faults: string[] } {
  // Swedish writes dates as YYYY-MM-DD.
  const localDate = new Intl.DateTimeFormat('sv-SE', { timeZone: zone }).format
  const inZone = Period.with({ zone })
  const faults: string[] = []
  let days = 0
  let previousEnd: number | undefined
  for (const day of inZone.bounded(String(firstYear), String(lastYear)).days) {
    const { from } = day
    const [start, end] = [+day.start, +day.end]
    const fault = (what: string): void => void faults.push(`${zone} ${from}: ${what}`)
    days++
    if (previousEnd !== undefined && previousEnd !== start) fault('does not follow the day before')
    previousEnd = end
    if (!(localDate(start) >= from && localDate(start - 1) < from))
      fault('starts at the wrong instant')
    // Where the clock goes back across midnight, a date begins twice, and the first time counts.
    if (end - start !== DAY || +day.prev().start !== start - DAY) {
      for (let earlier = start - DAY; earlier < start; earlier += 30_000) {
        if (localDate(earlier) >= from) fault('has begun earlier')
      }
    }
    if (start === end) continue
    if (inZone.day(day.start).from !== from || inZone.day(new Date(end - 1)).from !== from) {
      fault('does not hold its own bounds')
    }
  }
  return { days, faults }
}

const zones = Intl.supportedValuesOf('timeZone')
let checked = 0
let wrong = 0
for (const zone of zones) {
  const { days, faults } = faultsIn(zone)
  checked += days
  wrong += faults.length
  for (const fault of faults.slice(0, 5)) console.log(fault)
}
console.log(
  `${checked} days from ${firstYear} to ${lastYear} in ${zones.length} zones (tzdata ${process.versions.tz}): ${wrong} faults`,
)
process.exitCode = wrong > 0 ? 1 : 0
