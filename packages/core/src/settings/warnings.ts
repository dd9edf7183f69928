import { sharedState } from '../support/shared-state'
import { defaultSettings } from './resolve'
import type { Settings } from './types'

// Causes can name zones and columns from requests, so the oldest one makes room.
const MAX_CAUSES = 10_000

/**
 * Reports a set-up that is probably wrong, once for each `cause` under a `code`. A handler that
 * throws is called again next time, so that a program which refuses a cause keeps refusing it.
 * A cause that was printed before the program set its handler still reaches the handler.
 */
export function warnOnce(
  code: string,
  cause: string,
  message: () => string,
  { onWarning }: Pick<Settings, 'onWarning'> = defaultSettings(),
): void {
  const warned = (sharedState().warned ??= new Set())
  const handled = `${code} ${cause}`
  const key = onWarning ? handled : `printed ${handled}`
  if (warned.has(handled) || warned.has(key)) return
  if (onWarning) onWarning({ code, message: message() })
  // eslint-disable-next-line no-console
  else console.warn(`period-orm warning ${code}: ${message()}`)
  if (warned.size >= MAX_CAUSES) warned.delete(warned.values().next().value as string)
  warned.add(key)
}
