import type { PeriodMessages } from './types'

/** The texts of periods in French. */
export const fr: PeriodMessages = {
  day: 'dddd D MMMM YYYY',
  week: "[Semaine] ww [de l'année] gggg",
  month: 'MMMM YYYY',
  quarter: 'T{quarter} {year}',
  year: '{year}',
  fiscalYear: 'exercice {year}',
  date: 'DD MMMM YYYY',
  shortDate: 'D MMM YYYY',
  shortRangeInMonth: 'D–D MMM YYYY',
  shortRangeInYear: 'D MMM – D MMM YYYY',
  between: 'Du {from} au {to} {ending}',
  since: 'Depuis le {from}',
  until: "Jusqu'au {to} {ending}",
  limitless: 'Plage de temps illimitée',
  included: 'inclus',
  excluded: 'exclu',
  emptySet: 'Aucun jour',
  invalidStart: 'La date de début est invalide. {reason}',
  invalidEnd: 'La date de fin est invalide. {reason}',
  missingDate: 'Une date est requise, mais la valeur est {value}.',
  unreadableDate: 'Date illisible : {value}. Écrivez par exemple 2024-03-15.',
  impossibleDate: "{value} n'existe pas dans le calendrier.",
  ambiguousOrder:
    "{value} peut être {dayFirst} ou {monthFirst}. Écrivez l'année en premier, ou réglez dateOrder (DMY ou MDY).",
  ambiguousYear: '{value} doit avoir une année à quatre chiffres.',
  reversed: 'La date de début est postérieure à la date de fin : {from} est après {to}.',
  yearOutOfRange: "L'année doit être entre 1 et 9999.",
  textTooLong: 'Le texte dépasse {max} caractères.',
  boundless:
    "{name} demande une date de début ou de fin que la période n'a pas. Fermez d'abord son côté ouvert, par exemple avec intersect().",
  invalidArgument: '{name} doit être {expected}, mais la valeur est {value}.',
  unknownOption: "L'option {name} n'existe pas ici. Utilisez l'une de celles-ci : {known}.",
}
