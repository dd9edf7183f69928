// The fields that a statement reads or computes, and their aliases.
import { type Need, unsupported } from '@period-orm/report/backend'
import { type Formula, scoresOf } from '@period-orm/report/plan'
import { typedNumber } from '@period-orm/report/values'
import type { TypeFamily } from '../dialects'
import type { TimeColumn } from '../storage'
import type { ReportField, ReportSource, RowsNeed } from './source'

/** A field under its alias. */
export interface Selected {
  readonly name: string
  readonly alias: string
  readonly field: ReportField
  /** Set if it is computed, and so no column of the ORM's SELECT. */
  readonly formula: Formula | undefined
}

/** A field that holds time, under its alias. */
export interface TimeField {
  readonly column: TimeColumn
  readonly path: string
}

/** The fields of one report. */
export interface Columns {
  readonly groups: readonly Selected[]
  /** A field that is measured, breaks ties or is an operand. */
  value(name: string): Selected
  /** The groups, and all such fields. */
  all(): Selected[]
  /** A field that holds time, as the model describes it. */
  time(name: string): TimeField
  /** What to ask the adapter for. */
  readonly need: RowsNeed
}

/** The fields whose time a formula uses. */
export const timesIn = (formula: Formula): string[] =>
  formula.kind === 'cohort'
    ? [formula.of]
    : formula.kind === 'elapsed'
      ? [formula.from, formula.to]
      : []

const operandsIn = (formula: Formula): string[] =>
  'operands' in formula
    ? formula.operands.flatMap((each) => ('field' in each ? each.field : []))
    : []

function computedField(name: string, { field: described, locale }: Need): ReportField {
  const field = described(name)
  return {
    ...field,
    family: field.family as TypeFamily,
    travelsAsText: true,
    read: (raw) => typedNumber({ name, field }, '_min', raw, locale),
  }
}

/** Gives each field that a question uses its alias. */
export function columnsOf(need: Need, source: ReportSource): Columns {
  const { question, segments, ranges, locale } = need
  const { on, computed, lasting } = question
  const formulas = new Map(computed.map(({ name, formula }) => [name, formula]))
  const select = (name: string, alias: string, use: 'group' | 'aggregate'): Selected => {
    const formula = formulas.get(name)
    const field = formula ? computedField(name, need) : source.field(name, use)
    return { name, alias, field, formula }
  }
  const timeColumn = (name: string): TimeColumn => {
    const column = source.timeColumn?.(name)
    if (column) return column
    throw unsupported(locale, name, source.column.name)
  }

  const valueNames = new Set([
    ...scoresOf(question).flatMap(({ field }) => field ?? []),
    ...question.tieBreakers,
    ...[...formulas.values()].flatMap(operandsIn),
  ])
  const timeNames = new Set([
    ...(lasting ? [lasting.end] : []),
    ...[...formulas.values()].flatMap(timesIn),
  ])
  const names = [...new Set([...valueNames, ...[...timeNames].filter((name) => name !== on)])]
  const aliasOf = (name: string): string => `v${names.indexOf(name)}`
  const values = new Map<string, Selected>()
  const groups = question.groups.map((name, index) => select(name, `g${index}`, 'group'))
  const selected = [...names.map((name) => ({ name, alias: aliasOf(name) })), ...groups]
  const value = (name: string): Selected => {
    // Groups are counted, when there are too many.
    const group = !names.includes(name) && groups.find((each) => each.name === name)
    if (group) return group
    const found = values.get(name) ?? select(name, aliasOf(name), 'aggregate')
    values.set(name, found)
    return found
  }
  return {
    groups,
    value,
    all: () => [...groups, ...Array.from(valueNames, value)],
    time: (name) => ({ column: timeColumn(name), path: name === on ? 't' : aliasOf(name) }),
    need: {
      columns: [
        { field: on, alias: 't' },
        ...selected.flatMap(({ name, alias }) =>
          formulas.has(name) ? [] : { field: name, alias },
        ),
      ],
      segments,
      ranges,
    },
  }
}
