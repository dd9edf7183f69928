/** The errors of periods and sets. */
export const periodMessages = {
  notInOneUnit: (value: string, unit: string): string =>
    `Period.${unit}() needs a date that lies in one ${unit}, but ${value} covers several. Pass a single day such as "2024-03-15", or use Period.parse() to keep all of it.`,
  oneUnitEachSide: (): string =>
    'Period.around() counts one unit on each side, but got several. Write it like Period.around({ months: 1 }, { weeks: 2 }).',
}
