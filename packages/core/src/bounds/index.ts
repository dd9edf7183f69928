export * from './column-input'
export * from './kinds'
export * from './where-range'
