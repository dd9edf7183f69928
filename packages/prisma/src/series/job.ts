import type { Origin } from '../capture/guards'
import type { Delegate, Node } from '../client/delegate'
import type { MakeDecimal } from '../client/internals'
import type { Context } from '../context'
import type { FieldColumn } from '../schema/field-column'

/** One call of `series`. */
export interface Job extends Origin {
  context: Context
  delegate: Delegate
  column: FieldColumn
  /** The user's arguments, and their `where` as a plain object. */
  args: Readonly<Node>
  where: Node
  decimal: MakeDecimal
}
