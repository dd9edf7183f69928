export { MissingDependencyError, UnknownRegionError } from './errors'
export { businessDays, holidays, isHoliday } from './holidays'
export type {
  BusinessDayOptions,
  Holiday,
  HolidayList,
  HolidayOptions,
  HolidayType,
  Regions,
} from './types'
