import { checkLength, show } from '../checks/arguments'
import { InvalidDurationError } from '../errors'
import { signWriter, unitName } from './duration-format'
import { decimalMark } from './duration-text'
import { type Frame, ratioOf, shareAmong } from './measure'
import { sayOfDuration } from './catalog'
import {
  DURATION_UNITS,
  type DurationUnit,
  type Parts,
  partsOfUnit,
  unitNamed,
  unitsFrom,
} from './parts'

/** `{hours}`, `{part hours}` or `{total hours}`, with padding and decimals. */
interface Count {
  readonly type: 'share' | 'part' | 'total'
  readonly unit: DurationUnit
  readonly fill: string
  readonly width: number
  readonly decimals: number
}

type Node =
  | string
  | Count
  | { readonly type: 'name'; readonly unit: DurationUnit; readonly spelling: string }
  | { readonly type: 'section'; readonly unit: DurationUnit; readonly length: number }

/** Writes a field that is not a duration's, such as `{start:HH:mm}`. Undefined if it knows none. */
export type OtherFields = (name: string, argument: string | undefined) => string | undefined

const TOKEN = /\\(.)|([^\\{}]+)|\{(\w+)\?|\{([^{}]*)\}|\}/suy
const COUNT = /^(?:(part|total) )?(\w+)(?::([0_]?)(\d\d?)?(?:\.(\d))?)?$/

function readField(field: string, others: OtherFields | undefined): Node | undefined {
  const named = field[0] === '~' && unitNamed(field.slice(1).toLowerCase())
  if (named) return { type: 'name', unit: named, spelling: field.slice(1) }
  const [, prefix, name, flag, width = 0, decimals] = COUNT.exec(field) ?? []
  const unit = unitNamed(name)
  if (!unit) {
    const [, other = '', argument] = /^(\w+)(?::(.+))?$/s.exec(field) ?? []
    return others?.(other, argument)
  }
  const type = prefix === 'part' || prefix === 'total' ? prefix : 'share'
  if ((decimals && type !== 'total') || (type === 'part' && unit === 'quarter')) return undefined
  const fill = flag === '_' ? ' ' : '0'
  return { type, unit, fill, width: +width, decimals: +(decimals ?? 0) }
}

/** A flat list, in which a section says how many of the nodes after it are its own. */
function readPattern(pattern: string, others: OtherFields | undefined): Node[] | undefined {
  const nodes: Node[] = []
  const open: [at: number, unit: DurationUnit][] = []
  let hasField = false
  for (let at = 0; at < pattern.length;) {
    TOKEN.lastIndex = at
    const token = TOKEN.exec(pattern)
    if (!token) return undefined
    at += token[0].length
    const [, escaped, literal = escaped, section, field] = token
    hasField ||= literal === undefined
    if (literal !== undefined) nodes.push(literal)
    else if (section) {
      const unit = unitNamed(section)
      if (!unit) return undefined
      open.push([nodes.push('') - 1, unit])
    } else if (field !== undefined) {
      const node = readField(field, others)
      if (node === undefined) return undefined
      nodes.push(node)
    } else {
      const opened = open.pop()
      if (!opened) return undefined
      const [start, unit] = opened
      nodes[start] = { type: 'section', unit, length: nodes.length - start - 1 }
    }
  }
  return hasField && open.length === 0 ? nodes : undefined
}

/** `name` in the case of `spelling`, letter by letter. Letters past its end follow its last one. */
function inCaseOf(spelling: string, name: string, locale: string): string {
  const cased = [...name].map((letter, index) =>
    /[A-Z]/.test(spelling[index] ?? spelling.slice(-1)) ? letter.toLocaleUpperCase(locale) : letter,
  )
  return cased.join('')
}

/** Writes a pattern. `length` is asked for only if the pattern has a field of the duration. */
export function formatFields(
  pattern: string,
  length: () => Parts,
  frame: Frame,
  others?: OtherFields,
): string {
  const { locale } = frame.settings
  checkLength(locale, pattern)
  const nodes = readPattern(pattern, others)
  if (!nodes) {
    throw new InvalidDurationError(
      sayOfDuration(locale, 'unreadablePattern', { value: show(pattern) }),
    )
  }
  const fields = nodes.filter((node) => typeof node !== 'string')
  const counts = fields.filter((field): field is Count => 'width' in field)
  // A name or a section goes by the first count of its unit, and else by the unit's share.
  const countFor = (unit: DurationUnit): Pick<Count, 'type' | 'unit' | 'decimals'> =>
    counts.find((count) => count.unit === unit) ?? { type: 'share', unit, decimals: 0 }
  const sharing = DURATION_UNITS.filter((unit) =>
    fields.some(
      (field) =>
        field.unit === unit && ('width' in field ? field : countFor(unit)).type === 'share',
    ),
  )
  const valueOf = ({ type, unit, decimals }: ReturnType<typeof countFor>): number => {
    if (type !== 'total') {
      const units = type === 'part' ? unitsFrom('year') : sharing
      return shareAmong(length(), units, frame).get(unit) ?? 0
    }
    const total = ratioOf(length(), partsOfUnit(unit), frame)
    return decimals ? +total.toFixed(decimals) : Math.trunc(total)
  }

  const signOf = signWriter()
  // The first count carries the sign even if it is zero, as in `-0:30`.
  let leading = counts.map(valueOf).find(Boolean)
  let text = ''
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] ?? ''
    if (typeof node === 'string') text += node
    else if (node.type === 'section') index += valueOf(countFor(node.unit)) ? 0 : node.length
    else if (node.type === 'name') {
      const name = unitName(locale, node.unit, valueOf(countFor(node.unit)))
      text += inCaseOf(node.spelling, name, locale)
    } else {
      const value = valueOf(node)
      const sign = signOf(value || (leading ?? 0))
      const digits = Math.abs(value).toFixed(node.decimals).replace('.', decimalMark(locale))
      text +=
        node.fill === '0'
          ? sign + digits.padStart(node.width, '0')
          : (sign + digits).padStart(node.width)
      leading = undefined
    }
  }
  return text
}
