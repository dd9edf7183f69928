import { Period } from 'period-orm'
import { TimeStep } from 'period-orm/timesteps'

export const axis = TimeStep.parse('days since 2001-01-01', { calendar: '360_day' })
console.log(JSON.stringify(Period.month('2001-02', { zone: 'UTC' }).toWhereRange({ column: axis })))
