// Has a backend answer a schedule's plans.
import { TooManyBucketsError } from '@period-orm/core'
import type { Answer, Backend } from '../backend'
import { say } from '../messages'
import { coveringRanges, type Plan, type Total, ungrouped } from '../plan'
import { planCohort, type PlannedCohort, type Schedule } from '../planning'
import type { Request } from '../request'
import type { Result } from '../rows'
import { type GroupTotals, TooManyGroups, TotalsTable } from '../totals'
import { isMissing } from '../values'

/** A result, and the totals of the whole period if they had to be read. */
export interface Read extends Result {
  readonly whole: GroupTotals | undefined
}

async function answerOf(
  plan: Plan,
  rows: number,
  { fields }: Request,
  backend: Backend,
): Promise<GroupTotals[]> {
  const table = new TotalsTable(plan, fields.described, rows)
  // A group is not shown for earlier rows that have no value to carry forward.
  const carried = new Map(
    plan.windows.map(({ name, only, isCarried }) => [name, isCarried && only]),
  )
  const add: Answer['add'] = (window, segment, group, row, tally) => {
    const positions = carried.get(window)
    if (positions && positions.every((position) => isMissing(tally[position]))) return
    table.add(window, segment, group, row, tally)
  }
  if (plan.windows.length > 0) await backend.totals(plan, { add })
  return table.groups()
}

/** At least how many groups there are. A backend stops early, so they are counted apart. */
async function countGroups(plan: Plan, request: Request, backend: Backend): Promise<number> {
  const [{ ranges } = { ranges: [] }] = plan.windows
  const window = { name: 'groups', rows: 1, cells: [{ row: 0, ranges }], ranges }
  const totals = plan.groups.map((field): Total => ({ kind: 'distinct', field }))
  const counting = { ...ungrouped(plan, [window]), totals: [{ kind: 'rows' } as const, ...totals] }
  const [all] = await answerOf(counting, 1, request, backend)
  return Math.max(0, ...(all?.in(window.name, undefined)[0]?.slice(1).map(Number) ?? []))
}

async function groupsOf(
  plan: Plan,
  buckets: number,
  request: Request,
  backend: Backend,
): Promise<GroupTotals[]> {
  try {
    return await answerOf(plan, buckets, request, backend)
  } catch (error) {
    if (!(error instanceof TooManyGroups)) throw error
    // Not every backend can count them.
    const counted = plan.top ? 0 : await countGroups(plan, request, backend).catch(() => 0)
    const groups = Math.max(counted, Math.floor(plan.maxRows / buckets) + 1)
    const params = { groups, buckets, rows: groups * buckets, max: plan.maxRows }
    throw new TooManyBucketsError(say(request.locale, 'reportTooManyGroups', params))
  }
}

/** Reads all totals of a series. */
export async function readTotals(
  request: Request,
  schedule: Schedule,
  backend: Backend,
): Promise<Read> {
  const { current, windows, plan, wholePlan } = schedule
  const cohorts: PlannedCohort[] = []
  for (const cohort of request.fields.cohorts) {
    const ranges = coveringRanges(windows.flatMap((window) => window.ranges))
    cohorts.push(await planCohort(cohort, ranges, backend))
  }
  const withCohorts = (given: Plan): Plan =>
    cohorts.length > 0 ? { ...given, cohorts: cohorts.map(({ window }) => window) } : given

  const groups = await groupsOf(withCohorts(plan), current.layout.heads.length, request, backend)
  const [whole] = !wholePlan
    ? []
    : wholePlan === plan
      ? groups
      : await answerOf(withCohorts(wholePlan), 1, request, backend)
  return { request, schedule, cohorts, groups, whole }
}
