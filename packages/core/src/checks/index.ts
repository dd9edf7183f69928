export * from './arguments'
export * from './value-base'
