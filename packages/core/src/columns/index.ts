export * from './column-ranges'
export * from './placeable'
