import mysql from 'mysql2'
import { DataSource, type DataSourceOptions } from 'typeorm'
import type { ScratchDatabase } from '../../scripts/scratch-database'
import { closeOnDrop } from './engines'
import { typeormMajor } from './majors'

/** A data source that is not initialized yet. It is closed when the database is dropped. */
export function newDataSource(database: ScratchDatabase, options: object = {}): DataSource {
  const dataSource = new DataSource({
    ...typeormOptions(database),
    ...options,
  } as DataSourceOptions)
  closeOnDrop(database, async () => dataSource.isInitialized && dataSource.destroy())
  return dataSource
}

/** The connection's part of a data source's options. */
export function typeormOptions(database: ScratchDatabase): DataSourceOptions {
  switch (database.dialect) {
    case 'postgres':
      return { type: 'postgres', url: database.url }
    case 'mysql':
      return {
        type: database.engine === 'mariadb' ? 'mariadb' : 'mysql',
        url: database.url,
        driver: mysqlIn(database.sessionZone),
        ...(typeormMajor === '0.3' && { connectorPackage: 'mysql2' }),
      }
    case 'sqlite':
      if (database.engine === 'd1') throw new Error('TypeORM has no driver for D1.')
      return {
        type: 'better-sqlite3',
        database: database.url,
        ...(database.engine === 'libsql' && { driver: jest.requireActual('libsql') }),
      }
  }
}

/** mysql2 as it behaves on a server whose default zone is `offset`, which only its owner can set. */
function mysqlIn(offset: string) {
  return {
    ...mysql,
    createPool: (options: mysql.PoolOptions) =>
      mysql
        .createPool(options)
        .on('connection', (connection) => connection.query(`SET time_zone = '${offset}'`)),
  }
}
