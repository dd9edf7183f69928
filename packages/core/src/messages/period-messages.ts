import { da } from './locales/da'
import { en } from './locales/en'
import { fr } from './locales/fr'
import { ko } from './locales/ko'
import type { PeriodMessages } from './locales/types'
import { type Catalog, type MessageParams, translate } from './catalog'

const catalog: Catalog<PeriodMessages> = { en, fr, da, ko }

/** One of the messages of periods, in `locale`. */
export function say(locale: string, key: keyof PeriodMessages, params?: MessageParams): string {
  return translate(catalog, locale, key, params)
}
