// npm run bench [-- name …]. Each benchmark has a process of its own, so that none warms another.
import { spawnSync } from 'node:child_process'
import { cpus } from 'node:os'

const USUAL = ['periods', 'startup', 'memory', 'prisma-overhead', 'series', 'timesteps']
const ALL = [...USUAL, 'series-growth']

const names = process.argv.length > 2 ? process.argv.slice(2) : USUAL
const unknown = names.find((name) => !ALL.includes(name))
if (unknown) {
  console.error(`Unknown benchmark "${unknown}". Choose from: ${ALL.join(', ')}.`)
  process.exitCode = 1
} else if (names.length === 1) {
  const benchmark = (await import(`./${names[0]}.ts`)) as { run(): Promise<void> }
  await benchmark.run()
} else {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
  for (const name of names) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, process.argv[1]!, name], {
      stdio: 'inherit',
    })
    if (status !== 0) process.exitCode = 1
  }
}
