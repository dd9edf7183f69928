import { type Catalog, type MessageParams, translate } from '../messages/catalog'

/**
 * The texts of durations. `|` separates a message's forms. A form that starts with plural
 * categories, as in `one:day|other:days|d`, is written for those counts. Every form is read.
 */
export interface DurationMessages {
  /** The names of years. */
  yearNames: string
  /** The names of quarters. */
  quarterNames: string
  /** The names of months. */
  monthNames: string
  /** The names of weeks. */
  weekNames: string
  /** The names of days. */
  dayNames: string
  /** The names of hours. */
  hourNames: string
  /** The names of minutes. */
  minuteNames: string
  /** The names of seconds. */
  secondNames: string
  /** The names of milliseconds. */
  millisecondNames: string
  /** Words that are read as the count 1. */
  oneWords: string
  /** A `{count}` of a `{unit}`. */
  unitCount: string
  /** What stands between counts. */
  countSeparator: string
  /** What stands before the last count. */
  lastCountSeparator: string
  /** A range of durations: `{min}`, `{max}`. */
  durationRange: string
  /** Words for the present instant. */
  nowWords: string
  /** Words for the day before the present one. */
  yesterdayWords: string
  /** Words for the present day. */
  todayWords: string
  /** Words for the day after the present one. */
  tomorrowWords: string
  /** The instant a `{duration}` before now, or before an `{origin}`. */
  timeBefore: string
  /** The instant a `{duration}` after now, or after an `{origin}`. */
  timeAfter: string
  /** `{value}` is not a duration. */
  unreadableDuration: string
  /** `{value}` cannot be converted without a date. */
  needsAnchor: string
  /** `{value}` has part of a month. */
  partOfMonth: string
  /** A duration is longer than 10,000 years. */
  durationTooLong: string
  /** A divisor is zero. */
  divisionByZero: string
  /** `{name}` is `{value}`, which is zero or has a negative part. */
  notPositive: string
  /** The pattern `{value}` has a wrong field or none. */
  unreadablePattern: string
  /** `{value}` is not a range of durations. */
  unreadableDurationRange: string
  /** `{min}` is longer than `{max}`. */
  reversedDurations: string
  /** `{value}` has months or days in a range of short units. */
  notShortUnits: string
  /** `{value}` has clock time in a range of long units. */
  notLongUnits: string
}

