import type { Question, Score, Total } from './plan'

/** All that a question computes: its totals, and what ranks and keeps its groups. */
export function scoresOf({ totals, top }: Pick<Question, 'totals' | 'top'>): Score[] {
  return [...totals, ...(top ? [top.by, ...top.having.map(({ score }) => score)] : [])]
}

/** The totals that a score is made of. */
export function totalsOfScore(score: Score): Total[] {
  if (score.kind !== 'average') return [score]
  return (['sum', 'count'] as const).map((kind) => ({ kind, field: score.field }))
}

/** Whether a score is one of a field's own values, and not a number of ours. */
export const isOwnValue = ({ kind }: Score): boolean =>
  kind === 'min' || kind === 'max' || kind === 'first' || kind === 'last'
