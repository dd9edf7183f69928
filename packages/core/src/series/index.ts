export * from './request'
export * from './run-series'
export * from './source'
