import { Period } from 'period-orm'
import { holidays } from 'period-orm/holidays'

const july = holidays(Period.month('2024-07'), 'FR')
console.log(JSON.stringify(july.toArray().map((holiday): string => holiday.date)))
