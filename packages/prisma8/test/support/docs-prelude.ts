import { createDatabase, type ScratchDatabase } from '../../../../test/support'
import { openClient } from './client'
import { contract, loadShop } from './shop'

export let db: ReturnType<typeof openClient<typeof contract>>

export async function setup(): Promise<ScratchDatabase> {
  const database = await createDatabase()
  await loadShop(database)
  db = openClient(database, contract)
  return database
}
