// A hotel that cannot be double-booked: Postgres refuses two stays that overlap in one room, even
// when both requests found the room free. Runs on DATABASE_URL, or on embedded Postgres.
// Run: node scripts/run.mjs examples/booking.ts
import { Period } from 'period-orm'
import { dateRangeTransformer, Overlaps, withPeriods } from 'period-orm/typeorm'
import { DataSource, EntitySchema, QueryFailedError } from 'typeorm'
import { createDatabase } from '../scripts/scratch-database'

const ROOMS = [101, 102, 103]
const EXCLUSION_VIOLATION = '23P01'

interface Booking {
  id: number
  room: number
  guest: string
  nights: Period
}

const Booking = new EntitySchema<Booking>({
  name: 'Booking',
  columns: {
    id: { type: Number, primary: true, generated: true },
    room: { type: Number },
    guest: { type: String },
    nights: { type: 'daterange', transformer: dateRangeTransformer() },
  },
  // `room WITH =` would need the btree_gist extension. A range of one room needs none.
  exclusions: [{ expression: "USING gist (int4range(room, room, '[]') WITH &&, nights WITH &&)" }],
})

const database = await createDatabase()
const dataSource = withPeriods(
  new DataSource({
    type: 'postgres',
    url: database.url,
    entities: [Booking],
    synchronize: true,
    installExtensions: false,
  }),
)

try {
  await dataSource.initialize()
  const bookings = dataSource.getRepository(Booking)

  const book = async (guest: string, room: number, checkIn: string, checkOut: string) => {
    const nights = Period.of(checkIn, checkOut, { excludeEnd: true })
    try {
      await bookings.insert({ guest, room, nights })
      console.log(`Booked   room ${room} for ${guest}, ${checkIn} to ${checkOut}`)
    } catch (error) {
      const code =
        error instanceof QueryFailedError && (error.driverError as { code?: string }).code
      if (code !== EXCLUSION_VIOLATION) throw error
      const other = await bookings.findOneByOrFail({ room, nights: Overlaps(nights) })
      console.log(
        `Refused  room ${room} for ${guest}: ${other.guest} has it on ${nights.intersect(other.nights)?.from}`,
      )
    }
  }

  await book('guest A', 101, '2030-07-01', '2030-07-05')
  await book('guest B', 101, '2030-07-04', '2030-07-08')
  await book('guest B', 102, '2030-07-04', '2030-07-08')
  await book('guest C', 101, '2030-07-05', '2030-07-06')

  const night = Period.day('2030-07-04')
  const taken = await bookings.findBy({ nights: Overlaps(night) })
  const free = ROOMS.filter((room) => !taken.some((booking) => booking.room === room))
  console.log(`Free on ${night.from}: room ${free.join(', ')}`)
} finally {
  if (dataSource.isInitialized) await dataSource.destroy()
  await database.drop()
}
