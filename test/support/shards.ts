import {
  createShardedDatabase,
  type ShardedDatabase,
  type ShardedTable,
} from '../../scripts/scratch-database/sharded'
import { closingClients } from './engines'

/** A sharded table that lives as long as the enclosing `describe`. For test/deployments only. */
export function useShardedDatabase(table: ShardedTable): () => ShardedDatabase {
  let database: ShardedDatabase
  beforeAll(async () => {
    database = closingClients(await createShardedDatabase(table))
  })
  afterAll(() => database?.drop())
  return () => database
}
