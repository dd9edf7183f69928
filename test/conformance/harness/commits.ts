import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { useDatabase } from '../../support'

export const ZONES = ['Europe/Paris', 'America/Sao_Paulo', 'Asia/Kathmandu']

/** When 5,000 real commits were written, as ISO text. */
export const COMMITS = readFileSync(join(__dirname, '../../fixtures/commits.csv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split(',')[0])

/**
 * A Postgres of its own that counts the commits by an SQL expression of `at`, as the judge of
 * every engine. `$1` is the zone.
 */
export function useCommitCounts() {
  const database = useDatabase()
  beforeAll(async () => {
    await database().exec('CREATE TABLE authored (at timestamptz)')
    await database().query('INSERT INTO authored SELECT unnest($1::timestamptz[])', [COMMITS])
  })
  return async (expression: string, zone: string, from = '-infinity', to = 'infinity') => {
    const rows = await database().query<{ key: string; count: number }>(
      `SELECT (${expression})::text AS key, count(*)::int AS count FROM authored
       WHERE (at AT TIME ZONE $1)::date BETWEEN $2 AND $3 GROUP BY 1`,
      [zone, from, to],
    )
    return new Map(rows.map(({ key, count }) => [key, count]))
  }
}
