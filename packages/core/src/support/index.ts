export * from './memoize'
export * from './value'
