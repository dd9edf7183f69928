export { after, before, during } from './conditions'
export { series } from './series'
