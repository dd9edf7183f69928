import { type Catalog, type MessageParams, translate } from '@period-orm/core/internal/messages'

const en = {
  axisUnreadable:
    'Cannot read {value} as a time axis. Write it like "3 hours since 2001-01-01 00:00:00".',
  axisUnknownUnit: 'Unknown unit of time {value}. Write one of these: {known}.',
  axisUnknownCalendar: 'Unknown calendar {value}. Write one of these: {known}.',
  axisUnreadableTime: 'Cannot read {value} as a time. Write it like {example}.',
  axisUnknownOffset:
    'The zone {value} is unknown or has several meanings. Write an offset such as +09:00, or use the zone option.',
  axisMissingDate:
    '{value} does not exist in the {calendar} calendar. Check the date, or the calendar option.',
  axisCalendarMismatch:
    'Times in the {from} calendar have no place in the {to} calendar. To keep a date as it is written, use withCalendar().',
  axisNoInstant:
    '{name} needs a real calendar, and {calendar} is a model calendar. To keep a date as it is written, use withCalendar().',
  axisModelZone:
    'The {calendar} calendar has no clock changes, so it cannot use the zone {zone}. Give a fixed offset such as +01:00.',
  axisSpanZone:
    'A span in {zone} has two readings on a {calendar} axis in {axisZone}. Make it with { zone: "{axisZone}" }, or use axis.period(from, to).',
  axisOutOfRange:
    'The time lies outside the years -{max} to {max}. Check the unit of the axis, and remove fill values from the indexes.',
  axisIndexTooLarge:
    'The index {value} is too large to be exact. Use a nearer origin or a longer step.',
  axisInexactBound:
    'This bound is the index {value}, which has too many digits for a JavaScript number, so a filter could miss rows next to it. Round the bound to a whole second and keep the default ends, or use a nearer origin.',
  axisTooManySteps:
    'This would make {count} indexes or times at once, and the limit is {max}. Work in smaller ranges, or loop with for…of, which makes one at a time.',
  axisBoundless:
    'A range of steps needs a period with a start and an end, but this one is open. Give it both.',
  axisNoWeekdays:
    'The {calendar} calendar has no weekdays. Group by day, or by week for runs of seven days.',
  axisReversed: 'The start {from} is after the end {to}. Give the earlier time first.',
  axisUnreadableTdef:
    'Cannot read {value} as a GrADS line. Write it like "TDEF 12 LINEAR 00Z01JAN2000 1mo".',
}

