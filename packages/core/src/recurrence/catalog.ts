import type { Catalog } from '../messages/catalog'

/**
 * The texts of recurrences. `|` separates a message's forms, and all are read. A form's label says
 * when it is written: for a count or a plural category, as in `1:once`, or for a unit, as in `week:`.
 */
export interface RecurrenceMessages {
  /** How often: `{count}`. */
  recurrenceTimes: string
  /** `{times}`, each lasting a `{duration}`. */
  recurrenceFor: string
  /** `{what}` happens in each single `{unit}`, which as a duration is `{every}`. */
  recurrenceEveryUnit: string
  /** `{what}` happens in each `{count}` of one `{unit}`, which as a duration is `{every}`. */
  recurrenceEveryCount: string
  /** `{what}` happens in each duration `{every}`, which has several units. */
  recurrenceEvery: string
  /** `{value}` is not a recurrence. */
  unreadableRecurrence: string
  /** `{times}` windows of `{duration}` do not fit into `{every}`. */
  recurrenceTooDense: string
}

/** The texts of recurrences in the locales that ship. */
export const recurrenceCatalog: Catalog<RecurrenceMessages> = {
  en: {
    recurrenceTimes: '1:once|2:twice|other:{count} times|{count} time|{count}x',
    recurrenceFor: 'other:{times} for {duration}|{times}, for {duration}|for {duration}',
    recurrenceEveryUnit:
      'other:{what} every {unit}|{what} each {unit}|{what} per {unit}|{what} a {unit}|{what} an {unit}|every {unit}',
    recurrenceEveryCount: 'other:{what} every {every}',
    recurrenceEvery: 'other:{what} every {every}|every {every}',
    unreadableRecurrence:
      'Cannot read {value} as a recurrence. Write it like "once for 30 minutes every 2 days".',
    recurrenceTooDense:
      '{times} × {duration} does not fit into {every}. Use fewer times, a shorter duration or a longer cycle.',
  },
  fr: {
    recurrenceTimes: '1:une fois|2:deux fois|other:{count} fois',
    recurrenceFor: 'other:{times} pendant {duration}|pendant {duration}',
    recurrenceEveryUnit: 'other:{what} par {unit}|{what} chaque {unit}|chaque {unit}',
    recurrenceEveryCount:
      'week,hour,minute,second,millisecond:{what} toutes les {every}|other:{what} tous les {every}',
    recurrenceEvery:
      'week,hour,minute,second:{what} toutes les {every}|other:{what} tous les {every}|toutes les {every}|tous les {every}',
    unreadableRecurrence:
      'Récurrence illisible : {value}. Écrivez par exemple "une fois pendant 30 minutes tous les 2 jours".',
    recurrenceTooDense: '{times} × {duration} ne tient pas dans {every}.',
  },
  da: {
    recurrenceTimes: '1:én gang|2:to gange|other:{count} gange|{count} gang',
    recurrenceFor: 'other:{times} i {duration}|i {duration}',
    recurrenceEveryUnit:
      'year,minute,second,millisecond:{what} hvert {unit}|other:{what} hver {unit}|hvert {unit}|hver {unit}',
    recurrenceEveryCount:
      'year,minute,second,millisecond:{what} hvert {count}. {unit}|other:{what} hver {count}. {unit}|hvert {count}. {unit}|hver {count}. {unit}',
    recurrenceEvery: 'other:{what} med et interval på {every}',
    unreadableRecurrence:
      '{value} kan ikke læses som en gentagelse. Skriv fx "én gang i 30 minutter hver 2. dag".',
    recurrenceTooDense: 'Der er ikke plads til {times} × {duration} i {every}.',
  },
  ko: {
    recurrenceTimes: '1:한 번|2:두 번|other:{count}번|{count}회',
    recurrenceFor: 'other:{duration} 동안 {times}|{duration} 동안',
    recurrenceEveryUnit: 'month:매달 {what}|other:매{unit} {what}|매{unit}',
    recurrenceEveryCount: 'other:{every}마다 {what}',
    recurrenceEvery: 'other:{every}마다 {what}|{every}마다',
    unreadableRecurrence: '반복 규칙을 읽을 수 없습니다: {value}. 예: "2일마다 30분 동안 한 번"',
    recurrenceTooDense: '{every} 안에 들어가지 않습니다: {times} × {duration}',
  },
}
