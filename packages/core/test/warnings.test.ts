import { warnOnce } from '@period-orm/core/internal/settings'
import { InvalidArgumentError, Period, type PeriodWarning } from 'period-orm'
import { childProgram } from './child-process'

afterEach(() => {
  Period.configure({ onWarning: undefined })
  jest.restoreAllMocks()
})

describe('onWarning', () => {
  test('by default each cause is printed once', () => {
    const printed = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const message = jest.fn(() => 'Fix it.')
    for (const cause of ['a', 'a', 'b']) warnOnce('PRINTED', cause, message)
    expect(printed.mock.calls).toEqual(Array(2).fill(['period-orm warning PRINTED: Fix it.']))
    expect(message).toHaveBeenCalledTimes(2)
  })

  test("a handler takes the place of printing, and a call's own wins over the program's", () => {
    const printed = jest.spyOn(console, 'warn')
    const [program, own] = [jest.fn(), jest.fn()]
    Period.configure({ onWarning: program })
    warnOnce('HANDLED', 'a', () => 'First.')
    warnOnce('HANDLED', 'b', () => 'Second.', { onWarning: own })
    expect(program.mock.calls).toEqual([[{ code: 'HANDLED', message: 'First.' }]])
    expect(own.mock.calls).toEqual([[{ code: 'HANDLED', message: 'Second.' }]])
    expect(printed).not.toHaveBeenCalled()
  })

  test('a handler that throws refuses the cause every time', () => {
    Period.configure({
      onWarning: ({ code }: PeriodWarning) => {
        throw new Error(code)
      },
    })
    expect(() => warnOnce('THROWN', 'a', () => '')).toThrow('THROWN')
    expect(() => warnOnce('THROWN', 'a', () => '')).toThrow('THROWN')
  })

  test('a cause that was printed still reaches a handler, but not the other way round', () => {
    const printed = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const onWarning = jest.fn()
    warnOnce('LATE', 'a', () => 'First.')
    for (const cause of ['a', 'a', 'b']) warnOnce('LATE', cause, () => cause, { onWarning })
    warnOnce('LATE', 'b', () => 'Again.')
    expect(printed.mock.calls).toEqual([['period-orm warning LATE: First.']])
    expect(onWarning.mock.calls.map(([{ message }]) => message)).toEqual(['a', 'b'])
  })

  test('must be a function', () => {
    expect(() => Period.configure({ onWarning: 'off' as never })).toThrow(InvalidArgumentError)
  })
})

test('a correct set-up prints nothing', () => {
  const run = childProgram(`
    import { Duration, Period, Recurrence, Span } from './src'
    import { planBoundedBuckets, plainRows, readCutting } from './src/buckets'
    import { TimeStep } from '../timesteps/src'
    const printed = []
    console.warn = (text) => printed.push(text)
    const column = { name: 'at', kind: 'timestamp' }
    let rows = 0
    // Vancouver's rules changed only after these years.
    for (const zone of ['UTC', 'Europe/Paris', 'America/New_York', 'America/Vancouver']) {
      const period = Period.year(2025, { zone })
      for (const by of ['week', 'hourOfDay', Recurrence.parse('monthly').cycles(period)]) {
        const cutting = readCutting({ period, by, compare: 'year' }, column)
        rows += plainRows(planBoundedBuckets(cutting, column).current.heads, cutting).length
      }
      Span.of(period).steps().toArray()
      Duration.of('1 year').format({ anchor: period })
      TimeStep.parse('months since 2020-01-01', { zone }).range(period).times()
    }
    console.log(JSON.stringify({ printed, rows }))`)
  expect(run({ TZ: 'Asia/Tokyo' })).toEqual({ printed: [], rows: 4 * (53 + 24 + 12) })
})

