import { AdapterError } from '@period-orm/core'
import { defaultSettings } from '@period-orm/core/internal/settings'
import type { DataSource, EntityMetadata, ObjectLiteral } from 'typeorm'
import { say } from '../messages'
import { type Builder, findCondition, predicatesOf } from '../where/builder-where'

// TypeORM gives an operator its column's path but not its type. So a prepared data source hands out
// query builders of a subclass, which overrides the two methods that read where objects. TypeORM's
// own classes and the entities' metadata stay untouched.

/** The methods that return a builder of another class. */
const CONVERSIONS = ['select', 'insert', 'update', 'delete', 'softDelete', 'restore'] as const

type BuilderClass = new (...args: unknown[]) => Builder
type Create = (...args: unknown[]) => Builder

const subclasses = /* @__PURE__ */ new WeakMap<object, BuilderClass>()

/** Makes the data source's query builders understand period operators. */
export function extendBuilders(dataSource: DataSource): void {
  const extending = (create: Create): Create =>
    function (this: unknown, ...args) {
      return extend(create.apply(this, args))
    }
  let create = extending(
    (dataSource as unknown as { createQueryBuilder: Create }).createQueryBuilder,
  )
  // Libraries that carry transactions implicitly assign to this method, often after we have run.
  Object.defineProperty(dataSource, 'createQueryBuilder', {
    configurable: true,
    get: () => create,
    set: (replacement: Create) => {
      create = extending(replacement)
    },
  })
}

function extend(builder: Builder): Builder {
  const base = builder.constructor as BuilderClass
  const subclass = subclasses.get(base) ?? createSubclass(base)
  return subclass === base
    ? builder
    : (Object.setPrototypeOf(builder, subclass.prototype as object) as Builder)
}

function createSubclass(base: BuilderClass): BuilderClass {
  const original = base.prototype as Builder
  if (typeof original.getPredicates !== 'function') {
    throw new AdapterError(say(defaultSettings().locale, 'typeormUntestedVersion'))
  }

  class PeriodQueryBuilder extends base {
    override buildWhere(
      where: ObjectLiteral,
      entity: EntityMetadata,
      alias: string,
      embed?: string,
    ): string {
      return findCondition(this, { where, entity, alias, embed }, (rest) =>
        super.buildWhere(rest, entity, alias, embed),
      )
    }

    override getPredicates(where: ObjectLiteral): Iterable<[string, unknown]> {
      return predicatesOf(this, where, (rest) => super.getPredicates(rest))
    }
  }
  for (const method of CONVERSIONS) {
    Object.defineProperty(PeriodQueryBuilder.prototype, method, {
      writable: true,
      configurable: true,
      value(this: Builder, ...args: unknown[]): Builder {
        return extend(
          (original as unknown as Record<typeof method, Create>)[method].apply(this, args),
        )
      },
    })
  }
  subclasses.set(base, PeriodQueryBuilder).set(PeriodQueryBuilder, PeriodQueryBuilder)
  return PeriodQueryBuilder
}
