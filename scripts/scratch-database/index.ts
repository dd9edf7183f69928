import type { Engine, ScratchDatabase, ScratchOptions } from './types'

export type { Dialect, Engine, ScratchDatabase, ScratchOptions } from './types'

/** The Postgres at `DATABASE_URL` where that is set, else embedded PGlite. */
export function postgresEngine(): Engine {
  return process.env.DATABASE_URL ? 'postgres' : 'pglite'
}

/** Creates an empty database. Each driver is loaded only when its engine is asked for. */
export async function createDatabase(
  engine: Engine = postgresEngine(),
  { sessionZone = 'UTC' }: ScratchOptions = {},
): Promise<ScratchDatabase> {
  switch (engine) {
    case 'pglite':
      return (await import('./postgres')).createPglite(sessionZone)
    case 'postgres':
      return (await import('./postgres')).createPostgres(serverUrl('DATABASE_URL'), sessionZone)
    case 'mariadb':
      return (await import('./mariadb')).createMariadb(serverUrl('MARIADB_URL'), sessionZone)
    case 'sqlite':
      return (await import('./sqlite')).createSqlite()
  }
}

function serverUrl(variable: string): string {
  const url = process.env[variable]
  if (!url) throw new Error(`Set ${variable} to run on that server.`)
  return url
}
