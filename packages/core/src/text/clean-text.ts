import { checkLength } from '../checks/arguments'

const NOT_ASCII = /[^ -~]/
// Accents, and the optional vowel points of Hebrew and Arabic. In Thai or Hindi, marks spell the word.
const OPTIONAL_MARKS = /[\u0300-\u036f\u0591-\u05bd\u064b-\u065f]/g
const DIGIT = /\p{Nd}/u

/** Lower case without accents, so that `FÉVRIER` and `fevrier` compare equal. */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase()
  return text.normalize('NFKD').replace(OPTIONAL_MARKS, '').normalize('NFC').toLowerCase()
}

/** Text with the digits of any script as 0 to 9. Unicode keeps each script's ten in a row. */
export function asciiDigits(text: string): string {
  return text.replace(/(?![0-9])\p{Nd}/gu, (digit) => {
    const code = digit.codePointAt(0) ?? 0
    let before = 0
    while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++
    return String(before % 10)
  })
}

/** Text without direction marks, and with plain spaces and dashes. */
export function plainText(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[〜～]/g, '~')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/…/g, '..')
    .replace(/\s+/g, ' ')
    .trim()
}

/** The spelling in which typed words are compared with a locale's. */
export function wordKey(text: string): string {
  return fold(asciiDigits(text))
    .replace(/[’ʼʻ‘`]/g, "'")
    .replaceAll('٫', '.')
    .replaceAll('ς', 'σ')
    .replaceAll('ı', 'i')
}

/**
 * Text without what typing and pasting add: byte-order and direction marks, odd spaces and dashes.
 * Refuses long text first, which bounds the work of every parser.
 */
export function cleanText(locale: string, text: string): string {
  checkLength(locale, text)
  return plainText(text)
}
