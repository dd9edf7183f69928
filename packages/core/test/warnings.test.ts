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

  test('must be a function', () => {
    expect(() => Period.configure({ onWarning: 'off' as never })).toThrow(InvalidArgumentError)
  })
})

describe('stale zone rules', () => {
  // The child's Intl gets Vancouver's rules from another zone, so every runtime runs both cases:
  // Los Angeles still changes its clocks, as Vancouver did, and Phoenix stays on UTC-7, as it does now.
  const run = childProgram(`
    import { Period, Span } from './src'
    const { RULES, VERSION } = process.env
    Object.defineProperty(process.versions, 'tz', { value: VERSION })
    const { DateTimeFormat } = Intl
    Intl.DateTimeFormat = function (locale, options) {
      if (!/vancouver/i.test(options?.timeZone)) return new DateTimeFormat(locale, options)
      const { format } = new DateTimeFormat(locale, { ...options, timeZone: RULES })
      return { format, resolvedOptions: () => ({ timeZone: 'America/Vancouver' }) }
    }
    const settings = { zone: 'America/Vancouver', onWarning: (warning) => { throw warning } }
    const calls = {
      before: () => Period.day('2025-12-15', settings).start,
      summer: () => Period.month('2027-07', settings).toWhereRange(),
      paris: () => Period.day('2026-12-15', { ...settings, zone: 'Europe/Paris' }).start,
      open: () => Span.of('2025-01-01', null, settings),
      winter: () => Period.day('2026-12-15', settings).start,
      onlyEnd: () => Period.month('2026-11', settings).end,
      instant: () => Period.day(new Date('2040-01-15T12:00Z'), settings),
      moved: () => Span.from('2026-10-15 09:00', '2 months', settings),
    }
    const warnings = {}
    for (const [name, call] of Object.entries(calls)) try { call() } catch (warning) { warnings[name] = warning }
    console.log(JSON.stringify(warnings))`)

  test.each(['2025c', ''])('warn just where a runtime of version %j disagrees', (VERSION) => {
    const warnings = run({ RULES: 'America/Los_Angeles', VERSION })
    expect(Object.keys(warnings)).toEqual(['winter', 'onlyEnd', 'instant', 'moved'])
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
