import { AdapterError, InvalidArgumentError, UnsupportedColumnError } from '@period-orm/core'
import { type Catalog, type MessageParams, translate } from '@period-orm/core/internal/messages'
import { defaultSettings } from '@period-orm/core/internal/settings'
import { da } from './locales/da'
import { en, type PrismaMessages } from './locales/en'
import { fr } from './locales/fr'
import { ko } from './locales/ko'

const catalog: Catalog<PrismaMessages> = { en, fr, da, ko }

type Key = keyof PrismaMessages

export const defaultLocale = (): string => defaultSettings().locale

export function say(locale: string, key: Key, params: MessageParams): string {
  const utcAdvice = translate(catalog, locale, 'utcAdvice')
  return translate(catalog, locale, key, { utcAdvice, ...params })
}

export function adapterError(key: Key, params: MessageParams, locale = defaultLocale()): Error {
  return new AdapterError(say(locale, key, params))
}

export function columnError(key: Key, params: MessageParams, locale = defaultLocale()): Error {
  return new UnsupportedColumnError(say(locale, key, params))
}

export function argumentError(key: Key, params: MessageParams, locale = defaultLocale()): Error {
  return new InvalidArgumentError(say(locale, key, params))
}
