export { prisma, setup, teardown } from './surprises'
