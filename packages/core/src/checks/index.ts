export * from './arguments'
export * from './epoch-millis'
export * from './size-limits'
export * from './value-base'
