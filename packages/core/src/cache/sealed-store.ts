// A store is not trusted. Each value carries the format's version and a digest of its key and text.
import { sayOfCache } from './messages'
import { defaultSettings } from '../settings/resolve'
import { warnOnce } from '../settings/warnings'
import { memoize } from '../support/memoize'
import type { CacheStore } from './types'

const VERSION = '1'
const SEALED = /^period-orm\/(\w+):([\w+/]{43}):/

// A digest is made on another thread, which takes longer than the rest of a report from the cache.
const MOST_REMEMBERED = 128
const LONGEST_NAME = 4000
const LONGEST_REMEMBERED = 50_000

async function digest(text: string): Promise<string> {
  const bytes = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text))
  return btoa(String.fromCharCode(...new Uint8Array(bytes))).slice(0, 43)
}

const knownDigest = /* @__PURE__ */ memoize<string, { text?: string }>(MOST_REMEMBERED, () => ({}))

/** The SHA-256 of a text that names something, in 43 characters. */
export async function digestOf(name: string): Promise<string> {
  const known = name.length > LONGEST_NAME ? {} : knownDigest(name)
  return (known.text ??= await digest(name))
}

/** Reads and writes JSON in a store. Each call rejects if the store fails or takes too long. */
export class SealedStore {
  readonly #store: CacheStore
  readonly #timeout: number
  /** By key, what the store last held. The same text need not be checked or parsed again. */
  readonly #opened = memoize<string, { sealed?: unknown; value?: unknown }>(
    MOST_REMEMBERED,
    () => ({}),
  )

  constructor(store: CacheStore, timeout: number) {
    this.#store = store
    this.#timeout = timeout
  }

  /** Undefined if there is no value, or only one of another version, or rubbish. Callers share it, so none may change it. */
  async read(key: string): Promise<unknown> {
    const value = await this.#call(() => this.#store.get(key))
    if (value === undefined || value === null) return undefined
    const opened = this.#opened(key)
    if (value === opened.sealed) return opened.value
    const [head, version, seal] = (typeof value === 'string' && SEALED.exec(value)) || []
    if (head && version !== VERSION) return undefined
    const text = head && String(value).slice(head.length)
    if (text && seal === (await digest(key + text))) {
      const parsed: unknown = JSON.parse(text)
      if (text.length <= LONGEST_REMEMBERED) Object.assign(opened, { sealed: value, value: parsed })
      return parsed
    }
    this.warn(new Error('it holds a value that period-orm did not write there'))
    return undefined
  }

  async write(key: string, value: unknown, ttl: number): Promise<void> {
    const text = JSON.stringify(value)
    const sealed = `period-orm/${VERSION}:${await digest(key + text)}:${text}`
    // Keyv gives false in place of an error.
    if ((await this.#call(() => this.#store.set(key, sealed, ttl))) === false)
      throw new Error('it did not take a value')
  }

  /** Says once for each cause that a report went on without the store. */
  warn(error: unknown): void {
    const reason = reasonOf(error)
    warnOnce('CACHE_STORE_FAILED', reason, () =>
      sayOfCache(defaultSettings().locale, 'cacheStoreFailed', { reason }),
    )
  }

  #call(call: () => unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const late = (): void => reject(new Error(`it gave no answer in ${this.#timeout} ms`))
      const timer = setTimeout(late, this.#timeout)
      Promise.resolve()
        .then(call)
        .then(resolve, reject)
        .finally(() => clearTimeout(timer))
    })
  }
}

/** What went wrong, in the store's own words. */
export function reasonOf(error: unknown): string {
  const { message, code } = Object(error) as { message?: unknown; code?: unknown }
  return String(message || code || error).slice(0, 200)
}
