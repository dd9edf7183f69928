// Takes apart the plain SELECTs that ORMs write. For any other shape it gives up, and a report
// then reads the SELECT as it is.
import { memoize } from '@period-orm/core/internal/support'
import { compose, joinSql, type Parameter, type Sql, toTemplate } from './sql'

type Token = string | Parameter

/** `SELECT list FROM from WHERE where`. */
interface SelectParts {
  readonly list: Sql
  readonly from: Sql
  /** Empty if there is none. */
  readonly where: Sql
}

/** The one table that a SELECT reads. */
export interface SoleTable {
  readonly schema: string | undefined
  readonly name: string
  readonly isFiltered: boolean
  /** The same SELECT on another table, given as SQL. */
  on(table: string): Sql
}

const TOKEN = /(?:'[^']*')+|(?:"[^"]*")+|(?:`[^`]*`)+|\w+|\s+|./gs
/** Comments, escapes and other quotes differ between databases. */
const UNREADABLE = /--|\/\*|[#\\$[]/
const OTHER_CLAUSE =
  /^(distinct|group|having|window|order|limit|offset|fetch|for|lock|union|intersect|except)$/i
const QUOTED_NAME = /^["`]/

const isWord = (token: Token | undefined, word: string): boolean =>
  typeof token === 'string' && token.toLowerCase() === word
const isSpace = (token: Token | undefined): boolean =>
  typeof token === 'string' && token.trim() === ''
const isName = (token: Token | undefined): token is string =>
  typeof token === 'string' && QUOTED_NAME.test(token)
const unquoted = (name: string): string =>
  name.slice(1, -1).replaceAll(name.charAt(0).repeat(2), name.charAt(0))
const solid = (sql: Sql): Token[] => sql.filter((token) => !isSpace(token))
const tokensOf = (sql: Sql): Token[] =>
  sql.flatMap((part): Token[] => (typeof part === 'string' ? (part.match(TOKEN) ?? []) : [part]))

function partsOf(select: Sql): SelectParts | undefined {
  if (UNREADABLE.test(toTemplate(select).strings.join('?'))) return undefined
  const clauses: Token[][] = []
  let depth = 0
  for (const token of tokensOf(select)) {
    if (token === '(') depth++
    if (token === ')') depth--
    if (depth === 0 && typeof token === 'string' && OTHER_CLAUSE.test(token)) return undefined
    const next = ['select', 'from', 'where'][clauses.length]
    if (depth === 0 && next && isWord(token, next)) clauses.push([])
    else if (clauses.length > 0) clauses.at(-1)?.push(token)
    else if (!isSpace(token)) return undefined
  }
  const [list, from, where = []] = clauses
  return list && from && { list, from, where }
}

function selectOf({ list, from, where }: SelectParts): Sql {
  return compose`SELECT ${list} FROM ${from}${where.length > 0 ? compose` WHERE ${where}` : ''}`
}

/** For `(SELECT …) AS alias`, that SELECT and the alias. */
function subqueryIn(from: Sql): { select: Sql; alias: string } | undefined {
  const [open, close] = [from.indexOf('('), from.lastIndexOf(')')]
  if (open < 0 || solid(from.slice(0, open)).length > 0) return undefined
  const [alias, ...more] = solid(from.slice(close + 1)).filter((token) => !isWord(token, 'as'))
  if (typeof alias !== 'string' || more.length > 0) return undefined
  const select = from.slice(open + 1, close)
  let depth = 0
  const isOne = select.every((token) => (depth += token === '(' ? 1 : token === ')' ? -1 : 0) >= 0)
  return isOne ? { select, alias } : undefined
}

const filters = (where: Sql): boolean =>
  !['', '1=1'].includes(
    solid(where)
      .filter((token) => token !== '(' && token !== ')')
      .join(''),
  )

/** Undefined unless a SELECT, perhaps within others, reads one table and has no subquery. */
export function soleTable(select: Sql): SoleTable | undefined {
  const parts = partsOf(select)
  if (!parts || [...parts.list, ...parts.where].some((token) => isWord(token, 'select')))
    return undefined
  const isFiltered = filters(parts.where)
  const subquery = subqueryIn(parts.from)
  if (subquery) {
    const inner = soleTable(subquery.select)
    return (
      inner && {
        ...inner,
        isFiltered: isFiltered || inner.isFiltered,
        on: (table) =>
          selectOf({ ...parts, from: compose`(${inner.on(table)}) AS ${subquery.alias}` }),
      }
    )
  }

  const from = solid(parts.from).filter((token) => !isWord(token, 'as'))
  const [schema, name, alias = name, ...more] =
    from[1] === '.' ? [from[0], ...from.slice(2)] : [undefined, ...from]
  if (
    !isName(name) ||
    !isName(alias) ||
    more.length > 0 ||
    (schema !== undefined && !isName(schema))
  )
    return undefined
  // A column written as schema.table.column would not find the table under its alias.
  const withoutSchema = (sql: Sql): Sql => {
    const startsPath = (at: number): boolean =>
      sql[at] === schema && sql[at + 1] === '.' && sql[at + 2] === name && sql[at + 3] === '.'
    return sql.filter((_, at) => !startsPath(at) && !startsPath(at - 1))
  }
  return {
    schema: schema && unquoted(schema),
    name: unquoted(name),
    isFiltered,
    on: (table) =>
      selectOf({
        list: withoutSchema(parts.list),
        from: [`${table} AS ${alias}`],
        where: withoutSchema(parts.where),
      }),
  }
}

const MOST_SELECTS = 200
const LONGEST_SELECT = 4000

const tableOfText = (text: string): Pick<SoleTable, 'isFiltered'> | false => {
  const table = soleTable([text])
  return table ? { isFiltered: table.isFiltered } : false
}
const knownTableOfText = /* @__PURE__ */ memoize(MOST_SELECTS, tableOfText)

/** As `soleTable`, from the text alone, which comes again with other values. */
export function readsSoleTable(select: Sql): Pick<SoleTable, 'isFiltered'> | undefined {
  const text = toTemplate(select).strings.join('?')
  return (text.length > LONGEST_SELECT ? tableOfText : knownTableOfText)(text) || undefined
}

function isSame(a: Sql, b: Sql): boolean {
  const [left, right] = [solid(a), solid(b)]
  const matches = (token: Token, other: Token | undefined): boolean =>
    typeof token === 'string'
      ? token === other
      : typeof other === 'object' && token.value === other.value
  return left.length === right.length && left.every((token, index) => matches(token, right[index]))
}

/**
 * `select` with a column for each alias, true for the rows that its other SELECT has too. Undefined
 * unless they all differ from `select` in their WHERE alone.
 */
export function withFlags(
  select: Sql,
  others: readonly (readonly [alias: string, select: Sql])[],
): Sql | undefined {
  const parts = partsOf(select)
  if (!parts) return undefined
  const subquery = subqueryIn(parts.from)
  const flags: Sql[] = []
  const innerOthers: [string, Sql][] = []
  for (const [alias, other] of others) {
    const its = partsOf(other)
    if (!its || !isSame(parts.list, its.list)) return undefined
    const inner = subqueryIn(its.from)
    const conditions: Sql[] = [compose`(${its.where.length > 0 ? its.where : '1 = 1'})`]
    if (subquery && inner?.alias === subquery.alias) {
      innerOthers.push([alias, inner.select])
      conditions.push([`${subquery.alias}.${alias}`])
    } else if (!isSame(parts.from, its.from)) return undefined
    flags.push(compose`, (${joinSql(conditions, ' AND ')}) AS ${alias}`)
  }
  const list = [...parts.list, ...flags.flat()]
  if (!subquery) return selectOf({ ...parts, list })
  const flagged = withFlags(subquery.select, innerOthers)
  return flagged && selectOf({ ...parts, list, from: compose`(${flagged}) AS ${subquery.alias}` })
}
