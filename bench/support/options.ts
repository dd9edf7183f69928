import { parseArgs } from 'node:util'

export const ENGINES = ['postgres', 'mariadb', 'sqlite'] as const
export const ORMS = ['prisma', 'typeorm', 'drizzle'] as const

export type EngineName = (typeof ENGINES)[number]
export type OrmName = (typeof ORMS)[number]

/** What the command line says about the sections that time reports. */
export interface Options {
  rows: number
  rounds: number
  engines: readonly EngineName[]
  /** Undefined leaves the choice to the section. */
  orms: readonly OrmName[] | undefined
  only: RegExp
  profiles: boolean
}

export const OPTIONS_HELP = `
For the sections that time reports:
  --rows N         the size of the table (default: 1000000). Ten times that needs about 2 GB of disk
  --rounds N       how many times give each median (default: 5)
  --on A,B         ${ENGINES.join(', ')}; the servers are at DATABASE_URL and MARIADB_URL
  --through A,B    ${ORMS.join(', ')} (default: all for series, else prisma)
  --only PATTERN   the lines whose label matches this regular expression
  --profile        also say where the time of each side goes`

function readCount(name: string, text: string): number {
  const count = Number(text)
  if (Number.isSafeInteger(count) && count > 0) return count
  throw new Error(`--${name} takes a whole number above 0, not "${text}".`)
}

function readList<Name extends string>(option: string, text: string, known: readonly Name[]) {
  return text.split(',').map((given) => {
    const name = known.find((each) => each === given)
    if (!name) throw new Error(`--${option} takes ${known.join(', ')}, not "${given}".`)
    return name
  })
}

/** The sections that a command line names, and its options, both read and as `flags` to pass on. */
export function readCommand(args: string[]) {
  const { positionals, values } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      rows: { type: 'string', default: '1000000' },
      rounds: { type: 'string', default: '5' },
      on: { type: 'string', default: ENGINES.join() },
      through: { type: 'string' },
      only: { type: 'string', default: '' },
      profile: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  })
  const options: Options = {
    rows: readCount('rows', values.rows),
    rounds: readCount('rounds', values.rounds),
    engines: readList('on', values.on, ENGINES),
    orms: values.through === undefined ? undefined : readList('through', values.through, ORMS),
    only: new RegExp(values.only),
    profiles: values.profile === true,
  }
  const flags = Object.entries(values).map(([name, value]) =>
    value === true ? `--${name}` : `--${name}=${value}`,
  )
  return { sections: positionals, options, flags, wantsHelp: values.help }
}
