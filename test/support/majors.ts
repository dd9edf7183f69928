import { versionOf } from './package-folders.cjs'

/** The major version that `@prisma/*` imports resolve to in this run. */
export const prismaMajor: 6 | 7 = versionOf('@prisma/client').startsWith('6.') ? 6 : 7

/** The major version that `typeorm` imports resolve to in this run. */
export const typeormMajor: '0.3' | '1' = versionOf('typeorm').startsWith('0.3.') ? '0.3' : '1'

/** The major version that `drizzle-orm` imports resolve to in this run. */
export const drizzleMajor: '0.45' | '1' = versionOf('drizzle-orm').startsWith('0.') ? '0.45' : '1'
