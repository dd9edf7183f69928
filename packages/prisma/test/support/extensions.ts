import { type Extended, extend } from './fixture'
import type { Prisma, PrismaClient } from './generated/client'

export type Extension = (client: PrismaClient) => unknown
export type Args = { where?: object; take?: number; skip?: number }
export type Call = { operation: string; args: Args; query(args: Args): Promise<unknown> }

export const scoped = (args: Args, tenant = 1) => ({ ...args, where: { ...args.where, tenant } })
export const hook = ({ args, query }: Call) => query(scoped(args))
export const onOrders = (callbacks: object) => (client: PrismaClient) =>
  client.$extends({ query: { order: callbacks } })

/** Runs each query in a batch after a statement, as Prisma's example of row-level security does. */
export const inBatchAfter =
  (
    statement: (client: PrismaClient) => Prisma.PrismaPromise<unknown>,
    operation = '$allOperations',
  ): Extension =>
  (client) => {
    const batched = async ({ args, query }: Call) =>
      (await client.$transaction([statement(client), query(args) as never]))[1]
    return client.$extends({ query: { $allModels: { [operation]: batched } as object } })
  }

export const ORDERS: Record<string, (client: PrismaClient, other: Extension) => Extended> = {
  before: (client, other) => extend(other(client) as PrismaClient),
  after: (client, other) => other(extend(client) as never) as Extended,
}
