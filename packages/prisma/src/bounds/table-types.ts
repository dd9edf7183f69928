// A plain DateTime says least of its column, and a table that Prisma did not make may hold days or
// zoned times there. So the table's catalog is asked once, and believed.
import { askerOf, type Database } from '../client/database'
import { sightingOf } from '../client/driver'
import { driverOf } from '../client/engine'
import type { Transaction } from '../client/internals'
import type { FieldColumn } from '../schema/field-column'
import type { Model } from '../schema/types'

/** A host may hide its catalog, and a connection may fail for a while. */
const ATTEMPTS = 3

const attemptsLeft = /* @__PURE__ */ new WeakMap<Model, number>()

async function schemaOf({ engine }: Database, model: Model): Promise<string | undefined> {
  const driver = driverOf(engine)
  if (model.dbSchema !== undefined || !driver) return model.dbSchema
  await engine.start()
  return (await sightingOf(driver))?.info.schemaName
}

async function askTable(
  database: Database,
  transaction: Transaction | undefined,
  model: Model,
): Promise<void> {
  const { root, dialect, tableFamilies } = database
  if (!dialect) return
  const table = { schema: await schemaOf(database, model), name: model.dbName }
  const types = await dialect.columnTypes(askerOf(root, dialect, transaction), table)
  for (const field of model.fields.values()) {
    const family = field.type === 'DateTime' && dialect.familyOf(types.get(field.column) ?? '')
    if (family === 'date' || family === 'instant') tableFamilies.set(field, family)
  }
  attemptsLeft.set(model, 0)
}

/**
 * Gives a promise if the table of any of these columns has yet to be asked. Queries do not wait for
 * each other's answer: one of them may hold the pool's only connection.
 */
export function askTables(
  database: Database,
  transaction: Transaction | undefined,
  columns: readonly FieldColumn[],
): Promise<void> | undefined {
  const leftFor = (model: Model): number => attemptsLeft.get(model) ?? ATTEMPTS
  const unsure = columns.filter(({ model, restsOnSchema }) => restsOnSchema && leftFor(model) > 0)
  if (unsure.length === 0) return undefined
  const askEach = async (): Promise<void> => {
    for (const model of new Set(unsure.map((column) => column.model))) {
      await askTable(database, transaction, model).catch(() =>
        attemptsLeft.set(model, leftFor(model) - 1),
      )
    }
  }
  return askEach()
}
