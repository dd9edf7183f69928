import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

/**
 * Runs `prisma generate` with the CLI installed under `packageFolder`, with no network.
 *
 * @param {string} packageFolder
 * @param {string} schema a schema file, or a folder of them
 */
export function prismaGenerate(packageFolder, schema) {
  const cli = join(packageFolder, 'node_modules/prisma/build/index.js')
  execFileSync(process.execPath, [cli, 'generate', '--schema', schema], {
    cwd: packageFolder,
    stdio: 'pipe',
    env: {
      ...process.env,
      CHECKPOINT_DISABLE: '1',
      // The CLI downloads native engines that generating never runs, unless a file is named.
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      PRISMA_QUERY_ENGINE_LIBRARY: process.execPath,
    },
  })
}
