import { DAY, dayKey, dayNumber } from '@period-orm/core/internal/time'
import type { Dialect, TimeForm } from '../dialects'
import {
  allOf,
  anyOf,
  comparisons,
  type Cut,
  dateText,
  inAnyStretch,
  stepsOf,
  type Stretch,
  YEAR_10000,
} from '../syntax'
import { readSingle, singleCut } from './single-precision'
import type { TimeColumn } from './time-column'

/** A form whose values stand for other numbers than core's. `place` must keep the order of cuts. */
function recoded(form: TimeForm, place: (cut: Cut) => Cut, timeOf?: TimeForm['timeOf']): TimeForm {
  const placeCut = (cut: Cut): Cut => (Number.isFinite(cut.at) ? place(cut) : cut)
  const placed = ([from, to]: Stretch): Stretch => [placeCut(from), placeCut(to)]
  const { indexCounting } = form
  const misplaced = indexCounting?.misplaced
  return {
    ...form,
    timeOf,
    within: (path, stretches, bind) => form.within(path, stretches.map(placed), bind),
    indexCounting: indexCounting && {
      ...indexCounting,
      bounds: (stretch) => indexCounting.bounds(placed(stretch)),
      misplaced: misplaced && {
        ...misplaced,
        near: (path, stretch) => misplaced.near(path, placed(stretch)),
      },
    },
    bucketKey: (value, staircase) =>
      form.bucketKey(value, {
        steps: stepsOf(staircase).map(({ from, row }) => ({ from: placeCut(from), row })),
        end: placeCut(staircase.end),
        rows: staircase.rows,
      }),
  }
}

/** The day of a number such as 20240301. */
export function dayOfDigits(digits: number): number {
  return dayNumber(Math.floor(digits / 10_000), Math.floor(digits / 100) % 100, digits % 100) * DAY
}

function dayDigits(dialect: Dialect, form: TimeForm): TimeForm {
  const place = (cut: Cut): Cut => ({ ...cut, at: dayKey(Math.floor(cut.at / DAY)) })
  return {
    ...recoded(form, place, dayOfDigits),
    limit: YEAR_10000,
    toMillis: dialect.millisOfDigits,
  }
}

/** `only` gives the further conditions on each value. */
function textWithin(
  dialect: Dialect,
  text: (time: number) => string,
  ...only: string[]
): TimeForm['within'] {
  return (path, stretches, bind) => {
    const within = dialect.textWithin?.(path, stretches, (cut) => text(cut.at), bind)
    if (within) return allOf([within, ...only])
    return inAnyStretch(stretches, (stretch) => [
      ...comparisons(path, stretch, (cut) => bind(text(cut.at))),
      ...only,
    ])
  }
}

const digitsText = (time: number): string => dateText(time).replaceAll('-', '')

/** Days in text, with or without dashes, are sorted as their digits. */
function dayTextForm(dialect: Dialect, digits: TimeForm, within?: TimeForm['within']): TimeForm {
  const sortable = (path: string): string =>
    dialect.asInteger(`substr(replace(${dialect.asText(path)}, '-', ''), 1, 8)`)
  return {
    ...digits,
    indexCounting: undefined,
    sortable,
    within: within ?? ((path, stretches, bind) => digits.within(sortable(path), stretches, bind)),
  }
}

/** One flat list of ranges, since SQLite searches no index for an OR within an OR's branch. */
const eitherWithin =
  (dialect: Dialect): TimeForm['within'] =>
  (path, stretches, bind) =>
    anyOf([
      textWithin(dialect, dateText, `${path} LIKE '____-%'`)(path, stretches, bind),
      textWithin(dialect, digitsText, `${path} NOT LIKE '____-%'`)(path, stretches, bind),
    ])

/** The forms that a column's values may take. A row has one of them. */
export function timeFormsOf({ name, kind, dialect, storage }: TimeColumn): TimeForm[] {
  const digits = (): TimeForm[] =>
    dialect.timeForms({ form: 'number', family: 'integer' }).map((form) => dayDigits(dialect, form))
  switch (storage.form) {
    case 'dayText':
      return digits().map((form) => dayTextForm(dialect, form, eitherWithin(dialect)))
    case 'dayDigits':
      if (storage.isText === false) return digits()
      return digits().map((form) =>
        dayTextForm(dialect, form, storage.isText ? textWithin(dialect, digitsText) : undefined),
      )
    case 'epochOrText': {
      const { unitMillis } = storage
      const numbers = dialect.timeForms({ form: 'number', family: 'integer', isMixed: true })
      const texts = dialect.timeForms({ form: 'isoText' })
      // Core counts days in milliseconds, whatever the column's unit.
      if (kind === 'date') {
        const inUnits = (cut: Cut): Cut => ({ ...cut, at: cut.at / unitMillis })
        const timeOf = (units: number): number => units * unitMillis
        const toMillis = (units: string): string => `${units} * ${unitMillis}`
        return [
          ...numbers.map((form) => ({ ...recoded(form, inUnits, timeOf), toMillis })),
          ...texts,
        ]
      }
      const inMillis = (cut: Cut): Cut => ({ ...cut, at: Math.round(cut.at * unitMillis) })
      const inCoreUnits = (form: TimeForm): TimeForm => ({
        ...recoded(form, inMillis, (millis) => millis / unitMillis),
        limit: form.limit / unitMillis,
        toMillis: form.toNumber,
      })
      return [...numbers, ...texts.map(inCoreUnits)]
    }
    default: {
      const forms = dialect.timeForms(storage)
      if (storage.form !== 'number' || storage.family !== 'single') return forms
      const place = (cut: Cut): Cut => singleCut(name, cut)
      const timeOf = (single: number): number => readSingle(Math.fround(single))
      return forms.map((form) => ({ ...recoded(form, place, timeOf), indexCounting: undefined }))
    }
  }
}
