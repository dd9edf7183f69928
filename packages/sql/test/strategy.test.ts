import type { Question, Total, Window } from '@period-orm/report/plan'
import { chooseStrategy, type Circumstances } from '../src/report/strategy'

const of = (kind: string) => ({ kind, field: 'total' }) as Total

const question = (totals: Total[], more: Partial<Question> = {}): Question => ({
  on: 'at',
  lasting: undefined,
  computed: [],
  totals: [{ kind: 'rows' }, ...totals],
  tieBreakers: [],
  groups: [],
  segments: [],
  top: undefined,
  maxRows: 1000,
  ...more,
})

/** A cell for each pair of a first and a last row. */
function windowOf(rows: [number, number?][], more: Partial<Window> = {}): Window {
  const cells = rows.map(([row, through], at) => ({
    row,
    through,
    ranges: [{ gte: at, lt: at + 1 }],
  }))
  return { name: 'current', rows: 40, cells, ranges: [{ gte: 0, lt: rows.length }], ...more }
}

const days = windowOf(Array.from({ length: 40 }, (_, row) => [row]))
const cycle = windowOf([[0], [1], [0], [1]])
const uncounted = { ...days, only: [1] }
const sliding = { isSliding: true, only: [1] }
const rolling = windowOf(
  [
    [0, 1],
    [1, 2],
    [2, 2],
  ],
  sliding,
)
const running = windowOf(
  [
    [0, 2],
    [1, 2],
    [2, 2],
  ],
  sliding,
)

const lasting = { lasting: { end: 'until', endIncluded: false, longestMillis: undefined } }
const grouped = { groups: ['status'] }

const PLAIN: Circumstances = {
  isIndexed: false,
  countsByIndex: false,
  isSharded: false,
  isFiltered: false,
  hasWindowFunctions: true,
  hasFewGroups: false,
  isOnLocalClock: false,
  holdsDays: false,
  field: () => ({ type: 'integer', family: 'integer' }),
}
const indexed = { isIndexed: true, countsByIndex: true }
const byTime = { isSharded: true, isShardedByTime: true }

test.each<[string, string, Question, Window, Partial<Circumstances>]>([
  ['counts', 'scan', question([]), days, {}],
  ['counts with an index', 'indexCounts', question([]), days, indexed],
  ['filtered counts', 'scan', question([]), days, { ...indexed, isFiltered: true }],
  ['grouped counts', 'scan', question([], grouped), days, indexed],
  ['sums with an index', 'scan', question([of('sum')]), days, indexed],
  ['the last value with an index', 'indexEnds', question([of('last')]), uncounted, indexed],
  ['the last value and a count', 'scan', question([of('last')]), days, indexed],
  ['the last value of each group', 'scanEnds', question([of('last')], grouped), uncounted, indexed],
  ['the last value of a date', 'scan', question([of('last')]), uncounted, { holdsDays: true }],
  ['sums on shards', 'scanShards', question([of('sum')]), cycle, { isSharded: true }],
  ['distinct counts on shards by time', 'scanShards', question([of('distinct')]), days, byTime],
  [
    'distinct counts on other shards',
    'scan',
    question([of('distinct')]),
    days,
    { isSharded: true },
  ],
  ['grouped distinct counts on shards', 'scan', question([of('distinct')], grouped), days, byTime],
  ['rolling distinct counts', 'distinctChanges', question([of('distinct')]), rolling, {}],
  [
    'those on an old server',
    'spreadRows',
    question([of('distinct')]),
    rolling,
    { hasWindowFunctions: false },
  ],
  [
    'running ones on an old server',
    'distinctChanges',
    question([of('distinct')]),
    running,
    { hasWindowFunctions: false },
  ],
  ['rolling percentiles', 'spreadRows', question([of('percentile')]), rolling, {}],
  ['counts of rows that last', 'rowChanges', question([], lasting), days, indexed],
  ['those by a cycle', 'spreadTotals', question([], lasting), cycle, {}],
  ['their sums', 'spreadTotals', question([of('sum')], lasting), days, {}],
  ['their shares', 'spreadRows', question([of('prorated')], lasting), days, {}],
])('for %s, the strategy is %s', (_, strategy, plan, window, known) => {
  expect(chooseStrategy(plan, window, { ...PLAIN, ...known })).toBe(strategy)
})
