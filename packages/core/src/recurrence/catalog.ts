import { type Catalog, type MessageParams, translate } from '../messages/catalog'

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
  /** The `{word}` may be a day of the week. */
  recurrenceWeekday: string
  /** The `{word}` may mean twice in a `{unit}`, or once in two. */
  recurrenceTwoMeanings: string
  /** The cycle is a lone `m`. */
  recurrenceMonthOrMinute: string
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
    recurrenceWeekday:
      '{word} can be a day of the week, and a recurrence has no weekdays. For that day, write "every week" and give windows() a start on it. For a unit, write its whole name, as in "every month".',
    recurrenceTwoMeanings:
      '{word} can mean "twice a {unit}" or "every 2 {unit}s". Write the one that you mean.',
    recurrenceMonthOrMinute:
      'A lone "m" can mean a month or a minute. Write "every month" or "every minute".',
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
    recurrenceWeekday:
      '{word} peut être un jour de la semaine, et une récurrence n’en a pas. Pour ce jour, écrivez "chaque semaine" et donnez à windows() un début ce jour-là. Pour une unité, écrivez son nom entier, comme "chaque mois".',
    recurrenceTwoMeanings:
      '{word} peut signifier "twice a {unit}" ou "every 2 {unit}s". Écrivez celui que vous voulez.',
    recurrenceMonthOrMinute:
      'Un "m" seul peut être un mois ou une minute. Écrivez "chaque mois" ou "chaque minute".',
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
    recurrenceWeekday:
      '{word} kan være en ugedag, og en gentagelse har ingen ugedage. Skriv "hver uge", og giv windows() en start på den dag. Skriv hele navnet på en enhed, som i "hver måned".',
    recurrenceTwoMeanings:
      '{word} kan betyde "twice a {unit}" eller "every 2 {unit}s". Skriv det, du mener.',
    recurrenceMonthOrMinute:
      'Et "m" alene kan være en måned eller et minut. Skriv "hver måned" eller "hvert minut".',
  },
  ko: {
    recurrenceTimes: '1:한 번|2:두 번|other:{count}번|{count}회',
    recurrenceFor: 'other:{duration} 동안 {times}|{duration} 동안',
    recurrenceEveryUnit: 'month:매달 {what}|other:매{unit} {what}|매{unit}',
    recurrenceEveryCount: 'other:{every}마다 {what}',
    recurrenceEvery: 'other:{every}마다 {what}|{every}마다',
    unreadableRecurrence: '반복 규칙을 읽을 수 없습니다: {value}. 예: "2일마다 30분 동안 한 번"',
    recurrenceTooDense: '{every} 안에 들어가지 않습니다: {times} × {duration}',
    recurrenceWeekday:
      '{word}은(는) 요일일 수 있는데 반복 규칙에는 요일이 없습니다. 그 요일이라면 "매주"라고 쓰고 windows()의 start를 그 요일로 지정하세요. 단위라면 "매달"처럼 전체 이름을 쓰세요.',
    recurrenceTwoMeanings:
      '{word}은(는) "twice a {unit}"일 수도 "every 2 {unit}s"일 수도 있습니다. 뜻하는 쪽을 쓰세요.',
    recurrenceMonthOrMinute:
      '"m"만으로는 달인지 분인지 알 수 없습니다. "매달"이나 "매분"이라고 쓰세요.',
  },
}

/** One of the messages of recurrences, in `locale`. */
export function sayOfRecurrence(
  locale: string,
  key: keyof RecurrenceMessages,
  params?: MessageParams,
): string {
  return translate(recurrenceCatalog, locale, key, params)
}
