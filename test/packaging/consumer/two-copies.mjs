// The ESM and the CommonJS build in one program.
import { createRequire } from 'node:module'
import * as esm from 'period-orm'

const cjs = createRequire(import.meta.url)('period-orm')

esm.Period.configure({ zone: 'Asia/Tokyo' })
cjs.Period.configure({ weekStart: 7 })

function errorOf(action) {
  try {
    action()
  } catch (error) {
    return error
  }
}

const meet = (one, other) => ({
  weekStart: one.Period.week('2024-05-15').start,
  contains: one.Period.year(2024).contains(other.Period.month('2024-03')),
  isEqual: one.Period.day('2024-03-01').isEqual(other.Period.day('2024-03-01')),
  added: one.Period.day('2024-03-01').add(other.Duration.of({ days: 2 })).from,
  inSet: one.PeriodSet.of([other.Period.month('2024-03')]).contains('2024-03-09'),
  overlaps: one.Span.of('2024-03-01', '2024-03-03').overlaps(other.Span.of('2024-03-02', null)),
  isError: errorOf(() => other.Period.month('2024-14')) instanceof one.PeriodError,
})

const areCopies = esm.Period !== cjs.Period
console.log(JSON.stringify({ areCopies, esm: meet(esm, cjs), cjs: meet(cjs, esm) }))
