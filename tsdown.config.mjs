import { defineConfig } from 'tsdown'

const SIBLINGS = ['prisma', 'typeorm', 'holidays', 'timesteps']

const shared = {
  format: ['esm', 'cjs'],
  platform: 'neutral',
  target: 'es2022',
  fixedExtension: true,
  dts: true,
  report: false,
  checks: { pluginTimings: false },
  deps: { neverBundle: [/^node:/] },
  logLevel: 'warn',
}

const scoped = (name, entry) => ({
  ...shared,
  name: `@period-orm/${name}`,
  cwd: `packages/${name}`,
  entry,
  tsconfig: '../../tsconfig.json',
  deps: { neverBundle: [/^(node:|@period-orm\/)/] },
  copy: [{ from: '../../LICENSE', to: '.' }],
})

export default defineConfig([
  {
    ...shared,
    name: 'period-orm',
    // Built together, so that the entries share one copy of core.
    entry: {
      index: 'packages/core/src/index.ts',
      ...Object.fromEntries(SIBLINGS.map((name) => [name, `packages/${name}/src/index.ts`])),
    },
  },
  scoped('core', ['src/index.ts', 'src/toolkit.ts']),
  ...SIBLINGS.map((name) => scoped(name, ['src/index.ts'])),
])
