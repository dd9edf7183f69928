import { Duration, Span } from '@period-orm/core'
import fc from 'fast-check'
import { useDatabase } from '../../../test/support'

const database = useDatabase()
const ZONE = 'America/New_York'

// Few distinct instants, so that ends often meet.
const side = fc.option(fc.integer({ min: 0, max: 5 }), { freq: 7 })
const anySpan = fc
  .tuple(side, side, fc.constantFrom('[)', '[]', '(]', '()'))
  .map(([a, b, ends]) => {
    const [start, end] = (a !== null && b !== null && a > b ? [b, a] : [a, b]).map((hour) =>
      hour === null ? null : new Date(Date.UTC(2024, 4, 1, hour)),
    )
    const literal = `${ends[0]}${start?.toISOString() ?? ''},${end?.toISOString() ?? ''}${ends[1]}`
    return { span: Span.of(start!, end!, { ends }), literal }
  })

const describeRange = (range: string) =>
  `CASE WHEN NOT isempty(${range}) THEN json_build_array(lower_inc(${range}),
     extract(epoch FROM lower(${range})), extract(epoch FROM upper(${range})), upper_inc(${range})) END`
const describeRanges = (ranges: string) =>
  `(SELECT coalesce(json_agg(${describeRange('r')}), '[]') FROM unnest(${ranges}) r)`
const describeSpan = (span: Span | null) =>
  !span || span.isEmpty
    ? null
    : [
        span.ends[0] === '[',
        span.start && +span.start / 1000,
        span.end && +span.end / 1000,
        span.ends[1] === ']',
      ]

test('relations and set operations equal those of tstzrange', async () => {
  const pairs = fc.sample(fc.tuple(anySpan, anySpan), { seed: 6, numRuns: 4000 })
  const rows = await database().query(
    `SELECT isempty(a) AS empty, a @> b AS contains, a && b AS overlaps, a -|- b AS abuts,
       a << b AS before, a >> b AS after, a = b AS equal, sign(range_cmp(a, b))::int AS order,
       a @> '2024-05-01T02:00Z'::timestamptz AS instant,
       ${describeRange('a * b')} AS intersection,
       CASE WHEN a && b OR a -|- b OR isempty(a) OR isempty(b) THEN ${describeRange('a + b')} END AS union,
       ${describeRanges('multirange(a) - multirange(b)')} AS without,
       ${describeRanges('multirange(range_merge(a, b)) - multirange(a) - multirange(b)')} -> 0 AS gap
     FROM unnest($1::text[]::tstzrange[], $2::text[]::tstzrange[]) WITH ORDINALITY AS pair (a, b, n)
     ORDER BY n`,
    [pairs.map(([a]) => a.literal), pairs.map(([, b]) => b.literal)],
  )
  expect(rows).toHaveLength(pairs.length)
  pairs.forEach(([{ span: a }, { span: b }], index) => {
    const pair = `${a.toISO()} ${b.toISO()}`
    expect({
      pair,
      empty: a.isEmpty,
      contains: a.contains(b),
      overlaps: a.overlaps(b),
      abuts: a.abuts(b),
      before: a.isBefore(b),
      after: a.isAfter(b),
      equal: a.isEqual(b),
      order: Span.compare(a, b),
      instant: a.contains(new Date('2024-05-01T02:00Z')),
      intersection: describeSpan(a.intersect(b)),
      union: describeSpan(a.union(b)),
      without: a.without(b).map(describeSpan),
      gap: describeSpan(a.gap(b)),
    }).toEqual({ pair, ...rows[index] })
  })
})

const count = (max: number) => fc.oneof(fc.constant(0), fc.integer({ min: -max, max }))
const counts = fc.sample(
  fc.record({ months: count(40), days: count(60), milliseconds: count(400_000_000) }),
  { seed: 6, numRuns: 500 },
)
const durations = counts.map((fields) => Duration.of(fields, { zone: ZONE }))
const INTERVALS = `(SELECT n, make_interval(months => months, days => days) + milliseconds * interval '1 ms' AS value
  FROM ROWS FROM (json_to_recordset($1::json) AS (months int, days int, milliseconds int))
  WITH ORDINALITY AS counts (months, days, milliseconds, n)) intervals`

test('interval takes the ISO text of a duration, part for part', async () => {
  const rows = await database().query(
    `SELECT value::text = iso::interval::text AS same
     FROM ${INTERVALS} JOIN unnest($2::text[]) WITH ORDINALITY AS texts (iso, n) USING (n)`,
    [JSON.stringify(counts), durations.map((duration) => duration.toISO({ leadingSign: false }))],
  )
  expect(rows).toEqual(counts.map(() => ({ same: true })))
})

test.each(['postgres', 'postgres_verbose', 'iso_8601'])(
  'reads intervals in the %s style',
  async (style) => {
    const rows = await database().query(
      `SELECT CASE WHEN set_config('IntervalStyle', $2, true) <> '' THEN value::text END AS text
       FROM ${INTERVALS} ORDER BY n`,
      [JSON.stringify(counts), style],
    )
    expect(rows.map(({ text }) => Duration.parse(text as string))).toEqual(durations)
  },
)

test('takes the interval objects of the pg driver', async () => {
  const rows = await database().query(`SELECT value FROM ${INTERVALS} ORDER BY n`, [
    JSON.stringify(counts),
  ])
  expect(rows.map(({ value }) => Duration.of(value as never))).toEqual(durations)
})

test('adds to an instant as Postgres does', async () => {
  const start = '2024-01-31T17:00:00Z'
  const rows = await database().query(
    `SELECT CASE WHEN set_config('TimeZone', $2, true) <> '' THEN $3::timestamptz + value END AS moved
     FROM ${INTERVALS} ORDER BY n`,
    [JSON.stringify(counts), ZONE, start],
  )
  expect(durations.map((duration) => +duration.after(start))).toEqual(
    rows.map(({ moved }) => Number(moved)),
  )
})
