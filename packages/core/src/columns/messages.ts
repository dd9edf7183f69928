import { type Catalog, translate } from '../messages/catalog'

/** The errors of placing a value on a column. */
export interface ColumnMessages {
  /** The Span `{value}` is not whole days in `{zone}`, so it cannot filter the date column `{column}`. */
  notWholeDays: string
  /** A period on a time axis cannot filter `{column}`, which holds no axis. */
  notAnAxisColumn: string
}

const catalog: Catalog<ColumnMessages> = {
  en: {
    notWholeDays:
      '{column} holds dates, and the span {value} is not whole days in {zone}. Use a Period, or a span from the start of one day to the start of another.',
    notAnAxisColumn:
      '{column} does not hold a time axis, so a period on an axis cannot filter it. Declare its axis in the columns option, or use a Period.',
  },
  fr: {
    notWholeDays:
      "{column} contient des dates, et l'intervalle {value} ne couvre pas des jours entiers en {zone}. Utilisez une Period, ou un intervalle d'un début de jour à un autre.",
    notAnAxisColumn:
      "{column} ne contient pas d'axe de temps : une période sur un axe ne peut pas la filtrer. Déclarez son axe dans l'option columns, ou utilisez une Period.",
  },
  da: {
    notWholeDays:
      '{column} indeholder datoer, og intervallet {value} er ikke hele dage i {zone}. Brug en Period, eller et interval fra starten af én dag til starten af en anden.',
    notAnAxisColumn:
      '{column} indeholder ingen tidsakse, så en periode på en akse kan ikke filtrere den. Angiv aksen i indstillingen columns, eller brug en Period.',
  },
  ko: {
    notWholeDays:
      '{column} 열은 날짜를 담고 있는데 구간 {value}은(는) {zone}에서 하루 단위가 아닙니다. Period를 쓰거나 양 끝을 하루의 시작에 맞추세요.',
    notAnAxisColumn:
      '{column} 열에는 시간 축이 없어 축 위의 기간으로 필터링할 수 없습니다. columns 옵션에 축을 선언하거나 Period를 사용하세요.',
  },
}

/** The errors of placing a value on a column, in the value's locale. */
export const columnMessages = {
  notWholeDays: (locale: string, column: string, value: string, zone: string): string =>
    translate(catalog, locale, 'notWholeDays', { column, value, zone }),
  notAnAxisColumn: (locale: string, column: string): string =>
    translate(catalog, locale, 'notAnAxisColumn', { column }),
}
