import { Period, type Settings, Span } from 'period-orm'

const TIME_OF_DAY = /\d(:\d\d| ?[ap]m\b)/i

/** Whole days are a Period. Anything finer, such as "last 48 hours", is a Span. */
export function readPeriod(text: string, settings: Settings): Period | Span {
  // As a Period, "today 9am to 5pm" would be all of today.
  if (TIME_OF_DAY.test(text)) return Span.parse(text, settings)
  const days = Period.safeParse(text, settings)
  const period = days.data ?? Span.safeParse(text, settings).data
  if (!period) throw days.error
  return period
}
