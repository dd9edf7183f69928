export * from './comparable'
export * from './period-json'
export * from './period-value'
