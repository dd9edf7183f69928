import { type Catalog, type MessageParams, translate } from '@period-orm/core/internal/messages'

const en = {
  unknownRegion: 'Unknown holiday region {region}. Use a code such as {examples}.',
  missingHolidays:
    'Holidays need the package date-holidays. Run "npm install date-holidays", or pass it as the library option.',
  holidayYear:
    'Holidays are known only from the year {min}. Start the period in that year or later.',
  noHolidayData:
    'The holidays of {region} are not known for the year {year}, which is past the end of its calendar. Use an earlier period.',
  incompleteHolidays:
    'date-holidays has no dates in {year} for {names} in {region}, so those days count as ordinary days. Update date-holidays, or handle those days yourself, as in businessDays(…).without(day).',
  doubtfulWeekend:
    'This runtime does not know the weekend of {region} for certain, so businessDays() takes it to be {weekend}, where 1 is Monday. Pass the weekend option, as in { weekend: [5, 6] } for Friday and Saturday.',
  tooManyHolidayYears:
    '{call} would work out {count} years of holidays, counting each region apart, and the limit is {max}. Use a shorter period or fewer regions.',
}

const catalog: Catalog<typeof en> = {
  en,
  fr: {
    unknownRegion:
      'Région inconnue pour les jours fériés : {region}. Utilisez un code tel que {examples}.',
    missingHolidays:
      'Les jours fériés demandent le paquet date-holidays. Lancez "npm install date-holidays", ou passez-le dans l’option library.',
    holidayYear: 'Les jours fériés sont connus à partir de l’an {min}.',
    noHolidayData: 'Les jours fériés de la région {region} ne sont pas connus pour l’an {year}.',
    incompleteHolidays:
      'date-holidays n’a pas de date en {year} pour {names} ({region}) : ces jours comptent donc comme des jours ordinaires. Mettez date-holidays à jour, ou traitez ces jours vous-même, par exemple avec businessDays(…).without(day).',
    doubtfulWeekend:
      'Cet environnement ne connaît pas avec certitude le week-end de {region} : businessDays() prend donc {weekend}, où 1 est lundi. Passez l’option weekend, par exemple { weekend: [5, 6] } pour vendredi et samedi.',
    tooManyHolidayYears:
      '{call} calculerait {count} années de jours fériés, chaque région comptant à part, et la limite est {max}. Prenez une période plus courte ou moins de régions.',
  },
  da: {
    unknownRegion: 'Ukendt helligdagsregion {region}. Brug en kode som {examples}.',
    missingHolidays:
      'Helligdage kræver pakken date-holidays. Kør "npm install date-holidays", eller angiv den i indstillingen library.',
    holidayYear: 'Helligdage kendes fra år {min}.',
    noHolidayData: 'Helligdagene i {region} kendes ikke for år {year}.',
    incompleteHolidays:
      'date-holidays har ingen datoer i {year} for {names} i {region}, så de dage tæller som almindelige dage. Opdater date-holidays, eller håndter selv dagene, fx med businessDays(…).without(day).',
    doubtfulWeekend:
      'Dette miljø kender ikke weekenden i {region} med sikkerhed, så businessDays() bruger {weekend}, hvor 1 er mandag. Angiv indstillingen weekend, fx { weekend: [5, 6] } for fredag og lørdag.',
    tooManyHolidayYears:
      '{call} ville beregne {count} års helligdage, når hver region tælles for sig, og grænsen er {max}. Brug en kortere periode eller færre regioner.',
  },
  ko: {
    unknownRegion: '알 수 없는 공휴일 지역: {region}. 예: {examples}',
    missingHolidays:
      '공휴일에는 date-holidays 패키지가 필요합니다. "npm install date-holidays"를 실행하거나 library 옵션으로 전달하세요.',
    holidayYear: '공휴일은 {min}년부터 알 수 있습니다.',
    noHolidayData: '{region}의 {year}년 공휴일은 알 수 없습니다.',
    incompleteHolidays:
      'date-holidays에 {region}의 {year}년 {names} 날짜가 없어 그날들은 평일로 계산됩니다. date-holidays를 업데이트하거나 businessDays(…).without(day)처럼 직접 처리하세요.',
    doubtfulWeekend:
      '이 런타임은 {region}의 주말을 확실히 알지 못해 businessDays()는 {weekend}(1은 월요일)을(를) 주말로 봅니다. 금요일과 토요일이라면 { weekend: [5, 6] }처럼 weekend 옵션을 지정하세요.',
    tooManyHolidayYears:
      '{call}은(는) 지역별로 합쳐 {count}년 치의 공휴일을 계산해야 하며 한도는 {max}년입니다. 기간을 줄이거나 지역 수를 줄이세요.',
  },
}

/** One of the messages of holidays, in `locale`. */
export function sayOfHolidays(
  locale: string,
  key: keyof typeof en,
  params?: MessageParams,
): string {
  return translate(catalog, locale, key, params)
}
