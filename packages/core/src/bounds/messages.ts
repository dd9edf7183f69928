/** The errors about a column's values and bounds. */
export const boundMessages = {
  notAStoredDate: (value: string): string =>
    `${value} has a time of day, so it cannot be the value of a date column: drivers give those at midnight, in UTC or in the process's zone. Leave out { column: 'date' } to read it as an instant, or have the driver return dates as text.`,
  notADayKey: (value: string): string =>
    `${value} is not a day in the form 20240301, which { column: 'yyyymmdd' } reads.`,
  beyondText: (): string =>
    `A bound lies outside the years 1 to 9999, where text no longer sorts by time. Leave that side of the period open, or leave out { as: 'text' }.`,
  noIndexBeside: (end: string): string =>
    `A time axis holds fractions, so no index comes just before or after an end, and { end: '${end}' } cannot be exact. Leave the end option out.`,
}
