import { startPostgres } from '../servers/postgres'
import type { Server } from '../servers/sandbox'
import { createPostgres } from './postgres'
import type { ScratchDatabase, ScratchOptions } from './types'

const SHARDS = 3

export interface ShardedTable extends ScratchOptions {
  table: string
  /** As in `CREATE TABLE`, with no constraints but `NOT NULL`. */
  columns: string
  /** The time column, whose UTC month picks the shard. */
  key: string
  /** The year that has partitions. */
  year: number
  /** Whether each partition has an index on the key. */
  indexed?: boolean
}

/** The coordinator, which an ORM connects to. `drop()` stops all four servers. */
export interface ShardedDatabase extends ScratchDatabase {
  shards: ScratchDatabase[]
  /** Refreshes the statistics on every server. Call it after loading rows. */
  analyze(): Promise<void>
}

/**
 * Starts a coordinator and three shards on Postgres 18, joined by postgres_fdw. Month 1 is the
 * partition `<table>_01` on the first shard, month 2 is on the second, and so on in turn. The
 * planner's settings are the defaults: `enable_partitionwise_aggregate` is off.
 */
export async function createShardedDatabase(options: ShardedTable): Promise<ShardedDatabase> {
  const servers: Server[] = []
  const databases: ScratchDatabase[] = []
  const drop = async (): Promise<void> => {
    await Promise.allSettled(databases.map((database) => database.drop()))
    await Promise.all(servers.map((server) => server.stop()))
  }
  try {
    while (servers.length <= SHARDS) {
      const server = await startPostgres()
      servers.push(server)
      databases.push(await createPostgres('postgres18', server.url, options.sessionZone ?? 'UTC'))
    }
    const [coordinator, ...shards] = databases
    await createPartitions(coordinator, shards, options)
    const analyze = async (): Promise<void> => {
      await Promise.all(shards.map((shard) => shard.exec('VACUUM ANALYZE')))
      await coordinator.exec(`ANALYZE ${options.table}`)
    }
    return { ...coordinator, shards, analyze, drop }
  } catch (error) {
    await drop()
    throw error
  }
}

async function createPartitions(
  coordinator: ScratchDatabase,
  shards: ScratchDatabase[],
  { table, columns, key, year, indexed }: ShardedTable,
): Promise<void> {
  await coordinator.exec(`
    CREATE EXTENSION postgres_fdw;
    CREATE TABLE ${table} (${columns}) PARTITION BY RANGE (${key})`)
  for (const [i, shard] of shards.entries()) {
    const { hostname, port, pathname, username } = new URL(shard.url)
    await coordinator.exec(`
      CREATE SERVER shard_${i} FOREIGN DATA WRAPPER postgres_fdw OPTIONS (
        host '${hostname}', port '${port}', dbname '${pathname.slice(1)}',
        async_capable 'true', batch_size '1000', fetch_size '10000');
      CREATE USER MAPPING FOR CURRENT_USER SERVER shard_${i} OPTIONS (user '${username}')`)
  }
  const startOf = (month: number): string => new Date(Date.UTC(year, month)).toISOString()
  for (let month = 0; month < 12; month++) {
    const partition = `${table}_${String(month + 1).padStart(2, '0')}`
    const shard = month % SHARDS
    await shards[shard].exec(`CREATE TABLE ${partition} (${columns})`)
    if (indexed) await shards[shard].exec(`CREATE INDEX ON ${partition} (${key})`)
    await coordinator.exec(`
      CREATE FOREIGN TABLE ${partition} PARTITION OF ${table}
      FOR VALUES FROM ('${startOf(month)}') TO ('${startOf(month + 1)}') SERVER shard_${shard}`)
  }
}
