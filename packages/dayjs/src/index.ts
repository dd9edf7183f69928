export { type DayjsUnit, periodPlugin } from './period-plugin'
export { type DayjsBounds, toDayjs } from './to-dayjs'
