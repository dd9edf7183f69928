// npm start                        a tour of period queries, with their results and SQL
// npm start -- "last 12 months"    a sales report; --help lists the options
import { PeriodError } from 'period-orm'
import { seed } from '../prisma/seed'
import { withShop } from '../prisma/shop'
import { HELP, readArguments, UsageError } from './report/arguments'
import { salesReport } from './report/sales'
import { formatTable } from './report/table'
import { tour } from './report/tour'

async function main(argv: string[]): Promise<string> {
  const { help, json, request } = readArguments(argv)
  if (help) return HELP
  return withShop(async (prisma, queries) => {
    await seed(prisma)
    const intro = argv.length === 0 ? await tour(prisma, queries) : ''
    const report = await salesReport(prisma, request)
    return json ? JSON.stringify(report, null, 2) : intro + formatTable(report)
  })
}

try {
  console.log(await main(process.argv.slice(2)))
} catch (error) {
  const isUsage = error instanceof UsageError || error instanceof PeriodError
  // A refused connection has a code, but may have no message.
  const { message, code } = error as NodeJS.ErrnoException
  if (!isUsage && !code) throw error
  console.error(`report: ${(message || code!).replace(/\s*\n\s*/g, ' ')}`)
  process.exitCode = isUsage ? 2 : 1
}
