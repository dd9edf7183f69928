export * from './related-columns'
export * from './select-columns'
export * from './source'
