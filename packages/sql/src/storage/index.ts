export * from './column-of-type'
export * from './range-values'
export * from './time-column'
export * from './time-forms'
