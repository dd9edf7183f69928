import { defineLocale, Duration, InvalidDurationError, OutOfRangeError } from '@period-orm/core'
import { en } from '../src/messages/locales/en'

const { of, parse } = Duration.with({ zone: 'UTC' })

describe('reading', () => {
  test.each([
    ['P2W', 'P2W'],
    ['-P1D', '-P1D'],
    ['P-1D', '-P1D'],
    ['-P1M-2D', 'P-1M2D'],
    ['p1y2m3w4dt5h6m7,5s', 'P1Y2M25DT5H6M7.5S'],
    ['P1M', 'P1M'],
    ['PT1M', 'PT1M'],
    ['P0.5Y', 'P6M'],
    ['PT-0.001S', '-PT0.001S'],
    ['PT10S', 'PT10S'],
    ['P0D', 'PT0S'],
    ['2 days', 'P2D'],
    ['7 weeks 3 days', 'P52D'],
    ['5 months and 2 weeks', 'P5M14D'],
    ['3 hrs', 'PT3H'],
    ['23 hours 12 minutes', 'PT23H12M'],
    ['4 minutes and 30 seconds', 'PT4M30S'],
    ['1 day, 2 hours, and 30 minutes', 'P1DT2H30M'],
    ['1h30m', 'PT1H30M'],
    ['1H30M', 'PT1H30M'],
    ['1h30', 'PT1H30M'],
    ['-1h30m', '-PT1H30M'],
    ['1.5 hours', 'PT1H30M'],
    ['1.1h', 'PT1H6M'],
    ['.5 day', 'PT12H'],
    ['an hour & 5 min.', 'PT1H5M'],
    ['250ms', 'PT0.25S'],
    ['\ufeff 2\u00a0Days\n', 'P2D'],
    ['−3 days', '-P3D'],
    ['100:02:03.5', 'PT100H2M3.5S'],
    ['-1 years -2 mons +3 days 04:05:06', 'P-1Y-2M3DT4H5M6S'],
    ['@ 1 mon -3 days 4 hours ago', 'P-1M3DT-4H'],
  ])('%j is %s', (text, iso) => {
    expect(parse(text).toISO()).toBe(iso)
  })

  test.each([
    ['fr', '1,5 heure', 'PT1H30M'],
    ['fr', 'un an et 2 mois', 'P1Y2M'],
    ['fr-CA', '2 années, 3 j', 'P2Y3D'],
    ['fr', '2 days', 'P2D'],
    ['da', '1 MÅNED og én uge', 'P1M7D'],
    ['da', '1t30m', 'PT1H30M'],
    ['ko', '1시간30분', 'PT1H30M'],
    ['ko', '한 달 2주일', 'P1M14D'],
  ])('in %s, %j is %s', (locale, text, iso) => {
    expect(parse(text, { locale }).toISO()).toBe(iso)
  })

  test.each([
    ...['', 'P', 'PT', 'P1DT', 'P1H', 'PT1D', 'P1D2Y', 'P1D1D', 'P1', 'P1.5M'],
    ...[
      '300',
      '1:30',
      '1M',
      '12M 2h',
      '1,500 hours',
      '1e3 s',
      '1.2.3 days',
      '1 000 days',
      '1.5 months',
    ],
    ...['hours', '2 days and', 'and 2 days', '2 days 3', '2 fortnights', '2 days ago', '2 jours'],
    ...['1-2 days', '1h-2h', '1 day - 2 days', '1 to 5 days', '--1 day', '1:60:00'],
  ])('refuses %j', (text) => {
    expect(() => parse(text)).toThrow(InvalidDurationError)
  })

  test('refuses a mark that may group thousands, and says so in the locale', () => {
    expect(Duration.safeParse('1.500 timer', { locale: 'da' }).error).toMatchObject({
      code: 'INVALID_DURATION',
      message: expect.stringContaining('"1.500 timer" kan ikke læses som en varighed'),
    })
  })

  test('puts one sign first for Temporal, where all parts share it', () => {
    expect(parse('-P1DT2H').toISO({ leadingSign: false })).toBe('P-1DT-2H')
    expect(parse('P1M-1D').toISO()).toBe('P1M-1D')
  })
})

