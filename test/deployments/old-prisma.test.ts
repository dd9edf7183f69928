// Run with: npm test -- --with prisma6.13 test/deployments/old-prisma
import { Period, PeriodError } from 'period-orm'
import { periodExtension } from 'period-orm/prisma'
import { useDatabase, versionOf } from '../support'
import { openPrisma } from '../support/prisma'

const describeOnOldPrisma = versionOf('@prisma/client') === '6.13.0' ? describe : describe.skip

describeOnOldPrisma('Prisma 6.13', () => {
  const database = useDatabase()

  test('is refused, with the oldest version that works, before a row is deleted', async () => {
    await database().exec(`CREATE TABLE sale (id integer, at timestamptz);
                           INSERT INTO sale VALUES (1, '2024-03-01Z'), (2, '2024-04-01Z')`)
    const text = `
      generator client {
        previewFeatures = ["queryCompiler", "driverAdapters"]
      }
      model sale {
        id Int @id
        at DateTime @db.Timestamptz(6)
      }`
    const plain = await openPrisma(database(), { text })
    expect(await plain.sale.count()).toBe(2)

    const deleteMarch = async () =>
      plain.$extends(periodExtension()).sale.deleteMany({ where: { at: Period.month('2024-03') } })
    await expect(deleteMarch()).rejects.toThrow(PeriodError)
    await expect(deleteMarch()).rejects.toThrow('6.16')
    expect(await plain.sale.count()).toBe(2)
  })
})
