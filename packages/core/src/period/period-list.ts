import { boundlessError, readInteger } from '../checks/arguments'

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
  /** The first `count` of them, or all if there are fewer. */
  take(count: number): Item[]
  /** The same list, last first. This is how a beginless period is walked. */
  reverse(): PeriodList<Item>
  /** All of them. Throws for a boundless period. */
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
    return this.#make(this.#bounded(this.#head, 'first'))!
  }

  get last(): Item {
    return this.#make(this.#bounded(this.#tail, 'last'))!
  }

  at(index: number): Item | undefined {
    readInteger(this.#locale, 'index', index)
    const origin = this.#bounded(index < 0 ? this.#tail + this.#step : this.#head, 'at()')
    return index < -this.count || index >= this.count
      ? undefined
      : this.#make(origin + index * this.#step)
  }

  take(count: number): Item[] {
    const length = Math.min(readInteger(this.#locale, 'count', count, 0), this.count)
    const head = this.#bounded(this.#head, 'take()')
    const items: Item[] = []
    for (
      let item;
      items.length < length && (item = this.#make(head + items.length * this.#step));
    ) {
      items.push(item)
    }
    return items
  }

  reverse(): PeriodList<Item> {
    return new SerialList(this.#tail, this.#head, -this.#step, this.#make, this.#locale)
  }

  toArray(): Item[] {
    return this.take(this.#bounded(this.count, 'toArray()'))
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

  #bounded(value: number, name: string): number {
    if (Number.isFinite(value)) return value
    throw boundlessError(this.#locale, name)
  }
}
