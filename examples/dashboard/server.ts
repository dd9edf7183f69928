// npm run dashboard    serves the shop's dashboard at http://localhost:3000, or at PORT
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname } from 'node:path'
import { PeriodError } from 'period-orm'
import { removeDatabase } from './database'
import { report, source } from './panels'

const API = new Map<string, (query: URLSearchParams) => Promise<object>>([
  ['/api/report', report],
  ['/api/source', source],
])
const FILES = new Map([
  ['/', 'public/index.html'],
  ['/app.js', 'public/app.js'],
  ['/draw.js', 'public/draw.js'],
  ['/style.css', 'public/style.css'],
  ['/chart.js', new URL('chart.umd.min.js', import.meta.resolve('chart.js')).href],
])
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
}

type Answer = [status: number, type: string, body: string | Buffer]

const json = (status: number, body: object): Answer => [
  status,
  'application/json',
  JSON.stringify(body),
]

async function answer(address: string): Promise<Answer> {
  try {
    const { pathname, searchParams } = new URL(`http://localhost${address}`)
    const [endpoint, file] = [API.get(pathname), FILES.get(pathname)]
    if (endpoint) return json(200, await endpoint(searchParams))
    if (file) return [200, TYPES[extname(file)], await readFile(new URL(file, import.meta.url))]
    return json(404, { message: 'There is no such page.' })
  } catch (error) {
    if (error instanceof PeriodError) return json(400, { code: error.code, message: error.message })
    console.error(error)
    return json(500, { message: 'The report failed. The server has printed why.' })
  }
}

const server = createServer(async (request, response) => {
  const [status, type, body] = await answer(request.url ?? '/')
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body)
})

let stopping: Promise<void> | undefined

function stop(status: number): void {
  server.close()
  stopping ??= removeDatabase().finally(() => process.exit(status))
}

function refusePort(error: unknown): void {
  console.error(`${String(error)}\nChoose a free port, as in: PORT=3001 npm run dashboard`)
  stop(1)
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop(0))
server.on('error', refusePort).on('listening', () => {
  const { port } = server.address() as AddressInfo
  console.log(`The dashboard is at http://localhost:${port}/. Ctrl+C stops it.`)
})
try {
  server.listen(Number(process.env.PORT || 3000), '127.0.0.1')
} catch (error) {
  refusePort(error)
}
