/** @jest-config-loader esbuild-register */
import type { Config } from 'jest'

const config: Config = {
  testMatch: ['**/*.test.ts'],
  transform: {
    '\\.ts$': [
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
  moduleNameMapper: {
    '^(?:@period-orm/core|period-orm)$': '<rootDir>/packages/core/src/index.ts',
    '^@period-orm/core/toolkit$': '<rootDir>/packages/core/src/toolkit.ts',
    '^period-orm/(\\w+)$': '<rootDir>/packages/$1/src/index.ts',
  },
}

export default config
