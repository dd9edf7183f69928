import { type Catalog, translate } from '../messages/catalog'

/** The errors of making and combining periods and sets. */
export interface PeriodErrorMessages {
  /** Periods in the zones `{own}` and `{other}` cannot be combined. */
  zonesDiffer: string
  /** Periods whose days start at `{own}` and at `{other}` cannot be combined. */
  dayStartsDiffer: string
  /** A period cannot move by `{count}` of a `{unit}` shorter than a day. */
  movedByClockTime: string
  /** The stored days `{from}` to `{to}` are not the one `{unit}` that they claim to be. */
  notItsUnit: string
  /** A set has more than `{max}` members. */
  setTooLarge: string
  /** The date `{value}` covers more than one `{unit}`. */
  notInOneUnit: string
  /** `Period.around` got several units for one side. */
  oneUnitEachSide: string
  /** A duration of the `{library}` is marked as invalid. */
  invalidForeignDuration: string
}

const catalog: Catalog<PeriodErrorMessages> = {
  en: {
    zonesDiffer:
      'These periods cannot be combined into whole days, because one is in {own} and the other in {other}. Make both with the same zone, or combine their instants as spans, as in Span.of(a).intersect(b).',
    dayStartsDiffer:
      'These periods cannot be combined into whole days, because the days of one start at {own} and those of the other at {other}. Make both with the same dayStartsAt, or combine their instants as spans, as in Span.of(a).intersect(b).',
    movedByClockTime:
      'A period moves by whole days, so it cannot move by {count} {unit}: where clocks change, 24 hours are not a day. Count in days, weeks or months, or use a Span.',
    notItsUnit:
      'The stored period says that it is one {unit}, but {from} to {to} is not one under its settings. Pass what toJSON() gave unchanged, or set its unit to null.',
    setTooLarge:
      'A PeriodSet is made from at most {max} dates or periods, and this one has more. Join neighbouring days into periods first, or keep so many ranges in a table and join on it.',
    notInOneUnit:
      'Period.{unit}() needs a date that lies in one {unit}, but {value} covers several. Pass a single day such as "2024-03-15", or use Period.parse() to keep all of it.',
    oneUnitEachSide:
      'Period.around() counts one unit on each side, but got several. Write it like Period.around({ months: 1 }, { weeks: 2 }).',
    invalidForeignDuration:
      'This {library} duration is invalid, so it has no length. Check the value that it was made from.',
  },
  fr: {
    zonesDiffer:
      "Ces périodes ne peuvent pas être combinées en jours entiers, car l'une est en {own} et l'autre en {other}. Créez-les avec la même zone, ou combinez leurs instants, comme dans Span.of(a).intersect(b).",
    dayStartsDiffer:
      "Ces périodes ne peuvent pas être combinées en jours entiers, car les jours de l'une commencent à {own} et ceux de l'autre à {other}. Créez-les avec le même dayStartsAt, ou combinez leurs instants, comme dans Span.of(a).intersect(b).",
    movedByClockTime:
      "Une période se déplace par jours entiers, donc pas de { {unit}: {count} } : quand l'heure change, 24 heures ne font pas un jour. Comptez en jours, semaines ou mois, ou utilisez un Span.",
    notItsUnit:
      "La période stockée a l'unité \"{unit}\", mais les jours de {from} à {to} n'en forment pas une selon ses réglages. Passez tel quel ce qu'a donné toJSON(), ou mettez unit à null.",
    setTooLarge:
      "Un PeriodSet se compose d'au plus {max} dates ou périodes, et celui-ci en a davantage. Regroupez d'abord les jours voisins en périodes, ou gardez ces plages dans une table et faites une jointure.",
    notInOneUnit:
      'Period.{unit}() demande une date comprise dans une seule de ses unités, mais {value} en couvre plusieurs. Passez un seul jour comme "2024-03-15", ou utilisez Period.parse() pour tout garder.',
    oneUnitEachSide:
      'Period.around() compte une seule unité de chaque côté, mais en a reçu plusieurs. Écrivez par exemple Period.around({ months: 1 }, { weeks: 2 }).',
    invalidForeignDuration:
      "Cette durée {library} est invalide et n'a donc pas de longueur. Vérifiez la valeur dont elle provient.",
  },
  da: {
    zonesDiffer:
      'Perioderne kan ikke kombineres til hele dage, fordi den ene er i {own} og den anden i {other}. Opret begge med samme zone, eller kombinér deres tidspunkter, som i Span.of(a).intersect(b).',
    dayStartsDiffer:
      'Perioderne kan ikke kombineres til hele dage, fordi den enes dage starter {own} og den andens {other}. Opret begge med samme dayStartsAt, eller kombinér deres tidspunkter, som i Span.of(a).intersect(b).',
    movedByClockTime:
      'En periode flyttes i hele dage og derfor ikke med { {unit}: {count} }: når uret stilles, er 24 timer ikke en dag. Tæl i dage, uger eller måneder, eller brug et Span.',
    notItsUnit:
      'Den gemte periode har enheden "{unit}", men {from} til {to} er ikke én sådan med dens indstillinger. Angiv uændret, hvad toJSON() gav, eller sæt unit til null.',
    setTooLarge:
      'Et PeriodSet laves af højst {max} datoer eller perioder, og dette har flere. Saml først nabodage til perioder, eller gem så mange intervaller i en tabel, og lav et join på den.',
    notInOneUnit:
      'Period.{unit}() kræver en dato inden for én af sine enheder, men {value} dækker flere. Angiv en enkelt dag som "2024-03-15", eller brug Period.parse() for at beholde det hele.',
    oneUnitEachSide:
      'Period.around() tæller én enhed på hver side, men fik flere. Skriv fx Period.around({ months: 1 }, { weeks: 2 }).',
    invalidForeignDuration:
      'Denne {library}-varighed er ugyldig og har derfor ingen længde. Kontrollér den værdi, den blev lavet af.',
  },
  ko: {
    zonesDiffer:
      '한 기간은 {own}, 다른 기간은 {other} 시간대여서 하루 단위로 합칠 수 없습니다. 둘을 같은 zone으로 만들거나 Span.of(a).intersect(b)처럼 구간으로 합치세요.',
    dayStartsDiffer:
      '한 기간은 하루가 {own}에, 다른 기간은 {other}에 시작해서 하루 단위로 합칠 수 없습니다. 둘을 같은 dayStartsAt으로 만들거나 Span.of(a).intersect(b)처럼 구간으로 합치세요.',
    movedByClockTime:
      '기간은 하루 단위로만 이동하므로 { {unit}: {count} }만큼 옮길 수 없습니다. 시계가 바뀌는 날에는 24시간이 하루가 아닙니다. 일, 주, 월로 세거나 Span을 사용하세요.',
    notItsUnit:
      '저장된 기간의 단위는 "{unit}"인데 {from}~{to}은(는) 그 설정에서 한 단위가 아닙니다. toJSON()의 결과를 그대로 전달하거나 unit을 null로 바꾸세요.',
    setTooLarge:
      'PeriodSet은 날짜나 기간 {max}개까지로 만들 수 있는데 이보다 많습니다. 이어지는 날을 먼저 기간으로 묶거나, 범위를 테이블에 두고 조인하세요.',
    notInOneUnit:
      'Period.{unit}()에는 한 단위 안의 날짜가 필요한데 {value}은(는) 여러 단위에 걸칩니다. "2024-03-15"처럼 하루를 전달하거나, 전체를 유지하려면 Period.parse()를 사용하세요.',
    oneUnitEachSide:
      'Period.around()는 양쪽에 단위를 하나씩만 받는데 여러 개가 전달되었습니다. 예: Period.around({ months: 1 }, { weeks: 2 })',
    invalidForeignDuration:
      '이 {library} 시간 길이는 유효하지 않습니다. 만들 때 쓴 값을 확인하세요.',
  },
}

/** The errors of making and combining periods and sets, in a locale. */
export const periodMessages = {
  zonesDiffer: (locale: string, own: string, other: string): string =>
    translate(catalog, locale, 'zonesDiffer', { own, other }),
  dayStartsDiffer: (locale: string, own: string, other: string): string =>
    translate(catalog, locale, 'dayStartsDiffer', { own, other }),
  movedByClockTime: (locale: string, count: string, unit: string): string =>
    translate(catalog, locale, 'movedByClockTime', { count, unit }),
  notItsUnit: (locale: string, unit: string, from: string, to: string): string =>
    translate(catalog, locale, 'notItsUnit', { unit, from, to }),
  setTooLarge: (locale: string, max: number): string =>
    translate(catalog, locale, 'setTooLarge', { max }),
  notInOneUnit: (locale: string, value: string, unit: string): string =>
    translate(catalog, locale, 'notInOneUnit', { value, unit }),
  oneUnitEachSide: (locale: string): string => translate(catalog, locale, 'oneUnitEachSide'),
  invalidForeignDuration: (locale: string, library: string): string =>
    translate(catalog, locale, 'invalidForeignDuration', { library }),
}
