export { postgresEngine } from '../../scripts/scratch-database'
export type { Dialect, Engine, ScratchDatabase } from '../../scripts/scratch-database'
export { createTestDatabase as createDatabase, dialectOf, engines, useDatabase } from './engines'
export { prismaMajor, typeormMajor } from './majors'
