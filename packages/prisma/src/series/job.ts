import type { Transaction } from '../client/internals'
import type { Node } from '../filters/find-periods'
import type { Context } from '../context'
import type { TimeColumn } from '../schema/time-column'

/** A model on a client, such as `prisma.order`, with every extension of that client. */
export interface Delegate {
  $name: string
  aggregate(args: object): PromiseLike<Node>
  groupBy(args: object): PromiseLike<Node[]>
}

/** One call of `series`. */
export interface Job {
  context: Context
  delegate: Delegate
  transaction: Transaction | undefined
  column: TimeColumn
  where: Node
  /** Whether another extension may change which rows the model's aggregates see. */
  guarded: boolean
  locale: string
  decimal(text: string): unknown
}

/** The least and greatest value of the time column, in its own numbers; null if there are no rows. */
export type Extent = [min: number, max: number] | null
