import { Duration, Period, PeriodSet, Span } from 'period-orm'

beforeAll(() => Period.configure({ zone: 'UTC' }))

const today = (settings?: object) => Period.today(settings)

test.each<[() => unknown, string | RegExp]>([
  [() => today() < today(), /^A Period is not a number, .* a\.isBefore\(b\)/],
  [
    () => PeriodSet.of([]) < PeriodSet.of([]),
    /^A PeriodSet is not a number, .* a\.isEqual\(b\)\.$/,
  ],
  [
    () => Period.around(Duration.of('1 day') as never, { days: 1 }),
    'amount must be an object like { months: 1 }, but got Duration.',
  ],
  [
    () => today().intersect(today({ zone: 'Asia/Tokyo' })),
    /one is in UTC and the other in Asia\/Tokyo\. Make both/,
  ],
  [() => today().union(today({ dayStartsAt: '05:00' })), /start at 00:00 .* at 05:00\. Make both/],
  [() => today({ weekStart: 9 }), 'weekStart must be a whole number from 1 to 7, but got 9.'],
  [() => Period.trailing(0, 'days'), 'count must be a whole number of at least 1, but got 0.'],
  [() => today({ dateOrder: 'YMD' }), 'dateOrder must be "DMY" or "MDY", but got "YMD".'],
  [
    () => today({ zone: 'Paris' }),
    'zone must be "Europe/Paris", "+05:45" or the like, but got "Paris".',
  ],
  [() => today({ dayStartsAt: 5 }), 'dayStartsAt must be from "00:00" to "23:59", but got 5.'],
  [() => today({ now: 5 }), 'now must be a function like () => Date, but got 5.'],
  [() => today({ timeZone: 'UTC' }), 'There is no option "timeZone" here. Use one of these: zone,'],
  [() => PeriodSet.of(5 as never), 'members must be an array of Period values, but got 5.'],
  [() => Span.compare(5 as never, today()), 'span must be a Span or a Period, but got 5.'],
  [
    () => Period.day('2024-03'),
    /^Period\.day\(\) needs a date that lies in one day, but "2024-03"/,
  ],
  [() => Period.fromJSON({ ...today(), zone: undefined }), /^The stored value has no zone/],
  [() => Period.fromJSON({ ...today(), version: 2 }), /has version 2, .* Upgrade/],
  [() => Span.of({}), /takes one or two of start, end and duration, but got 0/],
  [
    () => today({ locale: 'fr', weekStart: 9 }),
    'weekStart doit être un entier de 1 à 7, mais la valeur est 9.',
  ],
])('error %# names its cause', (call, sentence) => {
  expect(call).toThrow(sentence)
})

describe.each([
  ['fr', /n'est pas un nombre/, /trop petit/, /Créez-les/, /doit être du texte/],
  ['da', /er ikke et tal/, /for lille/, /Opret begge/, /skal være tekst/],
  ['ko', /숫자가 아니므로/, /너무 작아/, /합칠 수 없습니다/, /텍스트이\(가\) 필요/],
])('errors in %s', (locale, notANumber, tooSmall, zones, text) => {
  test('are in that language', () => {
    const day = today({ locale })
    expect(() => day < day).toThrow(notANumber)
    expect(() => Period.day(5, { locale, column: 'date' })).toThrow(tooSmall)
    expect(() => day.intersect(today({ zone: 'Asia/Tokyo' }))).toThrow(zones)
    expect(() => PeriodSet.parse(5 as never, { locale })).toThrow(text)
  })
})
