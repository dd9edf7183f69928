import { readSchema } from '../src/schema/read-schema'

const text = `
datasource pg { provider = "postgresql" }
// model Ghost { id Int @id }
/* model Block { } */
enum Größe {
  small @map("S") // @map("no")
  large
  @@map(name: "sizes")
}
model Parcel {
  /// Not @db.Date, and not @map("no")
  route     Int
  stop      Int
  label     String   @default("} @map(\\"no\\") // @db.Date") @map(name: "the \\"label\\"")
  sentAt    DateTime?@pg.Timestamptz( 0 )@map("sent")
  model     DateTime[] @pg.Date
  size      Größe
  window    Unsupported("tstzrange")?
  parent    Parcel?  @relation(name: "tree", fields: [route], references: [stop], map: "fk")
  children  Parcel[] @relation("tree")

  @@id(name: "place", fields: [route(sort: Desc), stop])
  @@unique([stop])
  @@schema("post")
}
view Day {
  day DateTime @unique @pg.Date
}`.replaceAll('\n', '\r\n')

const runtime = { Day: { fields: [{ name: 'day', type: 'DateTime' }] } }

test('reads names and types past comments, strings and unusual spacing', () => {
  const { models, complete } = readSchema(text, runtime)
  const parcel = models.get('Parcel')!
  expect([complete, ...models.keys()]).toEqual([true, 'Parcel', 'Day'])
  expect(parcel).toMatchObject({ dbName: 'Parcel', dbSchema: 'post', key: ['route', 'stop'] })
  expect(Object.fromEntries(parcel.fields)).toMatchObject({
    route: { unique: false, nativeType: undefined },
    stop: { unique: true },
    label: { column: 'the "label"', nativeType: undefined },
    sentAt: { column: 'sent', optional: true, nativeType: 'Timestamptz', precision: 0 },
    model: { list: true, nativeType: 'Date' },
    size: {
      enumeration: {
        dbName: 'sizes',
        values: new Map([
          ['small', 'S'],
          ['large', 'large'],
        ]),
      },
    },
    window: { type: 'Unsupported', nativeType: 'tstzrange', optional: true },
    parent: { foreignKey: { fields: ['route'], references: ['stop'] } },
  })
  expect(parcel.fields.get('parent')!.relationName).toBe(
    parcel.fields.get('children')!.relationName,
  )
  expect(parcel.fields.get('children')!.target).toBe(parcel)
})

test('does not trust text that disagrees with the client', () => {
  const { models, complete } = readSchema(text.replace('day DateTime', 'date DateTime'), runtime)
  expect([complete, models.get('Day')!.fields.get('day')!.nativeType]).toEqual([false, undefined])
})
