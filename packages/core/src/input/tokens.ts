// Cuts the text of a date into tokens. It knows words, numbers and times, but no order of them.

import type { ResolvedSettings } from '../settings/resolve'
import { wordKey } from '../text/clean-text'
import { dayText } from '../time/days'
import { ISO_WEEKS, numberedWeekStart } from '../time/numbering'
import { type Clock, matchAt, scanClock, scanOffset } from './clock'
import { type WordFinder, wordFinder } from './vocabulary'
import type { Meaning, TokenKind } from './words'

/** A word, a number or a time, in one of its meanings. */
export interface Token extends Meaning {
  /** The dots, slashes and dashes between it and the token before. */
  readonly joint: string
  /** As it was written, folded. */
  readonly text: string
  readonly clock?: Clock
}

/** The tokens of a text. */
export interface Tokenized {
  /** One list for each combination of its words' meanings. None if some text is unknown. */
  readonly lists: readonly (readonly Token[])[]
  /** The first word or sign that is unknown, and whether it follows a time. */
  readonly unknown?: { readonly text: string; readonly followsTime: boolean }
}

/** Tokens that were found, as the meanings of each, and how much text they take. */
type Found = readonly [choices: readonly Omit<Token, 'joint' | 'text'>[], length: number]

const MARKS = /[ ,./:-]/
const BASIC_DATE = /^(\d{4})(\d\d)(\d\d)(?!\d)/
const WEEK_DATE = /^(\d{4})-?w(\d\d)-?([1-7])(?=[t ,])/
const BASIC_TIME = /(?<=^[\d-]{10}t)\d{4}(?:\d\d)?(?!\d)/
const JOINED_Z = /(?<=\d ?(?:[ap]m|h))z/
const NUMBER = /('?)(\d+)(?: ?([年년月월日일号])|(st|nd|rd|th|er|e|o)(?!\p{L})|(°))?/uy
const SUFFIX_KINDS: Readonly<Record<string, TokenKind>> = {
  月: 'numberedMonth',
  월: 'numberedMonth',
}
const DATE_PARTS: readonly TokenKind[] = [
  'number',
  'ordinal',
  'year',
  'month',
  'numberedMonth',
  'persianMonth',
]
// Few names start with a digit, as the Mongolian `3-р сар` does. Other numbers need no vocabulary.
const NUMBERED_NAME = /\d\d?[- ]?[\p{Script=Cyrillic}a-z]/uy
const STOP = /\.|:(?!\d)/y
const UNKNOWN = /[\p{L}\p{M}]+|./uy
// No date comes near these, and they bound the work on other text.
const [MAX_TOKENS, MAX_LISTS] = [24, 64]

function asCalendarDate(whole: string, year: string, week: string, weekday: string): string {
  const monday = numberedWeekStart(+year, +week, ISO_WEEKS)
  return monday === undefined ? whole : dayText(monday + +weekday - 1)
}

function scanNumber(text: string, at: number): Found | undefined {
  const [whole, apostrophe, digits = '', ...suffixes] = matchAt(NUMBER, text, at) ?? []
  if (!whole) return undefined
  const suffix = suffixes.join('')
  const kindOf = (): TokenKind => {
    if (digits.length >= 4) return /^[年년]?$/.test(suffix) ? 'year' : 'oddNumber'
    if (apostrophe || digits.length === 3 || /[年년]/.test(suffix)) return 'oddNumber'
    return suffix ? (SUFFIX_KINDS[suffix] ?? 'ordinal') : 'number'
  }
  return [[{ kind: kindOf(), value: +digits }], whole.length]
}

class Scanner {
  /** The meanings of each token so far. */
  readonly found: Token[][] = []
  #findWord: WordFinder | undefined

  constructor(
    readonly text: string,
    readonly settings: ResolvedSettings,
    readonly isAfterDate: boolean,
  ) {}

  has(...kinds: TokenKind[]): boolean {
    return this.found.some((choices) => choices.some(({ kind }) => kinds.includes(kind)))
  }

  /** Whether a whole date has gone by, so that a number can only be a time. */
  get awaitsTime(): boolean {
    if (this.has('clock')) return false
    const parts = this.found.filter((choices) =>
      choices.some(({ kind }) => DATE_PARTS.includes(kind)),
    )
    return this.isAfterDate || this.has('near') || (parts.length >= 3 && this.has('year'))
  }

  time(at: number): Found | undefined {
    const { text, awaitsTime } = this
    const hasT = awaitsTime && text[at] === 't' && /\d/.test(text.charAt(at - 1))
    const [clock, length = 0] = scanClock(text, hasT ? at + 1 : at, awaitsTime) ?? []
    return clock && [[{ kind: 'clock', value: 0, clock }], hasT ? length + 1 : length]
  }

  offset(at: number): Found | undefined {
    const last = this.found.at(-1) ?? []
    const followsTime = this.has('clock') && !last.some(({ kind }) => DATE_PARTS.includes(kind))
    const offset = scanOffset(this.text, at, followsTime)
    return offset && [[{ kind: 'offset', value: offset[0] }], offset[1]]
  }

  word(at: number): Found | undefined {
    const { text } = this
    if (/\d/.test(text.charAt(at)) && !matchAt(NUMBERED_NAME, text, at)) return undefined
    const word = (this.#findWord ??= wordFinder(this.settings))(text, at)
    const hasStop = word && matchAt(STOP, text, at + word.length)
    return word && [word.meanings, word.length + (hasStop ? 1 : 0)]
  }

  /** Scans the whole text. Gives the position of what it does not know, if there is any. */
  run(): number | undefined {
    const { text } = this
    let joint = ''
    for (let at = 0; at < text.length;) {
      const character = text.charAt(at)
      const isMark = MARKS.test(character)
      const found =
        this.offset(at) ??
        (isMark ? undefined : (this.time(at) ?? this.word(at) ?? scanNumber(text, at)))
      if (found && this.found.length < MAX_TOKENS) {
        const [choices, length] = found
        this.found.push(
          choices.map((choice) => ({ ...choice, joint, text: text.slice(at, at + length) })),
        )
        joint = ''
        at += length
      } else if (isMark && at > 0 && (at < text.length - 1 || character === '.')) {
        joint += character.replace(/[ ,]/, '')
        if (joint.length > 1) return at
        at++
      } else return at
    }
    return undefined
  }
}

/** The tokens of clean text. `isAfterDate` says that its date stands elsewhere. */
export function tokenize(
  cleaned: string,
  settings: ResolvedSettings,
  isAfterDate = false,
): Tokenized {
  const text = wordKey(cleaned)
    .replace(BASIC_DATE, '$1-$2-$3')
    .replace(WEEK_DATE, asCalendarDate)
    .replace(BASIC_TIME, (time) => time.replace(/\d\d(?=\d)/g, '$&:'))
    .replace(JOINED_Z, ' z')
  const scanner = new Scanner(text, settings, isAfterDate)
  const stuckAt = scanner.run()
  if (stuckAt !== undefined) {
    const [unknown = ''] = matchAt(UNKNOWN, text, stuckAt) ?? []
    return { lists: [], unknown: { text: unknown, followsTime: scanner.has('clock') } }
  }
  let lists: Token[][] = [[]]
  for (const choices of scanner.found) {
    lists = lists.flatMap((list) => choices.map((token) => [...list, token]))
    if (lists.length > MAX_LISTS) return { lists: [] }
  }
  return { lists }
}
