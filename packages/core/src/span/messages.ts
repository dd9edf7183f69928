import { type Catalog, type MessageParams, translate } from '../messages/catalog'

/** The texts of spans. Of the forms that `|` separates, the first is written and all are read. */
export interface SpanMessages {
  /** A span: `{from}`, `{to}`. */
  spanBetween: string
  /** A span within one date: `{from}`, and `{to}`, which is only a time. */
  spanInDay: string
  /** A span by its start and length: `{from}`, `{duration}`. */
  spanLasting: string
  /** An endless span: `{from}`. */
  spanEndless: string
  /** A beginless span: `{to}`. */
  spanBeginless: string
  /** The span with no bounds. */
  spanLimitless: string
  /** Says of a `{span}` that its start is not in it. */
  spanStartExcluded: string
  /** Says of a `{span}` that its end is in it. */
  spanEndIncluded: string
  /** The `{duration}` up to now. It is only read. */
  spanLast: string
  /** The `{duration}` from now. It is only read. */
  spanNext: string
  /** `{value}` is not a span. */
  unreadableSpan: string
  /** The start `{from}` is after the end `{to}`. */
  reversedSpan: string
  /** `{name}` runs from or to now, and now is on the wrong side. `{open}` is the call for an open side. */
  spanPastNow: string
  /** `{name}` needs a bound that the span lacks. */
  boundlessSpan: string
  /** The span `{value}` is not whole days in `{zone}`. */
  spanNotDays: string
  /** The span `{value}` holds no instant, so it has no days or nearest instant. */
  emptySpan: string
  /** `Span.of` got `{count}` of start, end and duration: none or all. */
  spanFields: string
}

