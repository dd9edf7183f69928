export * from './period-condition'
export * from './range-condition'
export * from './ranges-condition'
export * from './stored-condition'
