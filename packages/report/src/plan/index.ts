export * from './plan'
export * from './windows'
export * from './scores'
