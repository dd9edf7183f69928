import { type Catalog, type MessageParams, translate } from '@period-orm/core/internal/messages'

const en = {
  dayjsStaleOffset:
    'This Dayjs shows {shown}, but its instant is on {actual} in {zone}, and period() goes by the instant. dayjs keeps the old offset when add() or subtract() crosses a change of clocks. Call .tz("{zone}", true) afterwards to keep the time shown, or .tz("{zone}") to keep the instant.',
  dayjsLocaleNotLoaded:
    'dayjs has not loaded the locale {locale}, so toDayjs() gives values that write English. Add: import "dayjs/locale/{name}".',
}

const catalog: Catalog<typeof en> = {
  en,
  fr: {
    dayjsStaleOffset:
      'Ce Dayjs affiche le {shown}, mais son instant tombe le {actual} dans le fuseau {zone}, et period() suit l’instant. dayjs garde l’ancien décalage quand add() ou subtract() franchit un changement d’heure. Appelez ensuite .tz("{zone}", true) pour garder l’heure affichée, ou .tz("{zone}") pour garder l’instant.',
    dayjsLocaleNotLoaded:
      'dayjs n’a pas chargé la langue {locale} : les valeurs de toDayjs() s’écrivent donc en anglais. Ajoutez : import "dayjs/locale/{name}".',
  },
  da: {
    dayjsStaleOffset:
      'Denne Dayjs viser {shown}, men dens tidspunkt ligger {actual} i {zone}, og period() følger tidspunktet. dayjs beholder den gamle forskydning, når add() eller subtract() krydser et tidsskift. Kald bagefter .tz("{zone}", true) for at beholde det viste klokkeslæt, eller .tz("{zone}") for at beholde tidspunktet.',
    dayjsLocaleNotLoaded:
      'dayjs har ikke indlæst sproget {locale}, så værdierne fra toDayjs() skrives på engelsk. Tilføj: import "dayjs/locale/{name}".',
  },
  ko: {
    dayjsStaleOffset:
      '이 Dayjs는 {shown}을(를) 표시하지만 실제 시각은 {zone}에서 {actual}이며, period()는 실제 시각을 따릅니다. add()나 subtract()가 시각 변경을 지나도 dayjs는 이전 오프셋을 유지합니다. 표시된 시각을 유지하려면 .tz("{zone}", true)를, 실제 시각을 유지하려면 .tz("{zone}")를 호출하세요.',
    dayjsLocaleNotLoaded:
      'dayjs에 {locale} 로케일이 로드되지 않아 toDayjs()의 값은 영어로 표시됩니다. import "dayjs/locale/{name}"을(를) 추가하세요.',
  },
}

/** One of this package's messages, in `locale`. */
export function say(locale: string, key: keyof typeof en, params: MessageParams): string {
  return translate(catalog, locale, key, params)
}
