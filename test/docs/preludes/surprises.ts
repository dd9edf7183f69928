import { periodExtension } from 'period-orm/prisma'
import * as shop from './prisma'

const connect = () => new shop.PrismaClient({ adapter: shop.adapter }).$extends(periodExtension())

export let prisma: ReturnType<typeof connect>

export async function setup() {
  await shop.setup()
  prisma = connect()
}

export { teardown } from './prisma'
