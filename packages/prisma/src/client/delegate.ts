/** An object in a query's arguments or in its answer. */
export type Node = Record<string, unknown>

/** A model on a client, such as `prisma.order`, with every extension of that client. */
export interface Delegate {
  $name: string
  aggregate(args: object): PromiseLike<Node>
  count(args: object): PromiseLike<unknown>
  findMany(args: object): PromiseLike<unknown>
  groupBy(args: object): PromiseLike<Node[]>
}

/** `order` for the model `Order`. */
export function propertyOf(model: string): string {
  return model.charAt(0).toLowerCase() + model.slice(1)
}
