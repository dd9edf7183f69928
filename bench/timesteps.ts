import { spawnSync } from 'node:child_process'
import { TimeStep } from 'period-orm/timesteps'

const PYTHON = '/usr/bin/python3'
const COUNT = 1_000_000
const ROUNDS = 3
const UNITS = 'hours since 1500-01-01 00:00:00'
const CALENDARS = ['standard', 'proleptic_gregorian', 'julian', 'noleap', 'all_leap', '360_day']
const FIELDS = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const
const LEAST_RATIO = 10

// Reads doubles, and writes the best time of num2date followed by its answers, field by field.
const CFTIME = `
import sys, time, cftime, numpy
indexes = numpy.frombuffer(sys.stdin.buffer.read())
best = float('inf')
for _ in range(${ROUNDS}):
    dates = None
    start = time.perf_counter()
    dates = cftime.num2date(indexes, sys.argv[1], sys.argv[2])
    best = min(best, time.perf_counter() - start)
answers = [getattr(date, field) for field in ${JSON.stringify(FIELDS)} for date in dates]
sys.stdout.buffer.write(numpy.array([best * 1e6] + answers, dtype=numpy.int32).tobytes())
`

function askCftime(
  indexes: Float64Array,
  calendar: string,
): { millis: number; answers: Int32Array } {
  const { status, stdout, stderr } = spawnSync(PYTHON, ['-c', CFTIME, UNITS, calendar], {
    input: indexes,
    maxBuffer: Infinity,
  })
  if (status !== 0) throw new Error(`cftime failed: ${String(stderr)}`)
  const numbers = new Int32Array(Uint8Array.from(stdout).buffer)
  return { millis: numbers[0]! / 1000, answers: numbers.subarray(1) }
}

function bestMillis(work: () => unknown): number {
  let best = Infinity
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now()
    work()
    best = Math.min(best, performance.now() - start)
  }
  return best
}

/** Converts a million indexes to dates in each calendar, beside cftime's num2date. */
export async function run(): Promise<void> {
  console.log(`Time axes: ${COUNT.toLocaleString('en')} indexes of "${UNITS}", best of ${ROUNDS}`)
  if (spawnSync(PYTHON, ['-c', 'import cftime']).status !== 0) {
    console.log(`Skipped: ${PYTHON} has no cftime. Debian's package is python3-cftime.`)
    return
  }
  // About 600 years in rising order, as in a file, with fractions and across October 1582.
  const indexes = Float64Array.from({ length: COUNT }, (_, position) => position * 5.25 - 1000)
  const rows = CALENDARS.map((calendar) => {
    const axis = TimeStep.parse(UNITS, { calendar })
    const cftime = askCftime(indexes, calendar)
    const times = axis.timesAt(indexes)
    FIELDS.forEach((field, column) => {
      const wrong = times[field].findIndex(
        (value, at) => value !== cftime.answers[column * COUNT + at],
      )
      if (wrong >= 0)
        throw new Error(`${calendar}: the ${field} at ${indexes[wrong]} is not cftime's`)
    })
    const millis = bestMillis(() => axis.timesAt(indexes))
    return {
      calendar,
      'timesAt (ms)': Math.round(millis),
      'num2date (ms)': Math.round(cftime.millis),
      ratio: Math.floor((cftime.millis / millis) * 10) / 10,
    }
  })
  console.table(rows)
  const slow = rows.filter(({ ratio }) => ratio < LEAST_RATIO).map(({ calendar }) => calendar)
  if (slow.length > 0)
    throw new Error(`Not ${LEAST_RATIO} times as fast as cftime: ${slow.join(', ')}`)
}
