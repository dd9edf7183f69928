import { type Catalog, translate } from '../messages/catalog'

/** The errors about a column's values and bounds. */
export interface BoundMessages {
  /** `{value}` is said to come from a date column, but has a time of day. */
  notAStoredDate: string
  /** `{value}` is not a day such as 20240301. */
  notADayKey: string
  /** A bound outside the years 1 to 9999 cannot be given as text. */
  boundBeyondText: string
  /** The kind of `{end}` that was asked for cannot be exact on a time axis. */
  noIndexBeside: string
}

const catalog: Catalog<BoundMessages> = {
  en: {
    notAStoredDate:
      "{value} has a time of day, so it cannot be the value of a date column: drivers give those at midnight, in UTC or in the process's zone. Leave out { column: 'date' } to read it as an instant, or have the driver return dates as text.",
    notADayKey: "{value} is not a day in the form 20240301, which { column: 'yyyymmdd' } reads.",
    boundBeyondText:
      "A bound lies outside the years 1 to 9999, where text no longer sorts by time. Leave that side of the period open, or leave out { as: 'text' }.",
    noIndexBeside:
      "A time axis holds fractions, so no index comes just before or after an end, and { end: '{end}' } cannot be exact. Leave the end option out.",
  },
  fr: {
    notAStoredDate:
      "{value} a une heure et ne peut donc pas venir d'une colonne de dates : les pilotes les donnent à minuit, en UTC ou dans le fuseau du processus. Retirez { column: 'date' } pour le lire comme un instant, ou faites renvoyer les dates en texte par le pilote.",
    notADayKey: "{value} n'est pas un jour de la forme 20240301, que lit { column: 'yyyymmdd' }.",
    boundBeyondText:
      "Une borne sort des années 1 à 9999, où le texte ne se trie plus dans l'ordre du temps. Laissez ce côté de la période ouvert, ou retirez { as: 'text' }.",
    noIndexBeside:
      "Un axe de temps contient des fractions : aucun indice ne précède ni ne suit immédiatement une fin, et { end: '{end}' } ne peut pas être exact. Retirez l'option end.",
  },
  da: {
    notAStoredDate:
      "{value} har et klokkeslæt og kan derfor ikke komme fra en datokolonne: drivere giver dem ved midnat, i UTC eller i processens tidszone. Udelad { column: 'date' } for at læse det som et tidspunkt, eller lad driveren give datoer som tekst.",
    notADayKey: "{value} er ikke en dag på formen 20240301, som { column: 'yyyymmdd' } læser.",
    boundBeyondText:
      "En grænse ligger uden for årene 1 til 9999, hvor tekst ikke længere sorteres efter tid. Lad den side af perioden være åben, eller udelad { as: 'text' }.",
    noIndexBeside:
      "En tidsakse rummer brøker, så intet indeks ligger lige før eller efter en slutning, og { end: '{end}' } kan ikke være præcis. Udelad indstillingen end.",
  },
  ko: {
    notAStoredDate:
      "{value}에는 시각이 있어 날짜 열의 값일 수 없습니다. 드라이버는 날짜를 UTC나 프로세스 시간대의 자정으로 줍니다. 시점으로 읽으려면 { column: 'date' } 옵션을 빼고, 아니면 드라이버가 날짜를 텍스트로 반환하게 하세요.",
    notADayKey: "{value}은(는) { column: 'yyyymmdd' } 옵션이 읽는 20240301 형식의 날짜가 아닙니다.",
    boundBeyondText:
      "경계가 1~9999년을 벗어나 텍스트가 시간순으로 정렬되지 않습니다. 기간의 그쪽을 열어 두거나 { as: 'text' } 옵션을 빼세요.",
    noIndexBeside:
      "시간 축에는 소수가 있어 끝의 바로 앞이나 뒤 인덱스가 없으므로 { end: '{end}' } 옵션은 정확할 수 없습니다. end 옵션을 빼세요.",
  },
}

/** The errors about a column's values and bounds, in a locale. */
export const boundMessages = {
  notAStoredDate: (locale: string, value: string): string =>
    translate(catalog, locale, 'notAStoredDate', { value }),
  notADayKey: (locale: string, value: string): string =>
    translate(catalog, locale, 'notADayKey', { value }),
  boundBeyondText: (locale: string): string => translate(catalog, locale, 'boundBeyondText'),
  noIndexBeside: (locale: string, end: string): string =>
    translate(catalog, locale, 'noIndexBeside', { end }),
}
