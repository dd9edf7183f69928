import type { Dialect } from '@period-orm/core/internal/series'
import type { Row } from '../client/database'
import { FIRST_INSTANT, LAST_INSTANT } from '../schema/time-column'

/** A session's zone, and whether it reads a Date from Prisma as that instant or as local time. */
export interface SessionZone {
  zone: string
  reading: 'exact' | 'local' | 'unknown'
}

/** What a session can be asked about its zone. */
export interface ZoneQueries {
  describe(): Promise<SessionZone>
  /** The local time of each instant; undefined where it would be read back as another instant. */
  clockTimes(instants: number[]): Promise<(number | undefined)[]>
}

type Ask = (sql: string, values?: unknown[]) => PromiseLike<Row[]>

export function zoneQueries(dialect: Dialect, ask: Ask): ZoneQueries {
  return dialect === 'postgres' ? postgres(ask) : mysql(ask)
}

// Every zone but UTC has an offset in winter, in summer, or in the days of local mean time.
const SAMPLES = ['2024-01-15T00:00:00Z', '2024-07-15T00:00:00Z', '1800-01-01T00:00:00Z']

/** Measures what the driver does with a Date, since Prisma 6's native engine keeps the offset. */
function postgres(ask: Ask): ZoneQueries {
  return {
    async describe() {
      const dates = SAMPLES.map((sample) => new Date(sample))
      const unchanged = SAMPLES.map((sample, i) => `$${i + 1}::timestamptz = '${sample}'`)
      const [row] = await ask(
        `SELECT current_setting('TimeZone') AS zone, ${unchanged.join(' AND ')} AS exact, ` +
          '$1::timestamptz AS winter, $2::timestamptz AS summer',
        dates,
      )
      // The drivers that we know drop the offset both ways, so a Date comes back as it went.
      const comesBack = [row!.winter, row!.summer].every((date, i) => Number(date) === +dates[i]!)
      const reading = row!.exact ? 'exact' : comesBack ? 'local' : 'unknown'
      return { zone: String(row!.zone), reading }
    },
    async clockTimes(instants) {
      const rows = await ask(
        'SELECT round(extract(epoch FROM t::timestamp) * 1000)::text AS clock, ' +
          't::timestamp::timestamptz = t AS exact ' +
          `FROM unnest(string_to_array($1::text, ',')::timestamptz[]) WITH ORDINALITY AS u(t, i) ORDER BY i`,
        [instants.map(postgresInstant).join(',')],
      )
      return rows.map((row) => (row.exact ? Number(row.clock) : undefined))
    },
  }
}

/** ISO text without the sign and padding that JavaScript gives the year 10000. */
export function postgresInstant(instant: number): string {
  return new Date(Math.max(instant, FIRST_INSTANT)).toISOString().replace(/^\+0*/, '')
}

const HOUR = 3600
/** `FROM_UNIXTIME` takes the seconds that a TIMESTAMP can hold. */
const [FIRST_SECOND, LAST_SECOND] = [HOUR, 2_147_483_647 - HOUR]

/** Uses `FROM_UNIXTIME`, which needs no zone tables. */
function mysql(ask: Ask): ZoneQueries {
  const offsetAt = (second: string): string =>
    `TIMESTAMPDIFF(SECOND, '1970-01-01', FROM_UNIXTIME(${second})) - (${second})`
  return {
    async describe() {
      const [row] = await ask(
        `SELECT CAST(IF(@@time_zone = 'SYSTEM', @@system_time_zone, @@time_zone) AS CHAR) AS zone`,
      )
      const zone = String(row!.zone)
      return { zone, reading: /^([+-]00:00|(Etc\/)?UTC)$/i.test(zone) ? 'exact' : 'local' }
    },
    async clockTimes(instants) {
      const seconds = instants.map((instant) =>
        Math.min(Math.max(Math.floor(instant / 1000), FIRST_SECOND), LAST_SECOND),
      )
      const list = seconds.map((_, i) => `SELECT ${i} AS i, CAST(? AS SIGNED) AS s`)
      const rows = await ask(
        `SELECT ${offsetAt('s')} AS shift, ` +
          `${offsetAt(`s - ${HOUR}`)} > ${offsetAt(`s + ${HOUR}`)} AS repeated ` +
          `FROM (${list.join(' UNION ALL ')}) AS bounds ORDER BY i`,
        seconds,
      )
      return rows.map(({ shift, repeated }, i) =>
        Number(repeated) ? undefined : Math.min(instants[i]! + Number(shift) * 1000, LAST_INSTANT),
      )
    },
  }
}
