// A NestJS application whose repositories take periods, on a scratch SQLite database.
// Run: node scripts/run.mjs examples/nestjs.ts
import 'reflect-metadata'
import { Injectable, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { InjectRepository, TypeOrmModule } from '@nestjs/typeorm'
import { Period } from 'period-orm'
import { During, withPeriods } from 'period-orm/typeorm'
import { Column, DataSource, Entity, PrimaryGeneratedColumn, type Repository } from 'typeorm'

@Entity()
class User {
  @PrimaryGeneratedColumn() id: number
  @Column({ type: Date }) createdAt: Date
}

@Injectable()
class UsersService {
  constructor(@InjectRepository(User) private readonly users: Repository<User>) {}

  async signUp(createdAt: Date): Promise<void> {
    await this.users.insert({ createdAt })
  }

  countSignUps(period: Period): Promise<number> {
    return this.users.countBy({ createdAt: During(period) })
  }
}

@Module({
  imports: [
    TypeOrmModule.forRootAsync({
      useFactory: () => ({
        type: 'better-sqlite3',
        database: ':memory:',
        autoLoadEntities: true,
        synchronize: true,
      }),
      dataSourceFactory: (options) => withPeriods(new DataSource(options!)).initialize(),
    }),
    TypeOrmModule.forFeature([User]),
  ],
  providers: [UsersService],
})
class AppModule {}

const app = await NestFactory.createApplicationContext(AppModule, { logger: ['error'] })
const service = app.get(UsersService)
const today = Period.today()
for (const day of [today.prev(), today, today]) await service.signUp(day.start)

console.log('Sign-ups today:', await service.countSignUps(today))
console.log('Sign-ups yesterday:', await service.countSignUps(today.prev()))
await app.close()