describe('words', () => {
  test.each([
    [{ days: 14, hours: 12, minutes: 58 }, 'en', '2 weeks, 12 hours and 58 minutes'],
    [{ hours: 5, minutes: 70 }, 'en', '6 hours and 10 minutes'],
    [95_400, 'en', '1 day, 2 hours and 30 minutes'],
    [0, 'en', '0 seconds'],
    [-5400, 'en', '-1 hour and 30 minutes'],
    ['P-1M2D', 'en', '-1 month and +2 days'],
    [0, 'fr', '0 seconde'],
    ['P1Y1M8DT1H1M1S', 'fr', '1 an, 1 mois, 1 semaine, 1 jour, 1 heure, 1 minute et 1 seconde'],
    ['P2Y2M16DT2H2M', 'fr', '2 ans, 2 mois, 2 semaines, 2 jours, 2 heures et 2 minutes'],
    ['P1Y1M8DT1H1M1S', 'da', '1 år, 1 måned, 1 uge, 1 dag, 1 time, 1 minut og 1 sekund'],
    ['P2Y2M16DT2H2M2S', 'da', '2 år, 2 måneder, 2 uger, 2 dage, 2 timer, 2 minutter og 2 sekunder'],
    ['P1Y2M25DT5H6M7S', 'ko', '1년 2개월 3주 4일 5시간 6분 7초'],
    ['P21D', 'ru', '3 недели'],
  ])('%j in %s is %j', (input, locale, text) => {
    expect(of(input, { locale }).toString()).toBe(text)
    expect(of(input).format({ locale })).toBe(text)
  })

  test('can keep to a unit, or to the fields', () => {
    expect(of('30 days').format({ largestUnit: 'days' })).toBe('30 days')
    expect(of('1 day 12 hours').format({ largestUnit: 'hours' })).toBe('36 hours')
    expect(of('1 day 36 hours').format({ exact: true })).toBe('1 day and 36 hours')
  })

  test('an added locale has its own plurals, and English ones for what it leaves out', () => {
    defineLocale('uk', { ...en, minuteNames: 'one:хвилина|few:хвилини|other:хвилин|хв' })
    const texts = [21, 3, 5].map((minutes) => of({ minutes }, { locale: 'uk' }).toString())
    expect(texts).toEqual(['21 хвилина', '3 хвилини', '5 хвилин'])
    expect(of({ hours: 21 }, { locale: 'uk' }).toString()).toBe('21 hours')
    expect(parse('5 хв', { locale: 'uk' }).total('minutes')).toBe(5)
  })
})

describe('patterns', () => {
  test.each([
    [{ weeks: 3, days: 1 }, '{weeks} {~weeks} and {days} {~days}', '3 weeks and 1 day'],
    [{ weeks: 1, days: 20 }, '{weeks} {~weeks} and {days} {~days}', '3 weeks and 6 days'],
    [1_198_123_440, '{~minutes} passed: {part minutes}', 'minutes passed: 4'],
    [94_352, '{days:02}:{hours:02}:{minutes:02}:{seconds:02}', '01:02:12:32'],
    [94_352, '{days:_2}:{hours:_2}:{minutes:_2}:{seconds:_2}', ' 1: 2:12:32'],
    [94_352, '{days:05}:{hours:_5}:{minutes:02}:{seconds:02}', '00001:    2:12:32'],
    [
      94_352,
      '{days} day, {hours:02} hours, {minutes:02} minutes and {seconds:02} seconds',
      '1 day, 02 hours, 12 minutes and 32 seconds',
    ],
    [
      45_000,
      '{days?{days:02} days, }{hours:02} hours and {minutes:02}{seconds?:{seconds:02}} minutes',
      '12 hours and 30 minutes',
    ],
    [
      45_000,
      '{days:02} days, {hours:02} hours and {minutes:02}:{seconds:02} minutes',
      '00 days, 12 hours and 30:00 minutes',
    ],
    [
      178_200,
      '{days?{days} {~days}, }{hours} {~hours} and {minutes:02} {~minutes}',
      '2 days, 1 hour and 30 minutes',
    ],
    [
      178_200,
      '{days?{days} {~Days}, }{hours} {~HOURS} and {minutes:02} {~MiNuTeS}',
      '2 Days, 1 HOUR and 30 MiNuTeS',
    ],
    [94_352, '{hours}:{minutes:02}', '26:12'],
    [94_352, '{total minutes} {~minutes}, {total days:.2} {~days}', '1572 minutes, 1.09 days'],
    [-1800, '{hours}:{minutes:02}', '-0:30'],
    [-1800, '{hours?{hours}h }{minutes}m', '-30m'],
    [-5400, '{hours:_3}:{minutes:02}', ' -1:30'],
    [3660, '{hours?a{minutes?b{seconds?c}d}e}', 'abde'],
    [1.05, '\\{{seconds}.{milliseconds:03}\\}', '{1.050}'],
    ['14 months 3 days', '{months} {days}', '14 3'],
  ])('%j in %j is %j', (input, pattern, text) => {
    expect(of(input).format(pattern)).toBe(text)
  })

  test('follow the locale and the anchor', () => {
    expect(of(5400).format('{total hours:.1} {~Hours}', { locale: 'fr' })).toBe('1,5 Heure')
    expect(of(120).format('{minutes} {~MINUTES}', { locale: 'da' })).toBe('2 MINUTTER')
    expect(of('1 month').format('{days}', { anchor: '2024-02-01' })).toBe('29')
  })

  test.each(['HH:mm', '%h:%m', '', '{hrs}', '{hours', 'a}', '{days?x', '{hours:.2}', '{start}'])(
    'refuses %j',
    (pattern) => {
      expect(() => of(60).format(pattern)).toThrow(InvalidDurationError)
    },
  )

  test('refuses a pattern of more than 256 characters', () => {
    expect(() => of(60).format('{hours}'.repeat(37))).toThrow(OutOfRangeError)
  })
})

test('a bare m is not read as minutes where months would stand', () => {
  for (const text of ['1y 2m', '1y2m3d', '2 years, 6m', '1m 2d', '1m2w'])
    expect(() => parse(text)).toThrow(InvalidDurationError)
  const read = ['1y 2mo', '1y 2min', '1d 2m', 'P1Y2M3D'].map((text) => parse(text).toISO())
  expect(read).toEqual(['P1Y2M', 'P1YT2M', 'P1DT2M', 'P1Y2M3D'])
})
