import { periodExtension, storedPeriod, storedSpan } from 'period-orm/prisma'
import type { ScratchDatabase } from '../../support'
import { openPrisma } from '../../support/prisma'
import { type Condition, type Orm, sortedIds, type Statement } from './orm'
import { declaredColumns, type Tables } from './tables'

function schemaOf(tables: Tables): string {
  const models = Object.entries(tables).map(([name, { columns, required }]) => {
    const fields = Object.entries(columns).map(
      ([column, { prisma }]) => `${column} ${required ? prisma : prisma.replace(/^\w+/, '$&?')}`,
    )
    return [`model ${name} {`, 'id Int @id', ...fields, '}'].join('\n')
  })
  return models.join('\n')
}

function whereOf(column: string, condition: Condition): object {
  const nested = (inner: Condition) => whereOf(column, inner)
  if ('not' in condition) return { NOT: nested(condition.not) }
  if ('any' in condition) return { OR: condition.any.map(nested) }
  if ('all' in condition) return { AND: condition.all.map(nested) }
  return { [column]: condition }
}

export async function openPrismaOrm(database: ScratchDatabase, tables: Tables): Promise<Orm> {
  const client = { log: [{ emit: 'event', level: 'query' }] }
  const plain = await openPrisma(database, { text: schemaOf(tables) }, { client })
  let last: { query: string; params: string }
  plain.$on('query', (event: typeof last) => (last = event))
  const prisma = plain.$extends(periodExtension({ columns: declaredColumns(tables) }))

  return {
    ids: async (table, column, condition) => {
      const query = { where: whereOf(column, condition), select: { id: true } }
      return sortedIds(await prisma[table].findMany(query))
    },
    count: (table, column, condition) => prisma[table].count({ where: whereOf(column, condition) }),
    remove: (table, column, condition) =>
      prisma[table].deleteMany({ where: whereOf(column, condition) }),
    series: (table, args) => prisma[table].series(args),
    stored: (kind, options) => {
      const pair = kind === 'Period' ? storedPeriod(options) : storedSpan(options)
      return {
        write: (id, value) => prisma.stay.create({ data: { id, ...pair.write(value as never) } }),
        readAll: async () =>
          (await prisma.stay.findMany({ orderBy: { id: 'asc' } })).map((row: never) =>
            pair.read(row),
          ),
        ids: async (relation, other) =>
          sortedIds(await prisma.stay.findMany({ where: pair[relation](other as never) })),
      }
    },
    lastStatement: (): Statement => ({ sql: last.query, values: JSON.parse(last.params) }),
  }
}
