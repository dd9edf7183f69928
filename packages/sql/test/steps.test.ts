import { runsOf } from '@period-orm/sql/syntax'
import fc from 'fast-check'

const cut = (at: number) => ({ at, isAfter: false })

function staircaseOf(lengths: number[], rows = lengths.length) {
  let at = 0
  const steps = lengths.map((length, index) => {
    at += length
    return { from: cut(at - length), row: index % rows }
  })
  return { steps, end: cut(at), rows }
}

test('a year of days with two changes of the clocks is five runs', () => {
  const hours = Array.from({ length: 365 }, (_, day) => (day === 89 ? 23 : day === 299 ? 25 : 24))
  expect(runsOf(staircaseOf(hours)).map(({ row, length }) => [row, length])).toEqual([
    [0, 24],
    [89, 0],
    [90, 24],
    [299, 0],
    [300, 24],
  ])
})

test('a division within its run finds the row of every value', () => {
  const lengths = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 30 })
  fc.assert(
    fc.property(lengths, fc.integer({ min: 1, max: 30 }), (each, rows) => {
      const runs = runsOf(staircaseOf(each, rows))
      const expected = each.flatMap((length, index) => Array(length).fill(index % rows))
      const found = expected.map((_, value) => {
        const run = runs.filter(({ from }) => from.at <= value).at(-1)!
        const row = run.row + (run.length && Math.floor((value - run.from.at) / run.length))
        return run.wraps ? row % rows : row
      })
      expect(found).toEqual(expected)
    }),
    { seed: 11 },
  )
})
