import { Period, Span } from 'period-orm'
import type { Prisma } from './generated/client'
import type { ShopClient } from './shop'

const USERS = 300
const ORDERS = 6000
const DAY = 86_400_000

/** Fills the shop with four years of growing trade that ends now. */
export async function seed(prisma: ShopClient): Promise<void> {
  const history = Span.last('4 years')
  const [start, now] = [history.start.getTime(), history.end.getTime()]
  const random = seededRandom()
  // The square root crowds the rows towards the present.
  const timeAt = (share: number): number => Math.floor(start + (now - start) * Math.sqrt(share))

  const users = Array.from({ length: USERS }, (_, i): Prisma.UserCreateManyInput => {
    const createdAt = timeAt(i / (USERS - 1))
    return {
      email: `user${i + 1}@example.com`,
      createdAt: new Date(createdAt),
      birthday: i % 4 ? new Date(Date.UTC(1960, 0, 1 + Math.floor(random() * 16_000))) : null,
      lastLogin: Math.floor((createdAt + (now - createdAt) * random() ** 0.25) / 1000),
    }
  })
  const orders = Array.from({ length: ORDERS }, (_, i): Prisma.OrderCreateManyInput => {
    const share = (i + random()) / ORDERS
    const createdAt = timeAt(share)
    const shippedAt = createdAt + DAY * (1 + 3 * random())
    const status = shippedAt > now && i % 2 ? 'pending' : random() < 0.05 ? 'refunded' : 'paid'
    return {
      // Only users who have signed up by then.
      userId: 1 + Math.floor(random() * share * (USERS - 1)),
      status,
      total: (5 + 195 * random() ** 2).toFixed(2),
      createdAt: new Date(createdAt),
      shippedOn: shippedAt > now ? null : new Date(Period.day(new Date(shippedAt)).from),
    }
  })
  await prisma.user.createMany({ data: users })
  await prisma.order.createMany({ data: orders })
}

/** Numbers from 0 up to 1 that are the same in every run. */
function seededRandom(): () => number {
  let state = 42
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647
}
