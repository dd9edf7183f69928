import { Period, PeriodSet, Recurrence, type Settings, Span } from 'period-orm'
import { TimeStep } from 'period-orm/timesteps'
import { rowsOver } from './bucket-plans'

beforeAll(() => Period.configure({ zone: 'UTC' }))

describe('settings that are never stored', () => {
  const at = (time: string) => () => new Date(`2024-03-01T${time}Z`)
  const day = Period.day('2024-03-01', { zone: 'UTC', now: at('09:30'), dateOrder: 'DMY' })

  test.each<[string, () => Promise<unknown> | unknown]>([
    ['a Span of it', () => Span.of(day)],
    ['a Span of that', () => Span.of(Span.of(day))],
    ['a Span of a set of sets', () => Span.of(PeriodSet.of([PeriodSet.of([day])]).periods[0]!)],
    ['its cycles', () => Recurrence.parse('daily').cycles(day).first],
    ['its buckets', async () => (await rowsOver({ period: day, by: '12 hours' }))[0]!.period],
  ])('pass from a period to %s', async (_, derive) => {
    const span = (await derive()) as Span
    expect([span.contains('now'), span.overlaps('01/03/2024')]).toEqual([true, true])
  })

  test('give way to those of a call or of bound factories', () => {
    const later = { now: at('11:00') }
    for (const span of [Span.of(day, later), Span.with(later).of(day)]) {
      expect([span.clamp('now'), span.overlaps('01/03/2024')]).toEqual([later.now(), true])
    }
  })

  test("are the program's for a plain copy", () => {
    expect(Span.of(day.toJSON() as Period).contains('now')).toBe(false)
  })
})

describe.each([
  ['a timestamp column', 'timestamp'],
  ['a date column', 'date'],
  ['an axis', TimeStep.parse('days since 2001-01-01', { calendar: '360_day' })],
] as const)('on %s, buckets', (_, kind) => {
  const federal = Period.year(2025, { fiscalYearStart: 10, fiscalYearName: 'end' })

  test.each([
    ['a period', federal],
    ['its JSON', federal.toJSON()],
    ['a set', PeriodSet.of([federal])],
  ])('keep the name of the fiscal year of %s', async (_, period) => {
    const [first] = (
      await rowsOver({ period, by: 'quarter', compare: { years: 1 } }, [], kind)
    ).toPlain()
    expect([first!.period.key, first!._previous!.period.key]).toEqual(['FY2025-Q1', 'FY2024-Q1'])
    expect([first!.period.label, first!._previous!.period.label]).toEqual([
      'Q1 FY2025',
      'Q1 FY2024',
    ])
  })
})

test('the labels of buckets follow the patterns of their period', async () => {
  const patterns = { datePattern: 'MMM D, YYYY', timePattern: 'h:mm a' }
  const label = async (period: unknown, by: string) =>
    (await rowsOver({ period, by })).toPlain()[0]!.period.label
  expect(await label(Period.month('2024-03', patterns), '3 days')).toMatch(
    /Mar 1, 2024.*Mar 3, 2024/,
  )
  expect(await label(Span.from('2024-03-01 13:00', '2h', patterns), 'hour')).toMatch(
    /^Mar 1, 2024 1:00 pm.*2:00 pm/,
  )
})

test('a program can call the clock of its own settings, and gets a Date', () => {
  const settings: Settings = { now: () => new Date('2024-03-01T09:30Z') }
  const present: Date = settings.now?.() ?? new Date()
  expect(Span.last('1 hour', settings).end).toEqual(present)
})
