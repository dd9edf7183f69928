import { PeriodError } from '@period-orm/core'
import { type Catalog, type MessageParams, translate } from '@period-orm/core/internal/messages'

/** date-holidays has no data for a region. */
export class UnknownRegionError extends PeriodError {
  override readonly name = 'UnknownRegionError'
  override readonly code = 'UNKNOWN_REGION'
}

/** date-holidays is not installed. */
export class MissingDependencyError extends PeriodError {
  override readonly name = 'MissingDependencyError'
  override readonly code = 'MISSING_DEPENDENCY'
}

type Messages = Record<
  'unknownRegion' | 'missingHolidays' | 'holidayYear' | 'noHolidayData',
  string
>

const catalog: Catalog<Messages> = {
  en: {
    unknownRegion: 'Unknown holiday region {region}. Use a code such as {examples}.',
    missingHolidays:
      'Holidays need the package date-holidays. Run "npm install date-holidays", or pass it as the library option.',
    holidayYear: 'Holidays are known from the year {min}.',
    noHolidayData: 'The holidays of {region} are not known for the year {year}.',
  },
  fr: {
    unknownRegion:
      'Région inconnue pour les jours fériés : {region}. Utilisez un code tel que {examples}.',
    missingHolidays:
      'Les jours fériés demandent le paquet date-holidays. Lancez "npm install date-holidays", ou passez-le dans l’option library.',
    holidayYear: 'Les jours fériés sont connus à partir de l’an {min}.',
    noHolidayData: 'Les jours fériés de la région {region} ne sont pas connus pour l’an {year}.',
  },
  da: {
    unknownRegion: 'Ukendt helligdagsregion {region}. Brug en kode som {examples}.',
    missingHolidays:
      'Helligdage kræver pakken date-holidays. Kør "npm install date-holidays", eller angiv den i indstillingen library.',
    holidayYear: 'Helligdage kendes fra år {min}.',
    noHolidayData: 'Helligdagene i {region} kendes ikke for år {year}.',
  },
  ko: {
    unknownRegion: '알 수 없는 공휴일 지역: {region}. 예: {examples}',
    missingHolidays:
      '공휴일에는 date-holidays 패키지가 필요합니다. "npm install date-holidays"를 실행하거나 library 옵션으로 전달하세요.',
    holidayYear: '공휴일은 {min}년부터 알 수 있습니다.',
    noHolidayData: '{region}의 {year}년 공휴일은 알 수 없습니다.',
  },
}

/** One of the messages of holidays, in `locale`. */
export function sayOfHolidays(locale: string, key: keyof Messages, params?: MessageParams): string {
  return translate(catalog, locale, key, params)
}
