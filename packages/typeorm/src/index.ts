export { After, Before, During } from './operators/time-operators'
export { type PeriodsOptions, withPeriods } from './setup/with-periods'
export { periodSql, wherePeriod } from './where/joined-aliases'
