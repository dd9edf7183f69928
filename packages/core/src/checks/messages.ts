/** The errors about arguments. */
export const argumentMessages = {
  unsureEpoch: (value: number): string =>
    `The number ${value} is too small to be sure that it counts milliseconds since 1970. If it counts seconds, pass { column: 'unixSeconds' }, and for a day such as 20240301, { column: 'yyyymmdd' }. If it does count milliseconds, pass new Date(${value}).`,
  tooManyItems: (call: string, count: number, max: number): string =>
    `${call} would hold ${count} items in memory at once, and the limit is ${max}. Use a shorter period or larger steps, or loop with for…of, which makes one item at a time.`,
}
