import { InvalidArgumentError, type TimeFilter } from '@period-orm/core'
import { invalidArgument } from '@period-orm/core/internal/checks'
import { isTimeFilter } from '@period-orm/core/internal/columns'
import { localeOf } from '@period-orm/core/internal/settings'
import { Brackets, type FindOperator, type ObjectLiteral, type Repository } from 'typeorm'
import { findColumn } from '../columns/column-types'
import { say } from '../messages'
import { isFindOperator, isPeriodOperator } from '../operators/period-operator'
import { During } from '../operators/time-operators'
import { dataSourceOf, requireSetup } from '../setup/setup'
import { Parameters } from '../sql/parameters'
import { type Alias, type Builder, conditionSql, targetOf } from './builder-where'

/**
 * A condition on `'alias.property'` for a query builder's `where`, `andWhere` or `orWhere`. Takes a
 * period, or operators such as `Not(Before(period))`. Join the alias first.
 */
export function wherePeriod(path: string, period: TimeFilter | FindOperator<unknown>): Brackets {
  const locale = localeOf(period)
  const operator = isFindOperator(period) ? period : During(period)
  const [aliasName, property] = splitPath(path, locale)
  return new Brackets((inner) => {
    const builder = inner as unknown as Builder
    const { dataSource } = requireSetup(dataSourceOf(builder), path, locale)
    const aliases = aliasesOf(builder).filter((each) => each.hasMetadata)
    const alias = aliases.find((each) => each.name === aliasName)
    if (!alias) {
      const known = [...new Set(aliases.map((each) => `"${each.name}"`))].join(', ')
      throw new InvalidArgumentError(
        say(locale, 'typeormUnknownAlias', { alias: aliasName, known }),
      )
    }
    const column = findColumn(alias.metadata, property, locale)
    const prefix = builder.expressionMap.aliasNamePrefixingEnabled ? aliasName : undefined
    inner.where(conditionSql(builder, targetOf(dataSource, column, prefix), operator))
  })
}

/**
 * SQL and its parameters for `'alias.property'`, where the alias stands for the repository's entity.
 * Spread it into a join's condition or `having`. Takes a period, or one of this package's operators.
 */
export function periodSql<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
  path: string,
  period: TimeFilter | FindOperator<never>,
): [sql: string, parameters: Record<string, string | number>] {
  const locale = localeOf(period)
  const operator = isTimeFilter(period) ? During(period) : period
  if (!isPeriodOperator(operator)) {
    throw invalidArgument(
      locale,
      'period',
      period,
      'Period | PeriodSet | Span | During(…) | Before(…) | After(…)',
    )
  }
  const [alias, property] = splitPath(path, locale)
  const { dataSource } = requireSetup(dataSourceOf(repository.manager), path, locale)
  const target = targetOf(dataSource, findColumn(repository.metadata, property, locale), alias)
  const parameters = new Parameters()
  return [operator.sqlFor(target, parameters), parameters.values]
}

/** The alias becomes SQL text, so it may only be a plain name. */
function splitPath(path: unknown, locale: string): [alias: string, property: string] {
  const match = typeof path === 'string' && /^([\p{L}\p{N}_$]+)\.(.+)$/u.exec(path)
  if (!match) throw invalidArgument(locale, 'path', path, "'alias.property'")
  return [match[1]!, match[2]!]
}

/** Brackets and subqueries have builders of their own, which see their parents' aliases. */
function aliasesOf(builder: Builder | undefined): Alias[] {
  return builder ? [...builder.expressionMap.aliases, ...aliasesOf(builder.parentQueryBuilder)] : []
}
