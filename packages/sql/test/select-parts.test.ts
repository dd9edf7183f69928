import { DIALECTS } from '@period-orm/sql/dialects'
import { soleTable, type Sql, withFlags } from '@period-orm/sql/syntax'

const { placeholders } = DIALECTS.postgres
const read = (text: string, ...values: unknown[]) => placeholders.read(text, values)
const written = (sql: Sql | undefined) => {
  const { text, values } = placeholders.write(sql ?? [])
  return [
    text
      .replace(/\s+/g, ' ')
      .replace(/\( /g, '(')
      .replace(/ ([,)])/g, '$1')
      .trim(),
    ...values,
  ]
}

describe('soleTable', () => {
  test.each([
    ['SELECT "at" AS t FROM "sale"', undefined, 'sale', false],
    ['SELECT `at` AS t FROM `shop`.`sale` `s` WHERE (1=1)', 'shop', 'sale', false],
    ['SELECT "at" AS t FROM "a""b" WHERE "paid"', undefined, 'a"b', true],
    ['SELECT t FROM (SELECT "at" AS t FROM "sale" WHERE "paid") AS sub', undefined, 'sale', true],
    [`SELECT "at" AS t FROM "sale" WHERE "note" = ' union select '`, undefined, 'sale', true],
  ])('finds the table of %s', (text, schema, name, isFiltered) => {
    expect(soleTable(read(text))).toMatchObject({ schema, name, isFiltered })
  })

  test.each([
    'SELECT "at" FROM "sale" JOIN "shop" ON true',
    'SELECT "at" FROM "sale", "shop"',
    'SELECT DISTINCT "at" FROM "sale"',
    'SELECT "at" FROM "sale" LIMIT 5',
    'SELECT "at" FROM "sale" UNION ALL SELECT "at" FROM "refund"',
    'SELECT "at" FROM "sale" WHERE "id" IN (SELECT "id" FROM "sale")',
    'SELECT "at" FROM (SELECT "at" FROM "sale") AS a JOIN (SELECT 1) AS b',
    'SELECT "at" FROM "sale" -- WHERE "paid"',
    'WITH "sale" AS (SELECT 1) SELECT "at" FROM "sale"',
  ])('gives up on %s', (text) => {
    expect(soleTable(read(text))).toBeUndefined()
  })

  test('moves a SELECT to a partition, with its filter and values', () => {
    const select = read('SELECT "s"."sale"."at" FROM "s"."sale" WHERE "s"."sale"."tenant" = $1', 7)
    expect(written(soleTable(select)?.on('"s"."may"'))).toEqual([
      'SELECT "sale"."at" FROM "s"."may" AS "sale" WHERE "sale"."tenant" = $1',
      7,
    ])
  })
})

describe('withFlags', () => {
  const all = read('SELECT "at" FROM "sale" WHERE "tenant" = $1', 7)

  test('keeps the filter of all rows, and makes a column of the other', () => {
    const paid = read('SELECT "at" FROM "sale" WHERE "tenant" = $1 AND "status" = $2', 7, 'paid')
    expect(written(withFlags(all, [['s0', paid]]))).toEqual([
      'SELECT "at", (("tenant" = $1 AND "status" = $2)) AS s0 FROM "sale" WHERE "tenant" = $3',
      7,
      'paid',
      7,
    ])
  })

  test.each([
    'SELECT "at" FROM "sale" JOIN "shop" ON true WHERE "open"',
    'SELECT "paid_at" FROM "sale" WHERE "paid"',
    'SELECT "at" FROM "sale" WHERE "paid" LIMIT 1',
  ])('gives up on %s', (other) => {
    expect(withFlags(all, [['s0', read(other)]])).toBeUndefined()
  })

  test('gives up on a join that differs in a value alone', () => {
    const joined = (value: number) =>
      read('SELECT "at" FROM "sale" JOIN "shop" ON "id" = $1', value)
    expect(withFlags(joined(1), [['s0', joined(1)]])).toBeDefined()
    expect(withFlags(joined(1), [['s0', joined(2)]])).toBeUndefined()
  })
})

describe('placeholders', () => {
  test.each([
    ['postgres', `SELECT '$1', "$1", E'\\'$1', $a$ $1 $a$, a$1 /* $1 */, $1`],
    ['mysql', "SELECT '?', `?`, '\\'?' /* ? */, ?"],
    ['sqlite', `SELECT '?', "?", [?] /* ? */, ?`],
  ] as const)('of %s are not looked for in text, names or comments', (name, text) => {
    const marks = DIALECTS[name].placeholders
    expect(marks.write(marks.read(text, ['only']))).toEqual({ text, values: ['only'] })
    expect(marks.read(text, ['only']).filter((part) => typeof part !== 'string')).toHaveLength(1)
  })
})
