// A server that takes a period from the query string, and answers 400 in the caller's language.
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { PeriodError, periodSchema } from 'period-orm'

function answer(query: URLSearchParams): [status: number, body: object] {
  try {
    const schema = periodSchema({
      zone: query.get('zone') ?? 'UTC',
      locale: query.get('locale') ?? 'en',
      maxDays: 366,
    })
    const result = schema['~standard'].validate(query.get('period'))
    if (result.issues) return [400, { error: result.issues[0] }]
    return [200, { title: String(result.value), where: result.value.toWhereRange() }]
  } catch (error) {
    // The zone and the locale come from the request too.
    if (error instanceof PeriodError)
      return [400, { error: { message: error.message, code: error.code } }]
    throw error
  }
}

const server = createServer((request, response) => {
  const [status, body] = answer(new URLSearchParams(request.url?.split('?')[1]))
  response.writeHead(status, { 'content-type': 'application/json; charset=utf-8' })
  response.end(JSON.stringify(body))
})
await once(server.listen(0, '127.0.0.1'), 'listening')

const { port } = server.address() as AddressInfo
for (const query of [
  'period=mars 2024&locale=fr&zone=Europe/Paris',
  'period=30/02/2024&locale=fr',
  'period=01/02/2024',
  'period=2020..2024&locale=da',
  'period=today&zone=Atlantis',
]) {
  const response = await fetch(`http://127.0.0.1:${port}/?${query}`)
  console.log(`GET /?${query}\n  ${response.status} ${await response.text()}`)
}
server.close()
server.closeAllConnections()
