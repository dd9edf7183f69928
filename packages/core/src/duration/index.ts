export * from './duration-input'
export * from './duration-value'
export * from './parts'
export * from '../period/foreign-duration'
