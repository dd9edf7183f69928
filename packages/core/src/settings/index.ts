export * from './clock'
export * from './resolve'
export * from './stale-zone'
export * from './warnings'