describe('stale zone rules', () => {
  // The child's Intl gets Vancouver's rules from another zone, so every runtime runs both cases:
  // Los Angeles still changes its clocks, as Vancouver did, and Phoenix stays on UTC-7, as it does now.
  const run = childProgram(`
    import { Duration, Period, Span } from './src'
    import { planBoundedBuckets, readCutting } from './src/buckets'
    import { TimeStep } from '../timesteps/src'
    const { RULES, VERSION } = process.env
    Object.defineProperty(process.versions, 'tz', { value: VERSION })
    const { DateTimeFormat } = Intl
    Intl.DateTimeFormat = function (locale, options) {
      if (!/vancouver/i.test(options?.timeZone)) return new DateTimeFormat(locale, options)
      const { format } = new DateTimeFormat(locale, { ...options, timeZone: RULES })
      return { format, resolvedOptions: () => ({ timeZone: 'America/Vancouver' }) }
    }
    const settings = { zone: 'America/Vancouver', onWarning: (warning) => { throw warning } }
    const column = { name: 'at', kind: 'timestamp' }
    const plan = (args) => planBoundedBuckets(readCutting(args, column), column)
    const summerToSummer = Period.of('2026-07-01', '2027-06-30', settings)
    const onAxis = (use) => {
      Period.configure({ onWarning: settings.onWarning })
      use(TimeStep.parse('hours since 2026-01-01', { zone: settings.zone }))
    }
    // A printed warning must not keep a handler from refusing.
    console.warn = () => {}
    Period.day('2026-12-15', { zone: settings.zone }).start
    const calls = {
      days: () => Period.day('2026-12-15', settings).toWhereRange({ column: 'date' }),
      whole: () => plan({ period: summerToSummer, by: 'all' }),
      searched: () => Span.from('2026-10-01', '2 weeks', settings).steps().count,
      before: () => Period.day('2025-12-15', settings).start,
      summer: () => Period.month('2027-07', settings).toWhereRange(),
      paris: () => Period.day('2026-12-15', { ...settings, zone: 'Europe/Paris' }).start,
      open: () => Span.of('2025-01-01', null, settings),
      winter: () => Period.day('2026-12-15', settings).start,
      onlyEnd: () => Period.month('2026-11', settings).end,
      instant: () => Period.day(new Date('2040-01-15T12:00Z'), settings),
      moved: () => Span.from('2026-10-15 09:00', '2 months', settings),
      byDay: () => plan({ period: summerToSummer, by: 'day' }),
      byHourOfDay: () => plan({ period: summerToSummer, by: 'hourOfDay' }),
      after: () => Duration.of('2 months').after('2026-10-15 09:00', settings),
      total: () => Duration.of('2 months').total('hours', { ...settings, anchor: '2026-10-15' }),
      timeAt: () => onAxis((axis) => axis.timeAt(8400)),
      timesAt: () => onAxis((axis) => axis.timesAt([8400])),
      indexAt: () => onAxis((axis) => axis.indexAt('2026-12-15 09:00')),
    }
    const warnings = {}
    for (const [name, call] of Object.entries(calls)) try { call() } catch (warning) { warnings[name] = warning }
    console.log(JSON.stringify(warnings))`)

  test.each(['2025c', ''])('warn just where a runtime of version %j disagrees', (VERSION) => {
    const warnings = run({ RULES: 'America/Los_Angeles', VERSION })
    expect(Object.keys(warnings)).toEqual([
      'winter',
      'onlyEnd',
      'instant',
      'moved',
      'byDay',
      'byHourOfDay',
      'after',
      'total',
      'timeAt',
      'timesAt',
      'indexAt',
    ])
    expect(new Set(Object.values<PeriodWarning>(warnings).map(({ code }) => code))).toEqual(
      new Set(['STALE_ZONE_RULES']),
    )
    expect(warnings.winter).toEqual({
      code: 'STALE_ZONE_RULES',
      message: expect.stringMatching(/America\/Vancouver .* 2026-12-15 .* 60 minutes .* Upgrade/),
    })
  })

  test('are not reported where the runtime agrees, or is newer than the table', () => {
    expect(run({ RULES: 'America/Phoenix', VERSION: '' })).toEqual({})
    expect(run({ RULES: 'America/Los_Angeles', VERSION: '2999a' })).toEqual({})
  })

  test('this runtime gives the right start, or one warning', () => {
    const onWarning = jest.fn()
    const local = Period.with({ zone: 'America/Vancouver', onWarning })
    const starts = ['2026-12-15', '2026-12-16'].map((day) => local.day(day).start.getUTCHours())
    expect([starts, onWarning.mock.calls.length]).toEqual(
      starts[0] === 7 ? [[7, 7], 0] : [[8, 8], 1],
    )
  })
})
