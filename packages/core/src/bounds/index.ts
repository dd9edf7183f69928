export * from './kinds'
export * from './where-range'