/** The texts of durations in the locales that ship. */
export const durationCatalog: Catalog<DurationMessages> = {
  en: {
    yearNames: 'one:year|other:years|y|yr|yrs',
    quarterNames: 'one:quarter|other:quarters',
    monthNames: 'one:month|other:months|mo|mos|mon|mons',
    weekNames: 'one:week|other:weeks|w|wk|wks',
    dayNames: 'one:day|other:days|d',
    hourNames: 'one:hour|other:hours|h|hr|hrs',
    minuteNames: 'one:minute|other:minutes|m|min|mins',
    secondNames: 'one:second|other:seconds|s|sec|secs',
    millisecondNames: 'one:millisecond|other:milliseconds|ms|msec|msecs',
    oneWords: 'a|an|one',
    unitCount: '{count} {unit}',
    countSeparator: ', ',
    lastCountSeparator: ' and ',
    durationRange:
      'other:{min} to {max}|from {min} to {max}|between {min} and {max}|{min}..{max}|{min}-{max}',
    nowWords: 'now|asap',
    yesterdayWords: 'yesterday',
    todayWords: 'today',
    tomorrowWords: 'tomorrow',
    timeBefore: '{duration} ago|{duration} before {origin}',
    timeAfter: 'in {duration}|{duration} from {origin}|{duration} after {origin}',
    unreadableDuration:
      'Cannot read {value} as a duration. Write it like "2 days 3 hours", "1h30m" or "P2W".',
    needsAnchor:
      'Months differ in length, so this needs a date to count {value} from. Pass one as the anchor option.',
    partOfMonth: '{value} has part of a month, which has no fixed length. Use weeks or days.',
    durationTooLong:
      'A duration cannot be longer than 10,000 years. Check the count and its unit: a bare number is seconds.',
    divisionByZero:
      'A duration cannot be divided by zero. Give a number or a duration other than zero.',
    notPositive: '{name} must be longer than zero and have no negative part, but is {value}.',
    unreadablePattern:
      'Cannot read the pattern {value}. Write fields in braces, like "{hours}:{minutes:02}".',
    unreadableDurationRange:
      'Cannot read {value} as a range of durations. Write it like "1 to 5 days".',
    reversedDurations:
      'The range is reversed: {min} is longer than {max}. Write the shorter bound first.',
    notShortUnits:
      'This range takes hours and shorter units only, but got {value}. Write the bound in hours, or change the units option.',
    notLongUnits:
      'This range takes days and longer units only, but got {value}. Write the bound in whole days, or change the units option.',
  },
  fr: {
    yearNames: 'one:an|other:ans|année|années',
    quarterNames: 'one:trimestre|other:trimestres',
    monthNames: 'other:mois',
    weekNames: 'one:semaine|other:semaines|sem',
    dayNames: 'one:jour|other:jours|j',
    hourNames: 'one:heure|other:heures',
    minuteNames: 'one:minute|other:minutes|mn',
    secondNames: 'one:seconde|other:secondes',
    millisecondNames: 'one:milliseconde|other:millisecondes',
    oneWords: 'un|une',
    unitCount: '{count} {unit}',
    countSeparator: ', ',
    lastCountSeparator: ' et ',
    durationRange: 'other:{min} à {max}|de {min} à {max}|entre {min} et {max}',
    nowWords: 'maintenant',
    yesterdayWords: 'hier',
    todayWords: "aujourd'hui|aujourd’hui",
    tomorrowWords: 'demain',
    timeBefore: 'il y a {duration}|{duration} avant {origin}',
    timeAfter: 'dans {duration}|{duration} après {origin}',
    unreadableDuration:
      'Durée illisible : {value}. Écrivez par exemple "2 jours 3 heures", "1h30" ou "P2W".',
    needsAnchor:
      "Les mois n'ont pas tous la même longueur : il faut une date de départ pour {value}. Donnez-la dans l'option anchor.",
    partOfMonth:
      "{value} contient une fraction de mois, qui n'a pas de longueur fixe. Utilisez des semaines ou des jours.",
    durationTooLong: 'Une durée ne peut pas dépasser 10 000 ans.',
    divisionByZero: 'Une durée ne peut pas être divisée par zéro.',
    notPositive: '{name} doit être supérieur à zéro et sans partie négative, mais vaut {value}.',
    unreadablePattern:
      'Modèle illisible : {value}. Écrivez les champs entre accolades, comme "{hours}:{minutes:02}".',
    unreadableDurationRange:
      'Plage de durées illisible : {value}. Écrivez par exemple "1 à 5 jours".',
    reversedDurations: 'La plage est inversée : {min} dépasse {max}.',
    notShortUnits: "Cette plage n'accepte que les heures et les unités plus courtes, pas {value}.",
    notLongUnits: "Cette plage n'accepte que les jours et les unités plus longues, pas {value}.",
  },
  da: {
    yearNames: 'other:år',
    quarterNames: 'one:kvartal|other:kvartaler',
    monthNames: 'one:måned|other:måneder|md|mdr',
    weekNames: 'one:uge|other:uger',
    dayNames: 'one:dag|other:dage|døgn',
    hourNames: 'one:time|other:timer|t',
    minuteNames: 'one:minut|other:minutter',
    secondNames: 'one:sekund|other:sekunder|sek',
    millisecondNames: 'one:millisekund|other:millisekunder',
    oneWords: 'en|et',
    unitCount: '{count} {unit}',
    countSeparator: ', ',
    lastCountSeparator: ' og ',
    durationRange: 'other:{min} til {max}|fra {min} til {max}|mellem {min} og {max}',
    nowWords: 'nu',
    yesterdayWords: 'i går',
    todayWords: 'i dag',
    tomorrowWords: 'i morgen',
    timeBefore: 'for {duration} siden|{duration} siden|{duration} før {origin}',
    timeAfter: 'om {duration}|{duration} fra {origin}|{duration} efter {origin}',
    unreadableDuration:
      '{value} kan ikke læses som en varighed. Skriv fx "2 dage 3 timer", "1t30m" eller "P2W".',
    needsAnchor:
      'Måneder er ikke lige lange, så {value} skal regnes fra en dato. Angiv den i indstillingen anchor.',
    partOfMonth:
      '{value} indeholder en del af en måned, som ikke har en fast længde. Brug uger eller dage.',
    durationTooLong: 'En varighed kan ikke være længere end 10.000 år.',
    divisionByZero: 'En varighed kan ikke divideres med nul.',
    notPositive: '{name} skal være større end nul og uden negative dele, men er {value}.',
    unreadablePattern:
      'Mønstret {value} kan ikke læses. Skriv felter i krøllede parenteser, fx "{hours}:{minutes:02}".',
    unreadableDurationRange:
      '{value} kan ikke læses som et interval af varigheder. Skriv fx "1 til 5 dage".',
    reversedDurations: 'Intervallet vender forkert: {min} er længere end {max}.',
    notShortUnits: 'Intervallet tillader kun timer og kortere enheder, ikke {value}.',
    notLongUnits: 'Intervallet tillader kun dage og længere enheder, ikke {value}.',
  },
  ko: {
    yearNames: 'other:년',
    quarterNames: 'other:분기',
    monthNames: 'other:개월|달',
    weekNames: 'other:주|주일',
    dayNames: 'other:일',
    hourNames: 'other:시간',
    minuteNames: 'other:분',
    secondNames: 'other:초',
    millisecondNames: 'other:밀리초',
    oneWords: '한',
    unitCount: '{count}{unit}',
    countSeparator: ' ',
    lastCountSeparator: ' ',
    durationRange: 'other:{min}~{max}|{min}에서 {max}',
    nowWords: '지금',
    yesterdayWords: '어제',
    todayWords: '오늘',
    tomorrowWords: '내일',
    timeBefore: '{duration} 전',
    timeAfter: '{duration} 후|{duration} 뒤',
    unreadableDuration: '시간 길이를 읽을 수 없습니다: {value}. 예: "2일 3시간", "1h30m", "P2W"',
    needsAnchor:
      '달마다 길이가 달라 {value}의 기준 날짜가 필요합니다. anchor 옵션으로 날짜를 지정하세요.',
    partOfMonth: '{value}: 한 달의 일부는 길이가 일정하지 않습니다. 주나 일을 사용하세요.',
    durationTooLong: '시간 길이는 10,000년을 넘을 수 없습니다.',
    divisionByZero: '시간 길이를 0으로 나눌 수 없습니다.',
    notPositive: '{name} 값은 0보다 크고 음수 부분이 없어야 합니다: {value}',
    unreadablePattern:
      '패턴을 읽을 수 없습니다: {value}. 필드는 중괄호 안에 쓰세요. 예: "{hours}:{minutes:02}"',
    unreadableDurationRange: '시간 길이의 범위를 읽을 수 없습니다: {value}. 예: "1~5일"',
    reversedDurations: '범위가 뒤집혔습니다. 최솟값({min})이 최댓값({max})보다 깁니다.',
    notShortUnits: '이 범위에는 시간 이하의 단위만 쓸 수 있습니다: {value}',
    notLongUnits: '이 범위에는 일 이상의 단위만 쓸 수 있습니다: {value}',
  },
}

/** One of the messages of durations, in `locale`. */
export function sayOfDuration(
  locale: string,
  key: keyof DurationMessages,
  params?: MessageParams,
): string {
  return translate(durationCatalog, locale, key, params)
}
