// The measures over the whole period, and over all groups.
import type { ScheduledTrack } from '../planning'
import { type GroupTotals, mergerOf, type Tallies } from '../totals'
import { measureWriter, type Row } from './measure-writer'
import { type Result, valuesBefore } from './series-rows'

/** `whole` has the totals of each track's whole window, unless they add up from the rows. */
export function totalRow(
  { request, schedule, groups }: Result,
  whole: GroupTotals | undefined,
): Row {
  const { current, earlier, states } = schedule
  const merge = mergerOf(request.question.totals, request.fields.described)
  const talliesOf = (track: ScheduledTrack, segment: string | undefined): Tallies => {
    if (whole) return whole.in(track.whole.name, segment)
    const parts = groups.flatMap((totals) =>
      totals.in(track.name, segment).filter((_, row) => states?.[row] !== 'future'),
    )
    return [parts.reduce(merge, undefined)]
  }
  const isFuture =
    states !== undefined && states.length > 0 && states.every((each) => each === 'future')
  const measuresOf = (track: ScheduledTrack): Row =>
    measureWriter(
      {
        measures: request.measures,
        tallies: (segment) => talliesOf(track, segment),
        before: valuesBefore(request, track, whole),
        isFuture: () => isFuture,
      },
      request,
    )({}, 0)
  const total = measuresOf(current)
  if (earlier) total._previous = earlier.layout.heads.some(Boolean) ? measuresOf(earlier) : null
  return total
}
