import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { buildSync } from 'esbuild'

/** Bundles a program that imports core from './src', for what one process cannot vary. */
export function childProgram(contents: string) {
  const { text } = buildSync({
    stdin: { contents, resolveDir: join(__dirname, '..') },
    bundle: true,
    platform: 'node',
    external: ['kysely', 'pg'],
    write: false,
  }).outputFiles[0]!
  return (env: Record<string, string> = {}, flags: string[] = []) =>
    JSON.parse(
      execFileSync(process.execPath, flags, { input: text, env, cwd: __dirname, encoding: 'utf8' }),
    )
}
