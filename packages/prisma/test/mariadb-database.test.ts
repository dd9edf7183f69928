import { Period } from 'period-orm'
import { engines } from '../../../test/support'
import { at, extend, useFixture } from './support/fixture'

const describeOnMariadb = engines.includes('mariadb') ? describe : describe.skip

describeOnMariadb("the MariaDB adapter's database option", () => {
  const [ofPool, ofOption] = [useFixture('mariadb'), useFixture('mariadb')]

  test.each(['before', 'after'])(
    'applies to a series, with $extends %s $connect',
    async (order) => {
      const placed_at = at('2024-03-01')
      await ofPool.seed('orders', [{ id: 1, placed_at, quantity: 1 }])
      await ofOption.seed('orders', [{ id: 1, placed_at, quantity: 20 }])
      const database = new URL(ofOption.database.url).pathname.slice(1)
      const client = await ofPool.open({ adapter: { database } })
      if (order === 'after') await client.$connect()

      const period = Period.month('2024-03', { zone: 'UTC' })
      const _sum = { quantity: true } as const
      const months = await extend(client).order.series({
        on: 'placedAt',
        period,
        by: 'month',
        _sum,
      })
      expect([months.path, months[0]._sum.quantity]).toEqual(['sql', 20])
    },
  )
})
