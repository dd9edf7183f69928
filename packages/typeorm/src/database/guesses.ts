import type { QueryRunner } from 'typeorm'
import { attempt } from '../columns/samples'
import type { Setup } from '../setup/setup'
import type { Guess } from './catalog'
import { driverOf } from './drivers'
import { withRunner } from './run-on'

// A builder writes a condition at once, and a catalog answers later. So the first conditions on a
// table are guesses from the entity. Before a query runs, the table is asked, and a guess that it
// contradicts is written again. Conditions after that are right from the start.

/** Only conditions that are built and never run can pile up, so the oldest makes room. */
const MOST_GUESSES = 10_000

/** Remembers a condition if its table has not been asked about. */
export function noteGuess({ catalog }: Setup, sql: string, guess: Guess): void {
  if (catalog.knows(guess.column)) return
  const [oldest] = catalog.guesses.keys()
  if (oldest && catalog.guesses.size >= MOST_GUESSES) catalog.guesses.delete(oldest)
  catalog.guesses.set(sql, guess)
}

/** Whether a table must be asked about before a query runs. */
export function hasOpenGuesses({ catalog }: Setup): boolean {
  for (const { column } of catalog.guesses.values()) if (!catalog.knows(column)) return true
  return false
}

/** Whether a query's text holds a guess that is open, or that was wrong. */
export function holdsGuess({ catalog }: Setup, query: string): boolean {
  for (const sql of catalog.guesses.keys()) if (query.includes(sql)) return true
  return false
}

/** Asks about the tables of all guesses, and forgets the guesses that were right. */
export async function checkGuesses(setup: Setup, runner: QueryRunner | undefined): Promise<void> {
  const { catalog, dataSource } = setup
  const guesses = [...catalog.guesses]
  const columns = new Set(guesses.map(([, { column }]) => column))
  const { dialect } = driverOf(dataSource)
  await withRunner(dataSource, runner, (taken) => catalog.ask(columns, dialect, taken))
  for (const [sql, guess] of guesses) {
    // A refusal is kept for the query that holds the guess, which need not be this one.
    if (attempt(() => guess.rewrite('bound')) === sql) catalog.guesses.delete(sql)
  }
}

/** A query's text, with each guess that its table contradicts written again. */
export function withoutGuesses({ catalog }: Setup, query: string): string {
  let corrected = query
  for (const [sql, guess] of catalog.guesses) {
    if (catalog.knows(guess.column))
      corrected = corrected.replaceAll(sql, () => guess.rewrite('literal'))
  }
  return corrected
}
