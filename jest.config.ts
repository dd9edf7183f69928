/** @jest-config-loader esbuild-register */
import { availableParallelism } from 'node:os'
import type { Config } from 'jest'

const config: Config = {
  testMatch: ['**/*.test.ts'],
  // Each worker may run a PGlite beside it.
  maxWorkers: Math.min(4, availableParallelism()),
  testTimeout: 120_000,
  modulePathIgnorePatterns: ['<rootDir>/(packages/\\w+/)?dist/'],
  ...((process.env.TEST_PACKAGES_FROM || process.env.ORM_MAJORS) && {
    resolver: '<rootDir>/test/support/resolver.cjs',
  }),
  transform: {
    '\\.(ts|m?js)$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true },
        },
      },
    ],
  },
  // Temporal's polyfill, Drizzle 1 and the ky that Prisma's D1 adapter loads ship as ESM only.
  transformIgnorePatterns: [
    '/node_modules/(?!temporal-|ky/|drizzle-orm/|\\.environments/drizzle1)',
  ],
  moduleNameMapper: {
    '^(?:@period-orm/core|period-orm)$': '<rootDir>/packages/core/src/index.ts',
    '^@period-orm/core/internal/(.+)$': '<rootDir>/packages/core/src/$1/index.ts',
    '^@period-orm/sql/(.+)$': '<rootDir>/packages/sql/src/$1/index.ts',
    '^period-orm/(\\w+)$': '<rootDir>/packages/$1/src/index.ts',
  },
}

export default config
