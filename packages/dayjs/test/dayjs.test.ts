import dayjs, { type Dayjs } from 'dayjs'
import 'dayjs/locale/de'
import 'dayjs/locale/me'
import 'dayjs/locale/pt'
import 'dayjs/locale/pt-br'
import 'dayjs/locale/x-pseudo'
import 'dayjs/locale/zh-tw'
import isoWeek from 'dayjs/plugin/isoWeek'
import timezone from 'dayjs/plugin/timezone'
import utc from 'dayjs/plugin/utc'
import weekOfYear from 'dayjs/plugin/weekOfYear'
import { InvalidArgumentError, InvalidDateError, Period, PeriodSet, Span } from 'period-orm'
import { childProgram } from '../../core/test/child-process'
import { periodPlugin, toDayjs } from '../src'

for (const plugin of [utc, timezone, isoWeek, weekOfYear, periodPlugin]) dayjs.extend(plugin)

const warnings: string[] = []
Period.configure({ zone: 'America/Denver', onWarning: ({ code }) => warnings.push(code) })

afterEach(() => {
  expect([dayjs.locale(), ...warnings.splice(0)]).toEqual(['en'])
})

describe('period()', () => {
  // Sunday in UTC, and Monday 1 April in Tokyo.
  const instant = dayjs('2024-03-31T20:00:00Z')

  test.each([
    ['day', '2024-04-01', '2024-04-01'],
    ['week', '2024-03-31', '2024-04-06'],
    ['isoWeek', '2024-04-01', '2024-04-07'],
    ['month', '2024-04-01', '2024-04-30'],
    ['quarter', '2024-04-01', '2024-06-30'],
    ['year', '2024-01-01', '2024-12-31'],
  ] as const)('the %s in Tokyo', (unit, from, to) => {
    expect(instant.tz('Asia/Tokyo').period(unit)).toMatchObject({ from, to, zone: 'Asia/Tokyo' })
  })

  test("takes the Dayjs's zone, never the program's", () => {
    expect(instant.utc().period('day').start).toEqual(new Date('2024-03-31T00:00Z'))
    expect(instant.utcOffset(345).period('day').start).toEqual(new Date('2024-04-01T00:00+05:45'))
    expect(instant.utcOffset(-210).period('day').zone).toBe('-03:30')
    expect(dayjs('2024-01-05').tz('Europe/London').period('year').zone).toBe('Europe/London')
    expect(instant.period('day').start).toEqual(instant.startOf('day').toDate())
  })

  test('a day without a midnight starts when the clocks say', () => {
    const day = dayjs.tz('2018-11-04 12:00', 'America/Sao_Paulo').period('day')
    expect([day.start, day.end]).toEqual([
      new Date('2018-11-04T03:00Z'),
      new Date('2018-11-05T02:00Z'),
    ])
  })

  test.each(['en', 'de', 'pt-br'])("weeks in %s are dayjs's own", (locale) => {
    for (let day = 0; day < 2600; day += 3) {
      const date = dayjs.utc('2019-12-20').add(day, 'day').locale(locale)
      const [week, iso] = [date.period('week'), date.period('isoWeek')]
      expect([week.start, +week.format('w')]).toEqual([date.startOf('week').toDate(), date.week()])
      expect([iso.start, +iso.format('w')]).toEqual([
        date.startOf('isoWeek').toDate(),
        date.isoWeek(),
      ])
    }
  })

  test.each([
    ['de', 'de'],
    ['pt-br', 'pt-BR'],
    ['me', 'sr-Latn-ME'],
    ['x-pseudo', 'en'],
  ])('the locale %s is %s', (name, tag) => {
    expect(instant.locale(name).period('month').locale).toBe(tag)
  })

  test('settings go on top', () => {
    expect(instant.utc().period('week', { weekStart: 6 }).from).toBe('2024-03-30')
    expect(instant.utc().period('year', { fiscalYearStart: 4 }).from).toBe('2023-04-01')
    expect(instant.utc().period('day', { zone: 'Asia/Tokyo' }).from).toBe('2024-04-01')
  })

  test('warns where add() has left a Dayjs showing another date than its instant has', () => {
    const stale = dayjs.tz('2024-10-26', 'Europe/Paris').add(2, 'day')
    expect(stale.tz('Europe/Paris', true).period('day').from).toBe('2024-10-28')
    expect(warnings).toEqual([])
    expect([stale.format('MM-DD'), stale.period('day').from]).toEqual(['10-28', '2024-10-27'])
    expect(warnings.splice(0)).toEqual(['DAYJS_STALE_OFFSET'])
  })

  test('refuses an invalid Dayjs and an unknown unit', () => {
    expect(() => dayjs('soon').period('day')).toThrow(InvalidDateError)
    // @ts-expect-error An hour is no Period.
    expect(() => instant.period('hour')).toThrow(InvalidArgumentError)
  })
})

