import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { buildSync } from 'esbuild'

// A process cannot change its zone, so each case runs in a new one.
const { text: program } = buildSync({
  stdin: {
    contents: `import { Period } from './src'
      const day = Period.day('2024-07-01')
      console.log(JSON.stringify([day.zone, day.start, new Date(2024, 6, 1)]))`,
    resolveDir: join(__dirname, '..'),
  },
  bundle: true,
  write: false,
}).outputFiles[0]!

test.each([
  ['UTC', 'UTC'],
  ['', 'UTC'],
  ['Europe/London', 'Europe/London'],
  ['Africa/Abidjan', 'Africa/Abidjan'],
  ['UTC+3', '-0300'],
])('with TZ=%j the default zone is %s, and days start as in Date', (TZ, zone) => {
  const output = execFileSync(process.execPath, { input: program, env: { TZ }, encoding: 'utf8' })
  const [name, start, localMidnight] = JSON.parse(output)
  expect([name, start]).toEqual([zone, localMidnight])
})
