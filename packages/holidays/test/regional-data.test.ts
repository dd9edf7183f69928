import { OutOfRangeError, Period, type PeriodWarning } from 'period-orm'
import { businessDays, holidays, isHoliday } from '../src'

const warnings: PeriodWarning[] = []
Period.configure({ zone: 'UTC', onWarning: (warning) => warnings.push(warning) })

const takeWarning = (code: string) => {
  expect(warnings.map((warning) => warning.code)).toEqual([code])
  return warnings.pop()?.message
}

afterEach(() => expect(warnings.splice(0)).toEqual([]))

describe('weekends', () => {
  // From a Sunday to a Saturday, with no public holiday in these regions.
  const week = Period.of('2024-03-03', '2024-03-09')

  test.each([
    ['IL', '2024-03-03/2024-03-07'],
    ['sa', '2024-03-03/2024-03-07'],
    ['EG', '2024-03-03/2024-03-07'],
    ['IR', '2024-03-03/2024-03-07,2024-03-09/2024-03-09'],
    ['US-CA', '2024-03-04/2024-03-08'],
    [['US', 'IL'], '2024-03-04/2024-03-07'],
    [[], '2024-03-04/2024-03-08'],
  ])('%j works on %s', (regions, days) => expect(businessDays(week, regions).toISO()).toBe(days))

  test('the option replaces them', () => {
    expect(businessDays(week, 'IL', { weekend: [6] }).toISO()).toBe('2024-03-03/2024-03-08')
  })

  test("Bangladesh's Friday is off, or a warning says that Intl lacks it", () => {
    businessDays(week, 'BD', { weekend: [5, 6] })
    expect(warnings).toEqual([])
    const worksOnFriday = businessDays(week, 'BD').contains('2024-03-08')
    const codes = warnings.splice(0).map(({ code }) => code)
    expect(codes).toEqual(worksOnFriday ? ['DOUBTFUL_WEEKEND'] : [])
  })
})

describe('holidays that come from a table', () => {
  test.each([
    ['SA', 2150, 'Eid al-Fitr'],
    ['TR', 1950, 'Eid al-Adha'],
    ['IL', 2150, 'Yom Kippur'],
    ['SG', 2060, 'Vesak Day'],
    ['TH', 2000, 'Makha Bucha'],
    ['NZ', 2060, 'Matariki'],
  ])('%s in %d warns once, naming %s', (region, year, name) => {
    holidays(Period.year(year), region).toArray()
    expect(takeWarning('INCOMPLETE_HOLIDAYS')).toContain(name)
    businessDays(Period.year(year + 1), region)
  })

  test('isHoliday warns too, and the handler can refuse', () => {
    const onWarning = ({ code }: PeriodWarning) => {
      throw new Error(code)
    }
    expect(() => isHoliday('2150-03-01', 'EG', { onWarning })).toThrow('INCOMPLETE_HOLIDAYS')
  })

  test.each([
    ['MA', 1970],
    ['MA', 2076],
    ['IL', 2060],
    ['NZ', 2010],
    ['FR', 2500],
    ['CN', 2090],
  ])('%s in %d is complete', (region, year) => {
    expect(holidays(Period.year(year), region).count).toBeGreaterThan(0)
    expect(warnings).toEqual([])
  })
})

test('too many years of too many regions are refused at once, but can be walked', () => {
  const ages = Period.of('2024-01-01', '9999-12-31')
  const regions = ['FR', 'DE', 'IT']
  const list = holidays(ages, regions)
  const calls = [
    () => list.count,
    () => list.toArray(),
    () => list.take(2_000_000),
    () => businessDays(ages, regions),
  ]
  for (const call of calls) expect(call).toThrow(OutOfRangeError)
  expect(list.first?.date).toBe('2024-01-01')
  expect(holidays(Period.year(2024), 'FR').take(2_000_000)).toHaveLength(11)
})
