import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import pg from 'pg'
import { condaProgram, debianProgram } from '../programs.mjs'
import { type Server, startInSandbox } from './sandbox'

const urlAt = (port: number): string => `postgresql://postgres@127.0.0.1:${port}/postgres`

async function ping(url: string): Promise<void> {
  const client = new pg.Client(url)
  await client.connect()
  await client.query('SELECT 1').finally(() => client.end())
}

/** Postgres 18, which does not wait for the disk. */
export function startPostgres(): Promise<Server> {
  const bin = condaProgram('postgres18')
  return startInSandbox((folder, port) => ({
    url: urlAt(port),
    prepare: [
      join(bin, 'initdb'),
      ...['--pgdata', folder, '--username', 'postgres', '--auth', 'trust', '--no-sync'],
      ...['--encoding', 'UTF8', '--locale', 'C'],
    ],
    serve: [
      join(bin, 'postgres'),
      ...['-D', folder, '-p', String(port), '-h', '127.0.0.1', '-k', folder],
      ...['--fsync=off', '--full_page_writes=off', '--max_connections=200'],
    ],
    stopSignal: 'SIGQUIT',
    ping,
  }))
}

/** PgBouncer in transaction mode, in front of a Postgres of its own. */
export async function startPgbouncer(): Promise<Server> {
  const command = debianProgram('pgbouncer')
  const postgres = await startPostgres()
  try {
    const pooler = await startInSandbox((folder, port) => {
      writeFileSync(join(folder, 'users.txt'), '"postgres" ""\n')
      writeFileSync(join(folder, 'pgbouncer.ini'), poolerSettings(port, new URL(postgres.url)))
      return { url: urlAt(port), serve: [command, 'pgbouncer.ini'], stopSignal: 'SIGKILL', ping }
    })
    return { url: pooler.url, stop: () => pooler.stop().then(postgres.stop) }
  } catch (error) {
    await postgres.stop()
    throw error
  }
}

// A busy pool gives each transaction another session. Resetting every time makes a quiet one as harsh.
const poolerSettings = (port: number, postgres: URL): string => `
[databases]
* = host=${postgres.hostname} port=${postgres.port}

[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = trust
auth_file = users.txt
pool_mode = transaction
max_client_conn = 500
server_round_robin = 1
server_reset_query = DISCARD ALL
server_reset_query_always = 1
`
