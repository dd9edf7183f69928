import { createRequire } from 'node:module'
import { join } from 'node:path'
import { environment } from '../environments.mjs'
import type { ScratchDatabase } from './types'

interface Binding {
  prepare(sql: string): { bind(...values: unknown[]): { all(): Promise<{ results: unknown[] }> } }
}

/** An in-memory D1 in Cloudflare's own runtime, with its limits. It needs Node 22. */
export async function createD1(): Promise<ScratchDatabase> {
  const { Miniflare, convertV4MiniflareOptions } = createRequire(
    join(environment('miniflare'), 'package.json'),
  )('miniflare')
  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      modules: true,
      script: 'export default {}',
      d1Databases: ['DB'],
      // Otherwise it downloads sample request data.
      cf: false,
    }),
  )
  const binding: Binding = await miniflare.getD1Database('DB')
  const query = async <Row>(sql: string, values: unknown[] = []): Promise<Row[]> =>
    (
      await binding
        .prepare(sql)
        .bind(...values)
        .all()
    ).results as Row[]
  return {
    engine: 'd1',
    dialect: 'sqlite',
    url: 'd1:DB',
    binding,
    sessionZone: 'UTC',
    // D1's own exec() takes each line for a statement.
    exec: async (sql) => void (await query(sql)),
    query,
    drop: () => miniflare.dispose(),
  }
}
