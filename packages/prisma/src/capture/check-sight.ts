import { warnOnce } from '@period-orm/core/internal/settings'
import { isObject } from '@period-orm/core/internal/support'
import type { WireNode } from '../client/engine'
import { start } from '../client/internals'
import { say } from '../messages'
import { type Pass, type Passage, shownWhere } from './pass'
import { asArgument, nestable } from './wire-filters'

/** How many of the rows that `aggregate` counts another read shows. */
export type Sight = 'all' | 'some' | 'none'

/** The most rows that are read to see whether an extension drops any. */
const SAMPLE = 10_000

/** Asks a `count` or a `findMany` for the rows that pass `filter`, and compares it with `aggregate`. */
export async function checkSight(passage: Passage, pass: Pass, filter: WireNode): Promise<Sight> {
  const sight = await compare(passage, pass, filter)
  // A row may have been deleted between the two queries.
  return sight === 'all' ? sight : compare(passage, pass, filter)
}

async function compare(
  { transaction, locale }: Passage,
  pass: Pass,
  filter: WireNode,
): Promise<Sight> {
  const { delegate, model } = pass.rows
  const where = { ...shownWhere(pass.rows), AND: [asArgument(nestable(model, filter))] }
  const { _count } = await start(delegate.aggregate({ where, _count: { _all: true } }), transaction)
  const total = isObject(_count) ? Number(_count._all) : 0
  const sightOf = (seen: number, expected: number): Sight =>
    seen >= expected ? 'all' : seen > 0 ? 'some' : 'none'
  if (total === 0) return 'all'
  if (pass.operation === 'count') {
    return sightOf(Number(await start(delegate.count({ where }), transaction)), total)
  }

  const found = async (page: object): Promise<number> => {
    const rows = await start(delegate.findMany({ where, ...page }), transaction)
    return Array.isArray(rows) ? rows.length : Infinity
  }
  if (!pass.probe.isSifted) {
    if ((await found({ skip: total - 1, take: 1 })) > 0) return 'all'
    return (await found({ take: 1 })) > 0 ? 'some' : 'none'
  }
  const sight = sightOf(await found({ take: SAMPLE }), Math.min(total, SAMPLE))
  if (total <= SAMPLE) return sight
  if (sight !== 'all') return 'some'
  const params = { model: model.name, count: SAMPLE }
  warnOnce('FILTER_IN_JAVASCRIPT', model.name, () => say(locale, 'filterInJavaScript', params))
  return sight
}
