export * from './range-condition'
export * from './ranges-condition'
export * from './stored-condition'
