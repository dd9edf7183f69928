import { loadBuilt } from './support/built'
import { type Bounds, type Contender, ours, peers } from './support/contenders'
import { median, seededRandom, verdict } from './support/measure'

const DAY = 86_400_000
const ROUNDS = 9
const BATCH = 1500
// A batch of ours is over too soon to time, so warm jobs repeat it for this long.
const MIN_MILLIS = 40
const REFERENCE = 'temporal-polyfill'

interface Job {
  readonly name: string
  readonly target: number
  /** Whether no input may come twice. */
  readonly isCold?: boolean
  /** Whether it must also stay within 4× of making two Dates. */
  readonly besideDates?: boolean
  run(contender: Contender, round: number, each: (bounds: Bounds) => void): void
}

function createJobs(): Job[] {
  const random = seededRandom(8)
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)]!
  const zones = [
    'Europe/Paris',
    'America/New_York',
    'Asia/Kathmandu',
    'Australia/Sydney',
    'America/Sao_Paulo',
  ]
  const recent = Array.from({ length: ROUNDS + 1 }, () =>
    Array.from({ length: BATCH }, () => {
      const instant = new Date(Date.UTC(2021, 0) + random() * 5 * 365 * DAY)
      return { instant, zone: pick(zones), text: instant.toISOString().slice(0, 10) }
    }),
  )
  // Days of one zone lie at least nine days apart, so that none finds another's offsets cached.
  const manyZones = Intl.supportedValuesOf('timeZone')
    .filter((_, index) => index % 8 === 3)
    .slice(0, 50)
  const unseen = new Map<string, { instant: Date; zone: string }>()
  while (unseen.size < (ROUNDS + 1) * BATCH) {
    const zone = pick(manyZones)
    const day = Math.floor(random() * 4058) * 9
    unseen.set(`${zone} ${day}`, {
      zone,
      instant: new Date(Date.UTC(1940, 0) + (day + random()) * DAY),
    })
  }
  const cold = [...unseen.values()]
  const recentJob = (unit: 'day' | 'month'): Job => ({
    name: `An instant to its zoned ${unit}'s bounds, in recent years`,
    target: 50,
    besideDates: true,
    run(contender, round, each) {
      for (const { instant, zone } of recent[round]!) each(contender[unit](instant, zone))
    },
  })
  return [
    recentJob('day'),
    recentJob('month'),
    {
      name: 'The same on days never seen before, over 100 years and 50 zones',
      target: 3,
      isCold: true,
      run(contender, round, each) {
        for (const { instant, zone } of cold.slice(round * BATCH, (round + 1) * BATCH))
          each(contender.day(instant, zone))
      },
    },
    {
      name: 'The bounds of every day in 10 years',
      target: 20,
      run: (contender, round, each) =>
        contender.days('2015-01-01', '2024-12-31', 3653, zones[round % zones.length]!, each),
    },
    {
      name: 'ISO text to a period to its bounds',
      target: 10,
      run(contender, round, each) {
        for (const { text, zone } of recent[round]!) each(contender.parse(text, zone))
      },
    },
  ]
}

/** How many of each peer's answers differ from ours. Any difference from the reference is fatal. */
function compareAnswers(job: Job, contenders: Record<string, Contender>): Record<string, number> {
  const answers = (contender: Contender): string[] => {
    const list: string[] = []
    job.run(contender, ROUNDS, ({ gte, lt }) => list.push(`${+gte} ${+lt}`))
    return list
  }
  const own = answers(contenders['period-orm']!)
  const differing = Object.fromEntries(
    Object.entries(peers).map(([name, peer]) => [
      name,
      answers(peer).filter((answer, index) => answer !== own[index]).length,
    ]),
  )
  if (differing[REFERENCE]) throw new Error(`${job.name}: answers differ from ${REFERENCE}`)
  return differing
}

let checksum = 0

function microsecondsEach(job: Job, contender: Contender, round: number): number {
  let count = 0
  const use = ({ gte, lt }: Bounds): void => {
    checksum ^= (lt.getTime() - gte.getTime()) | 0
    count++
  }
  const start = performance.now()
  do job.run(contender, round, use)
  while (!job.isCold && performance.now() - start < MIN_MILLIS)
  return ((performance.now() - start) * 1000) / count
}

/** Times bounds beside five date libraries. */
export async function run(): Promise<void> {
  const { Period } = await loadBuilt('index')
  const twoDates = (instant: Date): Bounds => ({
    gte: new Date(instant.getTime()),
    lt: new Date(instant.getTime() + DAY),
  })
  const own = ours(Period)
  for (const job of createJobs()) {
    const contenders: Record<string, Contender> = { 'period-orm': own, ...peers }
    const differing = compareAnswers(job, contenders)
    if (job.besideDates) contenders['two bare Dates'] = { ...own, day: twoDates, month: twoDates }
    const samples = new Map(Object.keys(contenders).map((name) => [name, [] as number[]]))
    for (let round = 0; round < ROUNDS; round++) {
      for (const [name, times] of samples)
        times.push(microsecondsEach(job, contenders[name]!, round))
    }
    const time = (name: string): number => median(samples.get(name)!)

    console.log(`\n${job.name}`)
    for (const name of samples.keys()) {
      const note = differing[name] ? `  (${differing[name]} answers differ)` : ''
      console.log(`  ${name.padEnd(24)}${time(name).toFixed(2).padStart(8)} µs${note}`)
    }
    const lead = Math.min(...Object.keys(peers).map(time)) / time('period-orm')
    verdict('Against the fastest peer', `${lead.toFixed(1)}×`, `${job.target}×`, lead >= job.target)
    if (job.besideDates) {
      const cost = time('period-orm') / time('two bare Dates')
      verdict('Cost in pairs of Dates', cost.toFixed(1), 'at most 4', cost <= 4)
    }
  }
  console.log(`\nChecksum of all results: ${checksum}`)
}
