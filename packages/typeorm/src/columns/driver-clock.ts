import type { Dialect } from '@period-orm/core/internal/series'
import type { DataSource } from 'typeorm'
import { dateTimeText } from '../sql/time-text'
import { processClock, utcClock, zoneClock } from './clocks'
import type { Clock } from './time-column'
import { attempt, sampleInstants } from './transformers'

const TIMESTAMP_OID = 1114

interface TypeParsers {
  getTypeParser(oid: number, format: 'text'): (text: string) => unknown
}

interface MysqlSettings {
  timezone?: string
  dateStrings?: boolean | string[]
}

/** The parts of TypeORM's drivers that decide how a date and time is read. */
interface Driver {
  postgres: { types: TypeParsers }
  pool?: { config?: { connectionConfig?: MysqlSettings } }
  options: MysqlSettings & { extra?: MysqlSettings & { types?: TypeParsers } }
}

/** The clock on which TypeORM reads a column that has no zone; undefined if it cannot be told. */
export function driverClock(
  dataSource: DataSource,
  dialect: Dialect,
  type: string,
): Clock | undefined {
  const driver = dataSource.driver as unknown as Driver
  if (dialect === 'sqlite') return utcClock
  return dialect === 'mysql' ? mysqlClock(driver, type) : postgresClock(driver)
}

/** The first of the process's clock and UTC on which `read` turns wall-clock times into instants. */
export function clockOfReader(
  read: (wall: number) => number,
  ...preferred: Clock[]
): Clock | undefined {
  return [...preferred, processClock, utcClock].find((clock) =>
    sampleInstants().every((instant) => attempt(() => read(instant + clock(instant))) === instant),
  )
}

/** pg reads in the process's zone, unless the program has installed a parser of its own. */
function postgresClock({ postgres, options }: Driver): Clock | undefined {
  const parse = (options.extra?.types ?? postgres.types).getTypeParser(TIMESTAMP_OID, 'text')
  return clockOfReader((wall) => new Date(parse(dateTimeText(wall).slice(0, 19)) as Date).getTime())
}

function mysqlClock({ pool, options }: Driver, type: string): Clock {
  const { timezone, dateStrings } = pool?.config?.connectionConfig ?? {
    ...options,
    ...options.extra,
  }
  const getsText = Array.isArray(dateStrings) ? dateStrings.includes('DATETIME') : dateStrings
  // TypeORM hands a datetime's text to `new Date`.
  if (getsText && type === 'datetime') return processClock
  // A `+` in a URL arrives as a space.
  return !timezone || timezone === 'local' ? processClock : zoneClock(timezone.replace(' ', '+'))
}