/** The texts of spans in the locales that ship. */
export const spanCatalog: Catalog<SpanMessages> = {
  en: {
    spanBetween:
      '{from} to {to}|from {from} to {to}|between {from} and {to}|{from} until {to}|from {from} until {to}|{from} - {to}|{from}..{to}',
    spanInDay: '{from} to {to}',
    spanLasting: '{from} ({duration})|{from} for {duration}',
    spanEndless: 'from {from} onwards',
    spanBeginless: 'any time up to {to}',
    spanLimitless: 'all time',
    spanStartExcluded: '{span}, start excluded',
    spanEndIncluded: '{span}, end included',
    spanLast: 'last {duration}|past {duration}|the last {duration}|the past {duration}',
    spanNext: 'next {duration}|the next {duration}',
    unreadableSpan:
      'Cannot read {value} as a span. Write it like "2024-03-15T09:00/PT2H", "2 days ago to now" or "last 90 minutes".',
    reversedSpan: 'The span ends before it starts: {from} is after {to}.',
    spanPastNow: '{name} has now as its other end. For an open side, use {open}.',
    boundlessSpan: '{name} needs a start or an end that the span lacks.',
    spanNotDays:
      "The span {value} is not whole days in {zone}. For the days that it touches, pass { partialDays: 'include' }.",
    emptySpan: 'The span {value} holds no time.',
    spanFields:
      "Span.of() takes one or two of start, end and duration, but got {count}. Write it like Span.of({ start, duration: '2 hours' }).",
  },
  fr: {
    spanBetween: 'du {from} au {to}|de {from} à {to}|entre {from} et {to}',
    spanInDay: '{from} à {to}',
    spanLasting: '{from} ({duration})|{from} pendant {duration}',
    spanEndless: 'à partir du {from}',
    spanBeginless: "tout instant jusqu'au {to}",
    spanLimitless: 'sans limite de temps',
    spanStartExcluded: '{span}, début exclu',
    spanEndIncluded: '{span}, fin incluse',
    spanLast:
      'les {count} dernières {unit}|les {count} derniers {unit}|{count} dernières {unit}|{count} derniers {unit}',
    spanNext:
      'les {count} prochaines {unit}|les {count} prochains {unit}|{count} prochaines {unit}|{count} prochains {unit}',
    unreadableSpan:
      'Intervalle illisible : {value}. Écrivez par exemple "2024-03-15T09:00/PT2H" ou "les 90 dernières minutes".',
    reversedSpan: "L'intervalle finit avant de commencer : {from} est après {to}.",
    spanPastNow: "L'autre borne de {name} est maintenant. Pour un côté ouvert, utilisez {open}.",
    boundlessSpan: "{name} demande un début ou une fin que l'intervalle n'a pas.",
    spanNotDays:
      "L'intervalle {value} ne couvre pas des jours entiers en {zone}. Pour les jours qu'il touche, passez { partialDays: 'include' }.",
    emptySpan: "L'intervalle {value} est vide.",
    spanFields:
      "Span.of() prend un ou deux champs parmi start, end et duration, mais en a reçu {count}. Écrivez par exemple Span.of({ start, duration: '2 hours' }).",
  },
  da: {
    spanBetween: 'fra {from} til {to}|mellem {from} og {to}',
    spanInDay: '{from} til {to}',
    spanLasting: '{from} ({duration})',
    spanEndless: 'fra {from} og frem',
    spanBeginless: 'al tid indtil {to}',
    spanLimitless: 'al tid',
    spanStartExcluded: '{span}, start ikke medregnet',
    spanEndIncluded: '{span}, slut medregnet',
    spanLast: 'sidste {duration}|de sidste {duration}|seneste {duration}|de seneste {duration}',
    spanNext: 'næste {duration}|de næste {duration}',
    unreadableSpan:
      '{value} kan ikke læses som et tidsrum. Skriv fx "2024-03-15T09:00/PT2H" eller "de sidste 90 minutter".',
    reversedSpan: 'Tidsrummet slutter, før det starter: {from} er efter {to}.',
    spanPastNow: '{name} har nu som sin anden ende. Brug {open} til en åben side.',
    boundlessSpan: '{name} kræver en start eller slutning, som tidsrummet mangler.',
    spanNotDays:
      "Tidsrummet {value} er ikke hele dage i {zone}. Angiv { partialDays: 'include' } for at få de dage, det berører.",
    emptySpan: 'Tidsrummet {value} er tomt.',
    spanFields:
      "Span.of() tager en eller to af start, end og duration, men fik {count}. Skriv fx Span.of({ start, duration: '2 hours' }).",
  },
  ko: {
    spanBetween: '{from}부터 {to}까지|{from}~{to}',
    spanInDay: '{from}부터 {to}까지',
    spanLasting: '{from} ({duration})|{from}부터 {duration} 동안',
    spanEndless: '{from}부터 계속',
    spanBeginless: '{to}까지의 모든 시간',
    spanLimitless: '모든 시간',
    spanStartExcluded: '{span}, 시작 제외',
    spanEndIncluded: '{span}, 끝 포함',
    spanLast: '지난 {duration}|최근 {duration}',
    spanNext: '앞으로 {duration}|향후 {duration}',
    unreadableSpan: '구간을 읽을 수 없습니다: {value}. 예: "2024-03-15T09:00/PT2H", "지난 90분"',
    reversedSpan: '구간의 시작({from})이 끝({to})보다 늦습니다.',
    spanPastNow: '{name}의 다른 쪽 끝은 현재 시각입니다. 한쪽을 열어 두려면 다음을 쓰세요: {open}',
    boundlessSpan: '{name}: 필요한 시작 또는 끝이 구간에 없습니다.',
    spanNotDays:
      "구간 {value}은(는) {zone}에서 하루 단위가 아닙니다. 걸치는 날을 모두 포함하려면 { partialDays: 'include' } 옵션을 쓰세요.",
    emptySpan: '빈 구간입니다: {value}',
    spanFields:
      "Span.of()는 start, end, duration 중 한두 개를 받는데 {count}개가 전달되었습니다. 예: Span.of({ start, duration: '2 hours' })",
  },
}

/** One of the errors of spans, in `locale`. */
export function sayOfSpan(locale: string, key: keyof SpanMessages, params: MessageParams): string {
  return translate(spanCatalog, locale, key, params)
}

/** The errors of spans. */
export const spanMessages = {
  reversed: (locale: string, from: string, to: string): string =>
    sayOfSpan(locale, 'reversedSpan', { from, to }),
  pastNow: (locale: string, side: 'since' | 'until'): string =>
    sayOfSpan(locale, 'spanPastNow', {
      name: `Span.${side}`,
      open: side === 'since' ? 'Span.of(start, null)' : 'Span.of(null, end)',
    }),
  notWholeDays: (locale: string, value: string, zone: string): string =>
    sayOfSpan(locale, 'spanNotDays', { value, zone }),
  empty: (locale: string, value: string): string => sayOfSpan(locale, 'emptySpan', { value }),
  twoOfThree: (locale: string, count: number): string => sayOfSpan(locale, 'spanFields', { count }),
}
