import { OutOfRangeError, PeriodError } from '@period-orm/core'
import fc from 'fast-check'
import { CalendarTime, StepRange, TimePeriod, TimeStep } from '../src'
import { CALENDARS, check, daysOfMonth, pad, passes } from './helpers'

const STEPS = [
  'ms',
  '0.25 s',
  'seconds',
  '7 minutes',
  '3 hours',
  'days',
  '0.3 days',
  '5 days',
  'months',
  '0.5 months',
  '3 months',
  'years',
  'ayears',
]
const ENDS = fc.constantFrom('[)', '[]', '(]', '()')

/** The number that lies `steps` representable values away. */
function neighbour(value: number, steps: number) {
  if (value === 0) return steps * Number.MIN_VALUE
  const bits = new BigInt64Array(Float64Array.of(value).buffer)
  bits[0]! += BigInt(steps)
  return new Float64Array(bits.buffer)[0]!
}

describe.each(CALENDARS)('%s', (calendar) => {
  const isReal = CALENDARS.indexOf(calendar) < 3
  const zones = ['UTC', '+05:45', ...(isReal ? ['Europe/Paris', 'America/Sao_Paulo'] : [])]
  const texts = fc
    .tuple(
      fc.oneof(fc.integer({ min: -3000, max: 12_000 }), fc.constantFrom(0, 1582, 2018)),
      fc.integer({ min: 1, max: 12 }),
      fc.nat(30),
      fc.oneof(fc.constant(0), fc.nat(86_399_999)),
    )
    .map(([year, month, pick, clock]) => {
      const days = daysOfMonth(calendar, year, month)
      const time = new Date(clock).toISOString().slice(10, -1)
      return `${pad(year, 4)}-${pad(month)}-${pad(days[pick % days.length]!)}${time}`
    })
  const axes = fc
    .tuple(fc.constantFrom(...STEPS), texts, fc.constantFrom(...zones))
    .map(([step, origin, zone]) => TimeStep.parse(`${step} since ${origin}`, { calendar, zone }))
  const indexes = fc.double({ min: -20_000, max: 20_000, noNaN: true })

  test('a whole index comes back from its time', () => {
    check(
      fc.property(axes, fc.integer({ min: -20_000, max: 20_000 }), (axis, index) => {
        expect(axis.indexAt(axis.timeAt(index).toString())).toBe(index)
      }),
    )
  })

  test('any index comes back to within a millisecond', () => {
    check(
      fc.property(axes, indexes, (axis, index) => {
        const time = axis.timeAt(index)
        expect(axis.indexAt(time.subtract(1, 'millisecond'))).toBeLessThanOrEqual(index)
        expect(axis.indexAt(time.add(1, 'millisecond'))).toBeGreaterThanOrEqual(index)
      }),
    )
  })

  test('any time comes back from its index', () => {
    check(
      fc.property(axes, texts, (axis, text) => {
        expect(axis.timeAt(axis.indexAt(text))).toEqual(axis.parse(text))
      }),
    )
  })

  test('bulk conversion gives the fields of single times', () => {
    check(
      fc.property(axes, fc.array(indexes), (axis, list) => {
        const times = axis.timesAt(Float64Array.from(list))
        for (const field of [
          'year',
          'month',
          'day',
          'hour',
          'minute',
          'second',
          'millisecond',
        ] as const) {
          expect([...times[field]]).toEqual(list.map((index) => axis.timeAt(index)[field]))
        }
      }),
      60,
    )
  })

  test('an index passes the bounds exactly when the period contains its time', () => {
    const points = fc.oneof(indexes, fc.integer({ min: -9, max: 9 }))
    check(
      fc.property(axes, points, points, ENDS, (axis, a, b, ends) => {
        const period = axis.period(Math.min(a, b), Math.max(a, b), { ends })
        const range = period.toWhereRange({ column: axis })
        for (const edge of [a, b, ...Object.values(range)]) {
          for (const index of [edge, neighbour(edge, -1), neighbour(edge, 1), Math.round(edge)]) {
            expect([index, passes(index, range)]).toEqual([
              index,
              period.contains(axis.timeAt(index)),
            ])
          }
        }
      }),
      150,
    )
  })

  test('every value comes back from its JSON and its text', () => {
    check(
      fc.property(axes, indexes, ENDS, (axis, index, ends) => {
        const options = { calendar, zone: axis.zone }
        const [time, period, range] = [
          axis.timeAt(index),
          axis.period(index, { ends }),
          axis.range(-3, 4),
        ]
        expect(TimeStep.fromJSON(JSON.stringify(axis))).toEqual(axis)
        expect(TimeStep.parse(String(axis), options).timeAt(index)).toEqual(time)
        expect(CalendarTime.fromJSON(JSON.stringify(time))).toEqual(time)
        expect(CalendarTime.parse(time.toISO(), options)).toEqual(time)
        expect(TimePeriod.fromJSON(JSON.stringify(period))).toEqual(period)
        expect(TimePeriod.parse(period.toISO(), options).toISO()).toBe(period.toISO())
        expect(TimePeriod.parse(String(period), options).toISO()).toBe(period.toISO())
        expect([...StepRange.fromJSON(JSON.stringify(range))]).toEqual([...range])
        for (const value of [axis, time, period, range]) {
          expect(structuredClone(value)).toEqual(JSON.parse(JSON.stringify(value)))
        }
      }),
      60,
    )
  })
})

