import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { builtCore, root } from './support/built'
import { median, verdict } from './support/measure'

const PROCESSES = 31

function millisInNewProcess(code: string, hostZone: string): number {
  const script = `const start = performance.now(); ${code}; process.stdout.write(String(performance.now() - start))`
  return Number(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], {
      cwd: root,
      env: { TZ: hostZone },
    }),
  )
}

/** Times the import and the first period beside Luxon's, and weighs the smallest bundle. */
export async function run(): Promise<void> {
  console.log('\nImport, and the first day')
  for (const hostZone of ['UTC', 'Europe/Paris']) {
    const own: number[] = []
    const luxon: number[] = []
    for (let index = 0; index < PROCESSES; index++) {
      own.push(
        millisInNewProcess(`(await import('period-orm')).Period.today().toWhereRange()`, hostZone),
      )
      luxon.push(
        millisInNewProcess(
          `(await import('luxon')).DateTime.now().startOf('day').toJSDate()`,
          hostZone,
        ),
      )
    }
    const [ourTime, theirTime] = [median(own), median(luxon)]
    verdict(
      `On a host in ${hostZone}`,
      `${ourTime.toFixed(1)} ms`,
      `Luxon's ${theirTime.toFixed(1)} ms`,
      ourTime <= theirTime,
    )
  }

  const contents = `import { Period } from ${JSON.stringify(fileURLToPath(builtCore))}; console.log(Period.today().toWhereRange())`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  })
  const size = gzipSync(outputFiles[0]!.contents).length
  console.log('\nA bundle of Period.today().toWhereRange()')
  console.log(`  Minified and gzipped: ${size} bytes`)
}
