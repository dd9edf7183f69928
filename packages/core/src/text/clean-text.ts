import { checkLength } from '../checks/arguments'

/** Lower case without accents, so that `FÉVRIER` and `fevrier` compare equal. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').normalize('NFC').toLowerCase()
}

/**
 * Text without what typing and pasting add: byte-order and direction marks, odd spaces and dashes.
 * Refuses long text first, which bounds the work of every parser.
 */
export function cleanText(locale: string, text: string): string {
  checkLength(locale, text)
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/…/g, '..')
    .replace(/\s+/g, ' ')
    .trim()
}
