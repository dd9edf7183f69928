export * from './conditions'
export * from './layout'
export * from './postgres-range'
export * from './row-values'
