const previous = process.env.ORM_MAJORS === 'previous'

/** The major version that `@prisma/*` imports resolve to in this run. */
export const prismaMajor: 6 | 7 = previous ? 6 : 7

/** The major version that `typeorm` imports resolve to in this run. */
export const typeormMajor: '0.3' | '1' = previous ? '0.3' : '1'
