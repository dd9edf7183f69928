import type { PeriodMessages } from './types'

/** The texts of periods in Danish. */
export const da: PeriodMessages = {
  day: 'dddd [den] D. MMMM YYYY',
  week: '[Uge] ww [i] gggg',
  month: 'MMMM YYYY',
  quarter: '{quarter}. kvartal {year}',
  year: '{year}',
  fiscalYear: 'regnskabsår {year}',
  date: 'D. MMMM YYYY',
  shortDate: 'D. MMM YYYY',
  shortRangeInMonth: 'D.–D. MMM YYYY',
  shortRangeInYear: 'D. MMM – D. MMM YYYY',
  between: 'Fra {from} til {to} {ending}',
  since: 'Fra {from}',
  until: 'Til {to} {ending}',
  limitless: 'Ubegrænset periode',
  included: 'inklusive',
  excluded: 'eksklusive',
  emptySet: 'Ingen dage',
  invalidStart: 'Startdatoen er ugyldig. {reason}',
  invalidEnd: 'Slutdatoen er ugyldig. {reason}',
  missingDate: 'En dato er påkrævet, men værdien er {value}.',
  unreadableDate: '{value} kan ikke læses som en dato. Skriv fx 2024-03-15.',
  impossibleDate: '{value} findes ikke i kalenderen.',
  ambiguousOrder:
    '{value} kan være {dayFirst} eller {monthFirst}. Skriv året først, eller angiv dateOrder (DMY eller MDY).',
  ambiguousYear: '{value} skal have et årstal med fire cifre.',
  reversed: 'Startdatoen ligger efter slutdatoen: {from} er efter {to}.',
  yearOutOfRange: 'Året skal være fra 1 til 9999.',
  textTooLong: 'Teksten er længere end {max} tegn.',
  boundless:
    '{name} kræver en start- eller slutdato, som perioden mangler. Luk først den åbne side, fx med intersect().',
  invalidArgument: 'Ugyldig {name}: værdien skal være {expected}, men er {value}.',
  unknownOption: 'Indstillingen {name} findes ikke her. Brug en af disse: {known}.',
}
