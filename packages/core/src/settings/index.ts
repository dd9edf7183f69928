export * from './clock'
export * from './resolve'
export * from './warnings'
