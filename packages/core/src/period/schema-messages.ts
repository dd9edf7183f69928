import type { Catalog } from '../messages/catalog'
import { writePhrase } from '../text/message-forms'

/** The error of `periodSchema`. */
export interface SchemaMessages {
  /** A period is longer than `{max}` days. It may have plural forms, as the names of units do. */
  periodTooLong: string
}

const catalog: Catalog<SchemaMessages> = {
  en: {
    periodTooLong:
      'one:The period is longer than one day.|other:The period is longer than {max} days.',
  },
  fr: { periodTooLong: 'one:La période dépasse un jour.|other:La période dépasse {max} jours.' },
  da: {
    periodTooLong: 'one:Perioden er længere end én dag.|other:Perioden er længere end {max} dage.',
  },
  ko: { periodTooLong: '기간이 {max}일을 넘습니다.' },
}

/** The errors of `periodSchema`. They stand apart, so that only its users bundle plural rules. */
export const schemaMessages = {
  periodTooLong: (locale: string, max: number): string =>
    writePhrase(catalog, locale, 'periodTooLong', max, { max }),
}
