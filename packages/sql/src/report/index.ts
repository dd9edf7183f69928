export * from './related-columns'
export * from './source'