describe('any text gives a value that reads back, or a typed error', () => {
  const SEEDS = [
    '3 hours since 2001-01-01 00:00:00.5 +09:00',
    '1.5e2 months since BC 0044-03-15 24:00 JST',
    '-0001-12-30T23:59:59Z',
    'nanoseconds since -4713-01-01 12:00',
    '(2001-02-03T04:05:06+01:00/20020304T0506]',
    'TDEF 12 LINEAR 12:30Z01JAN2000 1mo',
  ]
  const insertions = fc.oneof(
    fc.constantFrom(...'0 9 99999 - + : . e T Z / @ since BC 1e308 µ ٣'.split(' '), ' ', ''),
    fc.string({ unit: 'binary', maxLength: 3 }),
  )
  const texts = fc
    .tuple(
      fc.constantFrom(...SEEDS),
      fc.array(fc.tuple(fc.nat(45), fc.nat(3), insertions), { maxLength: 3 }),
    )
    .map(([seed, edits]) =>
      edits.reduce(
        (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
        seed,
      ),
    )

  test.each([
    ['TimeStep.parse', TimeStep.parse, TimeStep.fromJSON],
    ['CalendarTime.parse', CalendarTime.parse, CalendarTime.fromJSON],
    ['TimePeriod.parse', TimePeriod.parse, TimePeriod.fromJSON],
    ['StepRange.fromGrads', StepRange.fromGrads, StepRange.fromJSON],
    ['a format', (format: string) => CalendarTime.parse('2001', { format }), undefined],
  ])('%s', (_, parse, fromJSON) => {
    const outcomes = new Set<string>()
    check(
      fc.property(texts, fc.constantFrom(...CALENDARS), (text, calendar) => {
        let value: unknown
        try {
          value = parse(text, { calendar })
        } catch (error) {
          outcomes.add('error')
          return void expect(error).toBeInstanceOf(PeriodError)
        }
        outcomes.add('value')
        expect(String(value)).not.toMatch(/NaN|undefined|Infinity/)
        expect(JSON.stringify(fromJSON?.(JSON.stringify(value)))).toBe(JSON.stringify(value))
      }),
      2000,
    )
    expect(outcomes.size).toBe(fromJSON ? 2 : 1)
  })

  test.each([TimeStep.parse, CalendarTime.parse, TimePeriod.parse, StepRange.fromGrads])(
    'parser %# refuses repeated text up to the limit, and longer text unread',
    (parse) => {
      for (const piece of ['1', '1-', '1:', ':.', 'd since ', '[1/', 'TDEF 1 LINEAR a']) {
        const text = piece.repeat(256).slice(0, 256)
        expect(() => parse(text)).toThrow(PeriodError)
        expect(() => parse(text.repeat(4000))).toThrow(OutOfRangeError)
      }
    },
  )
})
