export * from './date-input'
