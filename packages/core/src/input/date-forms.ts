// The orders in which the parts of a date may stand. A new order is one more entry.

import type { Clock } from './clock'
import type { Token } from './tokens'
import type { TokenKind } from './words'

/** The parts that a form is made of, and the tokens that can be each. */
const ROLES = {
  year: ['year'],
  nextYear: ['year', 'number'],
  month: ['month', 'persianMonth', 'numberedMonth'],
  monthName: ['month', 'persianMonth'],
  monthNumber: ['number'],
  day: ['number', 'ordinal'],
  unit: ['week', 'quarter', 'half'],
  nth: ['number', 'ordinal'],
  ordinal: ['ordinal'],
  near: ['near'],
  /** A number that takes its meaning from the other side of a range. */
  bare: ['number', 'ordinal'],
} as const satisfies Record<string, readonly TokenKind[]>

/** A part of a date. */
export type Role = keyof typeof ROLES

/** The forms that name days on their own. A weekday and a time may go with those of a day. */
const WHOLE_FORMS: readonly (readonly Role[])[] = [
  ['year'], // 2024, FY2024
  ['year', 'nextYear'], // FY2024/25
  ['year', 'month'], // 2024年3月
  ['month', 'year'], // March 2024
  ['year', 'monthNumber'], // 2024/3
  ['monthNumber', 'year'], // 3/2024
  ['day', 'month', 'year'], // 1 March 2024
  ['month', 'day', 'year'], // March 1, 2024
  ['year', 'month', 'day'], // 2024 Mar 1
  ['year', 'day', 'monthName'], // 2024. gada 1. marts
  ['year', 'monthNumber', 'day'], // 2024/3/1
  ['day', 'monthNumber', 'year'], // 1.3.2024
  ['monthNumber', 'day', 'year'], // 3/1/2024
  ['unit', 'nth', 'year'], // Q1 2024, week 12 of 2024
  ['nth', 'unit', 'year'], // 1Q 2024, first half of 2024
  ['year', 'unit', 'nth'], // 2024 H1
  ['year', 'nth', 'unit'], // 2024년 1분기
  ['unit', 'nth', 'year', 'nextYear'], // Q1 FY2024/25
  ['year', 'nextYear', 'unit', 'nth'], // FY2024/25 Q1
  ['month'], // March
  ['day', 'monthName'], // 1 March
  ['month', 'day'], // March 1
  ['unit', 'nth'], // Q1
  ['ordinal', 'unit'], // 1st quarter
  ['near'], // today 9am
  [], // Monday, or only a time
]

/** The forms that need the other side of a range, which is shown here too. */
const PARTIAL_FORMS: readonly (readonly Role[])[] = [
  ['bare'], // 1–15 March 2024
  ['bare', 'year'], // March 1–15, 2024
  ['year', 'bare'], // 2024. gada 1.–15. marts
  ['day', 'monthNumber'], // 1.3.–15.4.2024
  ['monthNumber', 'day'], // 3/1–4/15/2024
]

/** The parts of a date as they were written. Nothing says yet that it is on the calendar. */
export interface DateFields {
  /** The form that was found. */
  readonly roles: readonly Role[]
  /** The token in each role. */
  readonly parts: Readonly<Partial<Record<Role, Token>>>
  /** The marks between the parts, in order. */
  readonly joints: string
  readonly isPartial: boolean
  readonly isFiscal: boolean
  readonly weekday?: number | undefined
  readonly clock?: Clock | undefined
  readonly dayPeriod?: number | undefined
  readonly offset?: number | undefined
}

const BESIDE_DATE: readonly TokenKind[] = ['weekday', 'clock', 'dayPeriod', 'offset', 'fiscal']

function fits(roles: readonly Role[], tokens: readonly Token[]): boolean {
  const accepts = (kinds: readonly TokenKind[], token?: Token): boolean =>
    token !== undefined && kinds.includes(token.kind)
  return (
    roles.length === tokens.length && roles.every((role, at) => accepts(ROLES[role], tokens[at]))
  )
}

/** A weekday leads, or follows a month or a whole date. So the Spanish `24 mar` is no Tuesday. */
function isWeekdayInPlace(kinds: readonly TokenKind[]): boolean {
  const at = kinds.indexOf('weekday')
  if (at === 1 && kinds[0] === 'number') return false
  return at <= 0 || at === kinds.length - 1 || kinds[at - 1] === 'month'
}

/** Whether what stands beside the date's own parts is there once, and where it can be. */
function isWellPlaced(tokens: readonly Token[]): boolean {
  const count = (wanted: TokenKind): number => tokens.filter(({ kind }) => kind === wanted).length
  const dated = tokens.filter(({ kind }) => kind === 'weekday' || !BESIDE_DATE.includes(kind))
  return (
    BESIDE_DATE.every((kind) => count(kind) <= 1) &&
    Math.max(count('dayPeriod'), count('offset')) <= count('clock') &&
    // The dash in `11-1pm` starts no offset.
    !tokens.some(({ kind }, at) => kind === 'offset' && tokens[at + 1]?.kind === 'dayPeriod') &&
    isWeekdayInPlace(dated.map(({ kind }) => kind)) &&
    tokens.every(({ kind, joint }) => joint !== (kind === 'clock' ? '-' : ':'))
  )
}

/** The fields of each form that the tokens fit. */
export function matchForms(all: readonly Token[]): DateFields[] {
  const tokens = all.filter(({ kind }) => kind !== 'filler')
  if (tokens.length === 0 || !isWellPlaced(tokens)) return []
  const own = tokens.filter(({ kind }) => !BESIDE_DATE.includes(kind))
  const find = (wanted: TokenKind): Token | undefined => tokens.find(({ kind }) => kind === wanted)
  return [...WHOLE_FORMS, ...PARTIAL_FORMS]
    .filter((roles) => fits(roles, own))
    .map((roles) => ({
      roles,
      parts: Object.fromEntries(roles.map((role, at) => [role, own[at]])),
      joints: own
        .slice(1)
        .map(({ joint }) => joint || ' ')
        .join(''),
      isPartial: PARTIAL_FORMS.includes(roles),
      isFiscal: find('fiscal') !== undefined,
      weekday: find('weekday')?.value,
      clock: find('clock')?.clock,
      dayPeriod: find('dayPeriod')?.value,
      offset: find('offset')?.value,
    }))
}