describe('toDayjs()', () => {
  test('gives each side the offset that it has', () => {
    const { start, end } = toDayjs(Period.month('2024-03', { zone: 'Europe/Paris', locale: 'de' }))
    expect([start.format(), end.format()]).toEqual([
      '2024-03-01T00:00:00+01:00',
      '2024-04-01T00:00:00+02:00',
    ])
    expect(start.format('MMMM')).toBe('März')
    expect(end.startOf('year').format()).toBe('2024-01-01T00:00:00+01:00')
    expect(start.period('month').toISO()).toBe('2024-03')
  })

  test('takes a Span, a fixed offset and an open side', () => {
    const span = Span.of('2024-03-01 09:00', '2024-03-01 17:00', { zone: '+05:45' })
    expect(toDayjs(span).end.format()).toBe('2024-03-01T17:00:00+05:45')
    const { start, end } = toDayjs(Period.since('2024-03-01', { zone: 'UTC' }))
    // @ts-expect-error An open side is null.
    const open: Dayjs = end
    expect([start.format(), open]).toEqual(['2024-03-01T00:00:00Z', null])
  })

  test.each([
    ['de-AT', 'de'],
    ['pt', 'pt'],
    ['pt-BR', 'pt-br'],
    ['zh-Hant', 'zh-tw'],
    ['en-US', 'en'],
  ])('%s is written as %s', (locale, name) => {
    expect(toDayjs(Period.today({ locale })).start.locale()).toBe(name)
  })

  test('warns of a locale that dayjs has not loaded', () => {
    expect(toDayjs(Period.today({ locale: 'fi' })).start.locale()).toBe('en')
    expect(warnings.splice(0)).toEqual(['DAYJS_LOCALE_NOT_LOADED'])
  })

  test.each([[PeriodSet.of([Period.today()])], ['2024-03'], [null]])('refuses %p', (value) => {
    expect(() => toDayjs(value as never)).toThrow(InvalidArgumentError)
  })

  const onHost = childProgram(`
    import { Span } from './src'
    import { toDayjs } from '../dayjs/src'
    const wrong = []
    for (const zone of ['Asia/Tokyo', 'Europe/London', 'Europe/Paris', 'America/Santiago', '-03:30']) {
      for (const day of ['2024-03-09', '2024-03-30', '2024-10-26', '2024-11-02', '1890-01-01', '0050-01-01']) {
        for (let hour = 0; hour < 48; hour++) {
          const instant = new Date(Date.parse(day) + hour * 3_600_000)
          const span = Span.of(instant, instant, { zone })
          const { start } = toDayjs(span)
          const isExact = +start.toDate() === +instant && +start.clone().toDate() === +instant
          const isShown = start.format('MM-DD HH:mm') === span.format('{start:MM-DD HH:mm}')
          if (!isExact || !isShown) wrong.push(zone + instant.toISOString())
        }
      }
    }
    console.log(JSON.stringify(wrong))`)

  test.each(['UTC', 'Europe/London', 'America/New_York'])(
    'is exact with no plugin loaded, on a host in %s',
    (TZ) => expect(onHost({ TZ })).toEqual([]),
  )
})
