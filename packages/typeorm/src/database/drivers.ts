import { AdapterError } from '@period-orm/core'
import { type Dialect, DIALECTS } from '@period-orm/sql/dialects'
import { type Clock, dateTimeText, processClock, utcClock, zoneClock } from '@period-orm/sql/syntax'
import type { DataSource } from 'typeorm'
import { clockOfReader } from '../columns/samples'
import { say } from '../messages'

const TIMESTAMP_OID = 1114

interface TypeParsers {
  getTypeParser(oid: number, format: 'text'): (text: string) => Date | string
}

interface MysqlSettings {
  timezone?: string
  dateStrings?: boolean | string[]
}

/** The parts of TypeORM's drivers that decide how a date and time is read. */
interface DriverState {
  postgres?: { types: TypeParsers }
  pool?: { config?: { connectionConfig?: MysqlSettings } }
  options?: MysqlSettings & { extra?: MysqlSettings & { types?: TypeParsers } }
}

/** How a driver treats a column that has no zone. */
export interface WallClockReading {
  /** The clock that it converts Dates on; undefined if that cannot be told. */
  readonly clock: Clock | undefined
  /** Whether it hands the stored text to TypeORM, which reads that in the process's zone. */
  readonly givesText?: boolean | undefined
}

/** One of TypeORM's drivers. */
export interface Driver {
  readonly dialect: Dialect
  /** Whether an instant reaches it as the session's clock shows it, with no offset. */
  readonly losesOffsets?: boolean
  wallClockReading(state: DriverState, type: string): WallClockReading
}

const pg: Driver = {
  dialect: DIALECTS.postgres,
  // It reads in the process's zone, unless the program has installed a parser of its own.
  wallClockReading({ postgres, options }) {
    const parse = (options?.extra?.types ?? postgres?.types)?.getTypeParser(TIMESTAMP_OID, 'text')
    const read = (wall: number): number =>
      new Date(parse?.(dateTimeText(wall).slice(0, 19)) ?? NaN).getTime()
    return { clock: clockOfReader(read) }
  },
}

const mysql2: Driver = {
  dialect: DIALECTS.mysql,
  losesOffsets: true,
  wallClockReading({ pool, options }, type) {
    const { timezone = 'local', dateStrings } = pool?.config?.connectionConfig ?? {
      ...options,
      ...options?.extra,
    }
    const name = /^timestamp/.test(type) ? 'TIMESTAMP' : 'DATETIME'
    return {
      // A `+` in a URL arrives as a space.
      clock: timezone === 'local' ? processClock : zoneClock(timezone.replace(' ', '+')),
      givesText: Array.isArray(dateStrings) ? dateStrings.includes(name) : dateStrings,
    }
  },
}

const sqlite: Driver = { dialect: DIALECTS.sqlite, wallClockReading: () => ({ clock: utcClock }) }

const DRIVERS: Readonly<Record<string, Driver>> = {
  postgres: pg,
  mariadb: mysql2,
  mysql: mysql2,
  'better-sqlite3': sqlite,
  sqlite,
  sqljs: sqlite,
}

/** The data source's driver. Throws for a database whose date types would have to be guessed. */
export function driverOf(dataSource: DataSource, locale = 'en'): Driver {
  const { type } = dataSource.options
  const driver = DRIVERS[type]
  if (driver) return driver
  const known = Object.keys(DRIVERS).join(', ')
  throw new AdapterError(say(locale, 'typeormUntestedDatabase', { type, known }))
}

/** How the data source's driver treats a column of a type that has no zone. */
export function wallClockReading(dataSource: DataSource, type: string): WallClockReading {
  const state: object = dataSource.driver
  return driverOf(dataSource).wallClockReading(state, type)
}
