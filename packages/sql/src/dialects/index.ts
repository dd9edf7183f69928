export * from './dialect'
export * from './dialects'
export * from './storage'
export * from './type-family'
