import { DAY } from '@period-orm/core/internal/time'
import type { Dialect } from '../dialects'
import type { Run } from '../syntax'

/** Whether the session's clock shows UTC in each season. True where a session has no clock. */
export async function isSessionOnUtc(dialect: Dialect, run: Run): Promise<boolean> {
  const today = Math.floor(Date.now() / DAY) * DAY
  const seasons = [0, 1, 2, 3].map((quarter) => today - quarter * 91 * DAY)
  const offsets = (await dialect.sessionOffsets?.(run, seasons)) ?? []
  return offsets.every((offset) => offset === 0)
}
