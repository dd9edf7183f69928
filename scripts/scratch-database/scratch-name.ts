import { randomBytes } from 'node:crypto'

/** A name that neither another run nor the server's owner is using. */
export function scratchName(): string {
  return `period_orm_${randomBytes(6).toString('hex')}`
}
