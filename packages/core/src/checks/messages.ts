/** The errors about arguments. */
export const argumentMessages = {
  notANumber: (kind: string): string =>
    `A ${kind} is not a number, so operators such as < and - do not work on it. To compare two of them, call a method such as a.isBefore(b), a.isAfter(b) or a.isEqual(b).`,
  notAParameter: (kind: string): string =>
    `A ${kind} cannot be sent to the database as one SQL parameter. Filter with During(period), or compare the column with the bounds that toWhereRange() gives.`,
  unknownVersion: (kind: string, version: string): string =>
    `The stored ${kind} has version ${version}, and this release reads only version 1. Upgrade period-orm if a later release wrote it, or pass all that toJSON() gave.`,
  unsureEpoch: (value: number): string =>
    `The number ${value} is too small to be sure that it counts milliseconds since 1970. If it counts seconds, pass { column: 'unixSeconds' }, and for a day such as 20240301, { column: 'yyyymmdd' }. If it does count milliseconds, pass new Date(${value}).`,
  tooManyItems: (call: string, count: number, max: number): string =>
    `${call} would hold ${count} items in memory at once, and the limit is ${max}. Use a shorter period or larger steps, or loop with for…of, which makes one item at a time.`,
}
