import dayjs from 'dayjs'
import timezone from 'dayjs/plugin/timezone.js'
import utc from 'dayjs/plugin/utc.js'
import { periodPlugin, toDayjs } from 'period-orm/dayjs'

dayjs.extend(utc)
dayjs.extend(timezone)
dayjs.extend(periodPlugin)

export const day = dayjs('2024-05-15T20:00Z').tz('Asia/Tokyo').period('day')
console.log(JSON.stringify([day.from, toDayjs(day).start?.toISOString()]))
