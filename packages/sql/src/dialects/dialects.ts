import type { Dialect } from './dialect'
import { mysql } from './mysql'
import { postgres } from './postgres'
import { sqlite } from './sqlite'

/** The databases that we write SQL for. `mysql` is MariaDB's too. */
export const DIALECTS = { postgres, mysql, sqlite } as const satisfies Record<string, Dialect>

/** The name of a dialect. */
export type DialectName = keyof typeof DIALECTS
