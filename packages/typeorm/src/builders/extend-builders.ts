import { AdapterError } from '@period-orm/core'
import { defaultSettings } from '@period-orm/core/internal/settings'
import type { DataSource, EntityMetadata, ObjectLiteral, QueryRunner } from 'typeorm'
import { checkGuesses, hasOpenGuesses, holdsGuess, withoutGuesses } from '../database/guesses'
import { say } from '../messages'
import { findSetup } from '../setup/setup'
import { findCondition, predicatesOf, resolvePredicate } from '../where/builder-where'
import { whereOfIds } from '../where/id-lists'
import { type Builder, type BuilderClass, dataSourceOf, internalsOf, selectOf } from './builder'
import { isQueryReader, READER_PARAMETER, takeReader } from './query-reader'

// TypeORM gives an operator its column's path but not its type. So a prepared data source hands out
// query builders of a subclass, which overrides the methods that read where objects and those that
// run a query. TypeORM's own classes and the entities' metadata stay untouched.

/** The methods that return a builder of another class. */
const CONVERSIONS = ['select', 'insert', 'update', 'delete', 'softDelete', 'restore']

/** The methods that send a query without `loadRawResults`. */
const SENDERS = ['execute', 'stream']

type Method = (this: object, ...args: unknown[]) => object

const subclasses = /* @__PURE__ */ new WeakMap<object, BuilderClass>()

const extendedManagers = /* @__PURE__ */ new WeakSet<object>()

/** Makes the query builders of a data source and its managers understand period operators. */
export function extendBuilders(dataSource: DataSource): void {
  wrapMethod(dataSource, 'createQueryBuilder', (call, args) => extendBuilder(call(...args)))
  extendManager(dataSource.manager)
  wrapMethod(dataSource, 'createEntityManager', (call, args) => extendManager(call(...args)))
  // Raw SQL may hold the text of `bucketSql`.
  wrapMethod(dataSource, 'query', (call, args) => {
    const [text, values, given] = args
    const setup = findSetup(dataSource)
    if (!setup || typeof text !== 'string' || !holdsGuess(setup, text)) return call(...args)
    const runner = (given as QueryRunner | undefined) ?? dataSource.manager.queryRunner
    return checkGuesses(setup, runner).then(() => call(withoutGuesses(setup, text), values, given))
  })
}

/** Does the same for one manager, which may wrap the builder that it gets in a subclass. */
export function extendManager(manager: object): object {
  if (!extendedManagers.has(manager)) {
    extendedManagers.add(manager)
    wrapMethod(manager, 'createQueryBuilder', (call, args) => extendBuilder(call(...args)))
  }
  return manager
}

/** Passes each call of a method through `wrap`, even once a library has replaced that method. */
function wrapMethod(
  owner: object,
  name: string,
  wrap: (call: (...args: unknown[]) => object, args: unknown[]) => object,
): void {
  const wrapped = (method: Method | undefined): Method =>
    function (...args) {
      return wrap((method ?? methodOf(Object.getPrototypeOf(owner), name)).bind(this), args)
    }
  let current = wrapped(Object.hasOwn(owner, name) ? methodOf(owner, name) : undefined)
  Object.defineProperty(owner, name, {
    configurable: true,
    get: () => current,
    set: (replacement: Method) => {
      current = wrapped(replacement)
    },
  })
}

function methodOf(owner: unknown, name: string): Method {
  return (owner as Record<string, unknown>)[name] as Method
}

/** Makes one query builder understand period operators, and returns it. */
export function extendBuilder<Given extends object>(builder: Given): Given {
  const base = builder.constructor as BuilderClass
  const subclass = subclasses.get(base) ?? createSubclass(base)
  if (subclass !== base) Object.setPrototypeOf(builder, subclass.prototype)
  return builder
}

/** Sends a query, once the tables of its conditions have been asked about. */
function afterCatalog<Result>(
  builder: Builder,
  runner: QueryRunner | undefined,
  send: () => Result,
): Result | Promise<Result> {
  const setup = findSetup(dataSourceOf(builder))
  return setup && hasOpenGuesses(setup) ? checkGuesses(setup, runner).then(send) : send()
}

function createSubclass(base: BuilderClass): BuilderClass {
  if (typeof methodOf(base.prototype, 'getPredicates') !== 'function') {
    throw new AdapterError(say(defaultSettings().locale, 'typeormUntestedVersion'))
  }

  class PeriodQueryBuilder extends base {
    override buildWhere(
      given: ObjectLiteral,
      entity: EntityMetadata,
      alias: string,
      embed?: string,
    ): string {
      const where = takeReader(selectOf(this), given)
      return findCondition(this, { where, entity, alias, embed }, (rest) =>
        super.buildWhere(rest, entity, alias, embed),
      )
    }

    override getPredicates(given: ObjectLiteral): Iterable<[string, unknown]> {
      const where = takeReader(selectOf(this), given)
      return predicatesOf(this, where, (rest) => super.getPredicates(rest))
    }

    override getWhereInIdsCondition(ids: unknown): object {
      return whereOfIds(this, ids) ?? super.getWhereInIdsCondition(ids)
    }

    override getWherePredicateCondition(path: string, value: unknown): unknown {
      return super.getWherePredicateCondition(...resolvePredicate(this, path, value))
    }

    override getQuery(): string {
      const setup = findSetup(dataSourceOf(this))
      return setup ? withoutGuesses(setup, super.getQuery()) : super.getQuery()
    }

    override async executeEntitiesAndRawResults(runner: QueryRunner): Promise<unknown> {
      return afterCatalog(this, runner, () => super.executeEntitiesAndRawResults(runner))
    }

    override async loadRawResults(runner: QueryRunner): Promise<unknown> {
      const load = async (on: QueryRunner): Promise<unknown> =>
        afterCatalog(this, runner, () => super.loadRawResults(on))
      const reader: unknown = this.expressionMap.parameters[READER_PARAMETER]
      return isQueryReader(reader)
        ? reader.read({ query: selectOf(this), runner, load })
        : load(runner)
    }
  }
  const override = (name: string, value: Method): void => {
    if (!(name in base.prototype)) return
    Object.defineProperty(PeriodQueryBuilder.prototype, name, {
      writable: true,
      configurable: true,
      value,
    })
  }
  for (const name of CONVERSIONS) {
    override(name, function (...args) {
      return extendBuilder(methodOf(base.prototype, name).apply(this, args))
    })
  }
  for (const name of SENDERS) {
    override(name, function (...args) {
      const builder = internalsOf(this)
      const send = (): object => methodOf(base.prototype, name).apply(this, args)
      return afterCatalog(builder, builder.queryRunner, send)
    })
  }
  subclasses.set(base, PeriodQueryBuilder).set(PeriodQueryBuilder, PeriodQueryBuilder)
  return PeriodQueryBuilder
}
