import { boundlessError, readInteger } from '../checks/arguments'
import { checkItemCount } from '../checks/size-limits'

/** A period's children. None is made until it is asked for, so the list may be endless. */
export interface PeriodList<Item> extends Iterable<Item> {
  /** How many there are; Infinity for a boundless period. */
  readonly count: number
  /** The first one. Throws if the list has no beginning. */
  readonly first: Item
  /** The last one. Throws if the list has no end. */
  readonly last: Item
  /** The one at a position, counted from the end if negative; undefined if there is none. */
  at(index: number): Item | undefined
  /** The first `count` of them, or all if there are fewer. Throws for more than a million. */
  take(count: number): Item[]
  /** The same list, last first. This is how a beginless period is walked. */
  reverse(): PeriodList<Item>
  /** All of them. Throws for a boundless period, and for more than a million. */
  toArray(): Item[]
}

/** The items with serial numbers `head` to `tail`. `make` gives undefined past the calendar's end. */
export class SerialList<Item> implements PeriodList<Item> {
  readonly #head: number
  readonly #tail: number
  readonly #step: number
  readonly #make: (serial: number) => Item | undefined
  readonly #locale: string

  constructor(
    head: number,
    tail: number,
    step: number,
    make: (serial: number) => Item | undefined,
    locale: string,
  ) {
    this.#head = head
    this.#tail = tail
    this.#step = step
    this.#make = make
    this.#locale = locale
  }

  get count(): number {
    return (this.#tail - this.#head) * this.#step + 1
  }

  get first(): Item {
    return this.#make(this.#bounded(this.#head, 'first')) as Item
  }

  get last(): Item {
    return this.#make(this.#bounded(this.#tail, 'last')) as Item
  }

  at(index: number): Item | undefined {
    readInteger(this.#locale, 'index', index)
    const origin = this.#bounded(index < 0 ? this.#tail + this.#step : this.#head, 'at()')
    return index < -this.count || index >= this.count
      ? undefined
      : this.#make(origin + index * this.#step)
  }

  take(count: number): Item[] {
    return this.#take(readInteger(this.#locale, 'count', count, 0), 'take()')
  }

  reverse(): PeriodList<Item> {
    return new SerialList(this.#tail, this.#head, -this.#step, this.#make, this.#locale)
  }

  toArray(): Item[] {
    return this.#take(this.#bounded(this.count, 'toArray()'), 'toArray()')
  }

  [Symbol.iterator](): IterableIterator<Item> {
    let serial = this.#bounded(this.#head, 'for…of') - this.#step
    const iterator: IterableIterator<Item> = {
      next: () => {
        const value = serial === this.#tail ? undefined : this.#make((serial += this.#step))
        return { value, done: !value } as IteratorResult<Item>
      },
      [Symbol.iterator]: () => iterator,
    }
    return iterator
  }

  #take(count: number, call: string): Item[] {
    const head = this.#bounded(this.#head, call)
    const length = checkItemCount(call, Math.min(count, this.count), this.#locale)
    const items: Item[] = []
    while (items.length < length) {
      const item = this.#make(head + items.length * this.#step)
      if (item === undefined) break
      items.push(item)
    }
    return items
  }

  #bounded(value: number, name: string): number {
    if (Number.isFinite(value)) return value
    throw boundlessError(this.#locale, name)
  }
}
