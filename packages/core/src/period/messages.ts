/** The errors of periods and sets. */
export const periodMessages = {
  zonesDiffer: (own: string, other: string): string =>
    `These periods cannot be combined into whole days, because one is in ${own} and the other in ${other}. Make both with the same zone, or combine their instants as spans, as in Span.of(a).intersect(b).`,
  dayStartsDiffer: (own: string, other: string): string =>
    `These periods cannot be combined into whole days, because the days of one start at ${own} and those of the other at ${other}. Make both with the same dayStartsAt, or combine their instants as spans, as in Span.of(a).intersect(b).`,
  clockTime: (count: string, unit: string): string =>
    `A period moves by whole days, so it cannot move by ${count} ${unit}: where clocks change, 24 hours are not a day. Count in days, weeks or months, or use a Span.`,
  notItsUnit: (unit: string, from: string, to: string): string =>
    `The stored period says that it is one ${unit}, but ${from} to ${to} is not one under its settings. Pass what toJSON() gave unchanged, or set its unit to null.`,
  setTooLarge: (max: number): string =>
    `A PeriodSet is made from at most ${max} dates or periods, and this one has more. Join neighbouring days into periods first, or keep so many ranges in a table and join on it.`,
  notInOneUnit: (value: string, unit: string): string =>
    `Period.${unit}() needs a date that lies in one ${unit}, but ${value} covers several. Pass a single day such as "2024-03-15", or use Period.parse() to keep all of it.`,
  oneUnitEachSide: (): string =>
    'Period.around() counts one unit on each side, but got several. Write it like Period.around({ months: 1 }, { weeks: 2 }).',
}
