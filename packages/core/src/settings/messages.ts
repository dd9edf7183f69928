import { type Catalog, translate } from '../messages/catalog'

/** The errors and warnings about settings. */
export interface SettingMessages {
  /** A stored value lacks the setting `{key}`. */
  settingNotStored: string
  /** The runtime's clock for `{zone}` is `{minutes}` off on `{day}`. Zone data of `{version}` is right. */
  staleZone: string
}

const catalog: Catalog<SettingMessages> = {
  en: {
    settingNotStored:
      'The stored value has no {key}, and a default could move it in time. Store and pass all that toJSON() gives.',
    staleZone:
      "This runtime's rules for {zone} are out of date: on {day} its clock is {minutes} minutes off, so days start at the wrong instant. Upgrade to a runtime whose time zone data is {version} or later (in Node, see process.versions.tz).",
  },
  fr: {
    settingNotStored:
      "La valeur stockée n'a pas de {key}, et une valeur par défaut pourrait la déplacer dans le temps. Stockez et passez tout ce que donne toJSON().",
    staleZone:
      'Les règles de cet environnement pour {zone} sont périmées : le {day}, son horloge est décalée de {minutes} minutes, donc les jours commencent au mauvais instant. Passez à un environnement dont les données de fuseaux sont en version {version} ou plus récente (dans Node, voir process.versions.tz).',
  },
  da: {
    settingNotStored:
      'Den gemte værdi mangler {key}, og en standardværdi kunne flytte den i tid. Gem og angiv alt, hvad toJSON() giver.',
    staleZone:
      'Dette kørselsmiljøs regler for {zone} er forældede: den {day} går uret {minutes} minutter forkert, så dagene starter på det forkerte tidspunkt. Opgradér til et miljø med tidszonedata {version} eller nyere (i Node: se process.versions.tz).',
  },
  ko: {
    settingNotStored:
      '저장된 값에 {key} 설정이 없습니다. 기본값을 쓰면 시각이 달라질 수 있습니다. toJSON()의 결과 전체를 저장하고 전달하세요.',
    staleZone:
      '이 런타임의 {zone} 규칙이 오래되었습니다. {day}에 시계가 {minutes}분 어긋나 하루가 잘못된 시각에 시작됩니다. 시간대 데이터가 {version} 이상인 런타임으로 업그레이드하세요(Node에서는 process.versions.tz 참고).',
  },
}

/** The errors and warnings about settings, in a locale. */
export const settingMessages = {
  settingNotStored: (locale: string, key: string): string =>
    translate(catalog, locale, 'settingNotStored', { key }),
  staleZone: (
    locale: string,
    zone: string,
    day: string,
    minutes: number,
    version: string,
  ): string => translate(catalog, locale, 'staleZone', { zone, day, minutes, version }),
}
