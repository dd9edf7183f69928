import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The cases of a JSON-lines file in test/fixtures. */
export function oracle<Case>(name: string): Case[] {
  const text = readFileSync(join(__dirname, '../../../test/fixtures', name), 'utf8')
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
}

/** A period's days as `from..to`, with nothing for an open side. */
export function daysOf(period: { from: string | null; to: string | null } | null | undefined) {
  return period && `${period.from ?? ''}..${period.to ?? ''}`
}

/** The day so many days after 1970-01-01, by Date's arithmetic. */
export const isoDay = (day: number) => new Date(day * 86_400_000).toISOString().slice(0, 10)
