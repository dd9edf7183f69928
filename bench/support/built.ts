import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

/** The repository's folder. */
export const root: string = fileURLToPath(new URL('../..', import.meta.url))

/** The built core's file. Benchmarks measure what ships, not the sources under a loader. */
export const builtCore: string = new URL('../../dist/index.mjs', import.meta.url).href

let isBuilt = false

/** Builds the package, once, and loads its core. */
export async function loadBuilt(): Promise<typeof import('period-orm')> {
  if (!isBuilt) {
    const tsdown = fileURLToPath(import.meta.resolve('tsdown/run'))
    execFileSync(process.execPath, [tsdown, '--filter', 'period-orm', '--no-dts'], {
      cwd: root,
      stdio: 'pipe',
    })
  }
  isBuilt = true
  return import(builtCore)
}