const catalog: Catalog<typeof en> = {
  en,
  fr: {
    axisUnreadable:
      'Impossible de lire {value} comme un axe de temps. Écrivez par exemple "3 hours since 2001-01-01 00:00:00".',
    axisUnknownUnit: 'Unité de temps inconnue : {value}. Unités connues : {known}.',
    axisUnknownCalendar: 'Calendrier inconnu : {value}. Calendriers connus : {known}.',
    axisUnreadableTime: 'Impossible de lire {value} comme une date. Écrivez par exemple {example}.',
    axisUnknownOffset:
      "Le fuseau {value} est inconnu ou ambigu. Écrivez un décalage tel que +09:00, ou utilisez l'option zone.",
    axisMissingDate: "{value} n'existe pas dans le calendrier {calendar}.",
    axisCalendarMismatch:
      "Les dates du calendrier {from} n'ont pas de place dans le calendrier {to}. Pour garder une date telle qu'elle est écrite, utilisez withCalendar().",
    axisNoInstant:
      "{name} demande un calendrier réel, et {calendar} est un calendrier de modèle. Pour garder une date telle qu'elle est écrite, utilisez withCalendar().",
    axisModelZone:
      "Le calendrier {calendar} n'a pas de changement d'heure et ne peut pas utiliser le fuseau {zone}. Donnez un décalage fixe tel que +01:00.",
    axisSpanZone:
      'Un intervalle en {zone} a deux lectures sur un axe {calendar} en {axisZone}. Créez-le avec { zone: "{axisZone}" }, ou utilisez axis.period(from, to).',
    axisOutOfRange: 'La date est hors des années -{max} à {max}.',
    axisIndexTooLarge:
      "L'indice {value} est trop grand pour être exact. Utilisez une origine plus proche ou un pas plus long.",
    axisInexactBound:
      'Cette borne est l’indice {value}, qui a trop de chiffres pour un nombre JavaScript : un filtre pourrait manquer les lignes voisines. Arrondissez-la à la seconde en gardant les bornes par défaut, ou utilisez une origine plus proche.',
    axisTooManySteps:
      'Cela créerait {count} indices ou dates à la fois, et la limite est {max}. Travaillez par suites plus courtes, ou bouclez avec for…of, qui les crée un à un.',
    axisBoundless: 'Une suite de pas demande une période avec un début et une fin.',
    axisNoWeekdays:
      'Le calendrier {calendar} n’a pas de jours de la semaine. Groupez par jour, ou par semaine pour des suites de sept jours.',
    axisReversed: 'Le début {from} est après la fin {to}.',
    axisUnreadableTdef:
      'Impossible de lire {value} comme une ligne GrADS. Écrivez par exemple "TDEF 12 LINEAR 00Z01JAN2000 1mo".',
  },
  da: {
    axisUnreadable:
      'Kan ikke læse {value} som en tidsakse. Skriv den som "3 hours since 2001-01-01 00:00:00".',
    axisUnknownUnit: 'Ukendt tidsenhed {value}. Kendte: {known}.',
    axisUnknownCalendar: 'Ukendt kalender {value}. Kendte: {known}.',
    axisUnreadableTime: 'Kan ikke læse {value} som et tidspunkt. Skriv det som {example}.',
    axisUnknownOffset:
      'Zonen {value} er ukendt eller flertydig. Skriv en forskydning som +09:00, eller brug indstillingen zone.',
    axisMissingDate: '{value} findes ikke i kalenderen {calendar}.',
    axisCalendarMismatch:
      'Tidspunkter i kalenderen {from} har ingen plads i kalenderen {to}. Brug withCalendar() for at beholde datoen, som den er skrevet.',
    axisNoInstant:
      '{name} kræver en virkelig kalender, og {calendar} er en modelkalender. Brug withCalendar() for at beholde datoen, som den er skrevet.',
    axisModelZone:
      'Kalenderen {calendar} har ingen sommertid og kan ikke bruge zonen {zone}. Angiv en fast forskydning som +01:00.',
    axisSpanZone:
      'Et interval i {zone} kan læses på to måder på en {calendar}-akse i {axisZone}. Opret det med { zone: "{axisZone}" }, eller brug axis.period(from, to).',
    axisOutOfRange: 'Tidspunktet ligger uden for årene -{max} til {max}.',
    axisIndexTooLarge:
      'Indekset {value} er for stort til at være nøjagtigt. Brug et nærmere nulpunkt eller et længere trin.',
    axisInexactBound:
      'Denne grænse er indekset {value}, som har for mange cifre til et JavaScript-tal, så et filter kan overse rækker lige ved den. Afrund grænsen til et helt sekund og behold de normale ender, eller brug et nærmere nulpunkt.',
    axisTooManySteps:
      'Det ville danne {count} indekser eller tidspunkter på én gang, og grænsen er {max}. Arbejd med kortere rækker, eller brug for…of, som danner ét ad gangen.',
    axisBoundless: 'En række af trin kræver en periode med en start og en slutning.',
    axisNoWeekdays:
      'Kalenderen {calendar} har ingen ugedage. Gruppér efter dag, eller efter uge for syv dage ad gangen.',
    axisReversed: 'Starten {from} ligger efter slutningen {to}.',
    axisUnreadableTdef:
      'Kan ikke læse {value} som en GrADS-linje. Skriv den som "TDEF 12 LINEAR 00Z01JAN2000 1mo".',
  },
  ko: {
    axisUnreadable:
      '{value}을(를) 시간 축으로 읽을 수 없습니다. "3 hours since 2001-01-01 00:00:00"처럼 쓰세요.',
    axisUnknownUnit: '알 수 없는 시간 단위 {value}입니다. 사용 가능: {known}.',
    axisUnknownCalendar: '알 수 없는 달력 {value}입니다. 사용 가능: {known}.',
    axisUnreadableTime: '{value}을(를) 시각으로 읽을 수 없습니다. {example}처럼 쓰세요.',
    axisUnknownOffset:
      '시간대 {value}은(는) 알 수 없거나 뜻이 여러 가지입니다. +09:00 같은 오프셋을 쓰거나 zone 옵션을 사용하세요.',
    axisMissingDate: '{value}은(는) {calendar} 달력에 없습니다.',
    axisCalendarMismatch:
      '{from} 달력의 시각은 {to} 달력에 놓을 수 없습니다. 날짜를 쓰인 그대로 옮기려면 withCalendar()를 사용하세요.',
    axisNoInstant:
      '{name}에는 실제 달력이 필요하지만 {calendar}은(는) 모델 달력입니다. 날짜를 쓰인 그대로 옮기려면 withCalendar()를 사용하세요.',
    axisModelZone:
      '{calendar} 달력에는 시각 변경이 없어 시간대 {zone}을(를) 쓸 수 없습니다. +01:00 같은 고정 오프셋을 지정하세요.',
    axisSpanZone:
      '{zone}의 구간은 {axisZone}의 {calendar} 축에서 두 가지로 읽힙니다. { zone: "{axisZone}" }으로 만들거나 axis.period(from, to)를 사용하세요.',
    axisOutOfRange: '시각이 -{max}년부터 {max}년까지의 범위를 벗어납니다.',
    axisIndexTooLarge:
      '인덱스 {value}은(는) 너무 커서 정확하지 않습니다. 더 가까운 기준 시각이나 더 긴 간격을 사용하세요.',
    axisInexactBound:
      '이 경계의 인덱스 {value}은(는) JavaScript 숫자로 나타내기에 자릿수가 너무 많아 필터가 근처의 행을 놓칠 수 있습니다. 경계를 초 단위로 맞추고 기본 ends를 쓰거나 더 가까운 기준 시각을 사용하세요.',
    axisTooManySteps:
      '인덱스나 시각을 한 번에 {count}개 만들게 되며 한도는 {max}개입니다. 범위를 나누거나 하나씩 만드는 for…of를 사용하세요.',
    axisBoundless: '스텝 범위에는 시작과 끝이 모두 있는 기간이 필요합니다.',
    axisNoWeekdays:
      '{calendar} 달력에는 요일이 없습니다. 일 단위로 묶거나, 7일씩 묶으려면 주 단위를 사용하세요.',
    axisReversed: '시작 {from}이(가) 끝 {to}보다 뒤입니다.',
    axisUnreadableTdef:
      '{value}을(를) GrADS 줄로 읽을 수 없습니다. "TDEF 12 LINEAR 00Z01JAN2000 1mo"처럼 쓰세요.',
  },
}

/** One of this package's messages, in `locale`. */
export function say(locale: string, key: keyof typeof en, params: MessageParams): string {
  return translate(catalog, locale, key, params)
}
