import { randomUUID } from 'node:crypto'
import pg from 'pg'
import type { Browser, Page } from 'playwright-core'
import { launchChromium, startDashboard, VIEWPORTS } from './launch'

const serverUrl = process.env.DATABASE_URL
if (!serverUrl) throw new Error('Set DATABASE_URL: these tests check the page against SQL.')

async function query(url: string, sql: string, values: unknown[] = []) {
  const client = new pg.Client(url)
  await client.connect()
  try {
    return (await client.query(sql, values)).rows
  } finally {
    await client.end()
  }
}

let browser: Browser
let dashboard: Awaited<ReturnType<typeof startDashboard>>
let database: string

beforeAll(async () => {
  browser = await launchChromium()
  // The name on its connections shows which database the dashboard made.
  const name = randomUUID()
  dashboard = await startDashboard({ PGAPPNAME: name })
  const sql = 'SELECT datname FROM pg_stat_activity WHERE application_name = $1'
  database = (await query(serverUrl, sql, [name]))[0].datname
})

afterAll(async () => {
  await browser?.close()
  expect(await dashboard.stop()).toBe('')
  expect(await query(serverUrl, 'SELECT FROM pg_database WHERE datname = $1', [database])).toEqual(
    [],
  )
})

const YEAR = new Date().getFullYear() - 1

/** Groups the orders of one month in Tokyo, by hand-written SQL. */
const inTokyo = (month: string, columns: string, rest = '') =>
  query(
    Object.assign(new URL(serverUrl), { pathname: database }).href,
    `SELECT ${columns} FROM (
       SELECT o.*, country, "createdAt" AT TIME ZONE 'Asia/Tokyo' AS at
       FROM "Order" o JOIN "Customer" c ON c.id = "customerId") AS orders
     WHERE to_char(at, 'YYYY-MM') = $1 ${rest}`,
    [month],
  )

describe('/api/report', () => {
  const get = (search: string) => fetch(`${dashboard.url}api/report?${search}`)

  test('answers with plain rows', async () => {
    const response = await get(`period=${YEAR}-03&by=day&zone=Asia/Tokyo`)
    const days = await inTokyo(
      `${YEAR}-03`,
      `to_char(at, 'YYYY-MM-DD') AS key, count(*)::int AS orders`,
      'GROUP BY 1 ORDER BY 1',
    )
    expect(await response.json()).toMatchObject(
      days.map(({ key, orders }) => ({ period: { key }, _count: orders })),
    )
  })

  test('keeps the times of day that were typed', async () => {
    const response = await get(`period=${YEAR}-03-01 09:00 to 17:00&by=all&zone=Asia/Tokyo`)
    const [start, end] = ['00', '08'].map((hour) => `${YEAR}-03-01T${hour}:00:00.000Z`)
    expect(await response.json()).toMatchObject([{ period: { start, end } }])
  })

  test.each([
    ['period=whenever', 'INVALID_DATE', 'whenever'],
    ['period=01/02/2024', 'AMBIGUOUS_DATE', '01/02/2024'],
    ['period=2024-03-10..2024-03-01', 'INVALID_RANGE', '2024-03-10'],
    ['by=eon', 'INVALID_ARGUMENT', 'eon'],
    ['period=2024&by=second', 'TOO_MANY_BUCKETS', 'maxBuckets'],
    ['zone=Atlantis', 'INVALID_ARGUMENT', 'Atlantis'],
    ['locale=en_!', 'INVALID_ARGUMENT', 'en_!'],
    ['compare=constructor', 'INVALID_ARGUMENT', 'constructor'],
    ['panel=profit', 'INVALID_ARGUMENT', 'profit'],
  ])('answers %s with 400', async (search, code, named) => {
    const response = await get(search)
    expect(response.status).toBe(400)
    expect(await response.json()).toEqual({ code, message: expect.stringContaining(named) })
  })

  test.each(['package.json', 'public/app.js', '/'])('there is no page /%s', async (path) => {
    expect((await fetch(dashboard.url + path)).status).toBe(404)
  })
})

describe.each(Object.entries(VIEWPORTS))('at %s width', (_, viewport) => {
  let page: Page
  let faults: string[]

  beforeEach(async () => {
    page = await browser.newPage({ viewport, timezoneId: 'America/Denver' })
    faults = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('request', (request) => {
      if (!request.url().startsWith(dashboard.url)) faults.push(`Loaded ${request.url()}`)
    })
  })

  afterEach(async () => {
    const width = await page.evaluate('document.documentElement.scrollWidth')
    await page.close()
    expect({ faults, width }).toEqual({ faults: [], width: viewport.width })
  })

  const drawn = () => page.waitForSelector('main[aria-busy=false]', { state: 'attached' })
  const open = (search = '') => page.goto(`${dashboard.url}?${search}`).then(drawn)
  const texts = (selector: string) => page.locator(selector).allInnerTexts()
  const digits = (text: string) => Number(text.replace(/[^\d.-]/g, ''))
  const chart = (): Promise<number[][]> =>
    page.evaluate(
      `Chart.getChart(document.querySelector('canvas')).data.datasets.map((d) => d.data)`,
    )

  async function type(period: string) {
    await page.getByLabel('Period').fill(period)
    await page.keyboard.press('Enter')
    await drawn()
  }

  test('every panel shows what SQL gives', async () => {
    await open(`period=${YEAR}-08&zone=Asia/Tokyo&compare=month`)
    const [august, july] = [`${YEAR}-08`, `${YEAR}-07`]

    const figures = `round(sum(total)) AS revenue, count(*) AS orders,
      count(DISTINCT "customerId") AS customers, percentile_cont(0.5) WITHIN GROUP (ORDER BY total)`
    const [[now], [before]] = [await inTokyo(august, figures), await inTokyo(july, figures)]
    expect((await texts('.figure')).map(digits)).toEqual(
      Object.values(now).map((figure) => expect.closeTo(Number(figure), 1)),
    )
    expect(digits((await texts('.change b'))[1])).toBeCloseTo(
      (now.orders / before.orders - 1) * 100,
      0,
    )

    const byDay = async (month: string) =>
      (await inTokyo(month, 'at::date, sum(total)::float', 'GROUP BY 1 ORDER BY 1')).map(
        (day) => day.sum,
      )
    expect(await chart()).toEqual([await byDay(august), await byDay(july)])

    const countries = await inTokyo(august, 'sum(total)::float', 'GROUP BY country ORDER BY 1 DESC')
    const sums = countries.map((country) => country.sum)
    const rest = sums.splice(5).reduce((a, b) => a + b)
    expect((await texts('li b')).map(digits)).toEqual(
      [...sums, rest].map((sum) => Math.round(+sum.toFixed(2))),
    )

    const hours = await inTokyo(
      august,
      '(extract(isodow FROM at) * 24 - 24 + extract(hour FROM at))::int AS key, count(*)::int',
      'GROUP BY 1',
    )
    const counts = Array(168).fill(0)
    for (const { key, count } of hours) counts[key] = count
    const titles: string[] = await page.evaluate(
      `[...document.querySelectorAll('.map i')].map((i) => i.title)`,
    )
    expect(titles.map((title) => digits(title.split(': ').at(-1)!))).toEqual(counts)
  })

  test("it opens in the visitor's zone, and the URL keeps each choice", async () => {
    await open()
    expect(await page.getByLabel('Zone').inputValue()).toBe('America/Denver')
    await type(`March ${YEAR}`)
    await page.getByLabel('Bucket').selectOption('month')
    await page.getByLabel('Zone').selectOption('Europe/Paris')
    await page.getByLabel('Locale').selectOption('fr')
    await page.reload().then(drawn)
    expect(await page.getByLabel('Zone').inputValue()).toBe('Europe/Paris')
    expect((await texts('h1'))[0].toLowerCase()).toBe(`mars ${YEAR}`)
    expect((await chart())[0]).toHaveLength(1)
    await page.goBack()
    await page.getByRole('heading', { name: `March ${YEAR}` }).waitFor()
  })

  test('every preset fills every panel', async () => {
    await open()
    const presets = await page.locator('nav a').all()
    expect(presets).toHaveLength(6)
    for (const preset of presets) {
      await preset.click()
      await drawn()
      expect(await preset.getAttribute('aria-current')).toBe('true')
      expect(await page.locator('section:visible').count()).toBe(4)
      expect(await page.innerText('main')).not.toMatch(/NaN|undefined|null|∞/)
    }
  })

  test('a period with no orders shows zeros', async () => {
    await open('period=1999')
    expect(await texts('.figure')).toEqual(['€0', '0', '0', '–'])
    expect(await page.innerText('main')).not.toMatch(/NaN|undefined|null|∞/)
  })

  test('bad input is shown as text in place of the figures, until it is mended', async () => {
    await open()
    await type('<b>soon</b>')
    expect(await page.getByRole('alert').innerText()).toContain('<b>soon</b>')
    expect(await page.locator('section:visible').count()).toBe(0)
    await type('yesterday')
    expect(await page.getByRole('alert').count()).toBe(0)
    expect(await page.locator('section:visible').count()).toBe(4)
  })

  test('each panel shows its call and its SQL', async () => {
    await open('period=last week&zone=UTC')
    const shown = {
      tiles: ['_distinct: { customerId: true }', /percentile_cont/i],
      revenue: ["by: 'day'", /sum\(/i],
      countries: ["groupBy: 'customer.country'", /"Customer"/],
      hours: ["by: 'hourOfWeek'", /count\(/i],
    } as const
    for (const [id, [argument, sql]] of Object.entries(shown)) {
      await page.click(`#${id} summary`)
      expect(await page.innerText(`#${id} .sql:not(:empty)`)).toMatch(sql)
      const call = await page.innerText(`#${id} .call`)
      expect(call).toContain("Period.parse('last week', { zone: 'UTC', locale: 'en' })")
      expect(call).toContain(argument)
    }
  })
})

test('it runs on the embedded Postgres', async () => {
  const embedded = await startDashboard({ DATABASE_URL: '' })
  const rows = await fetch(`${embedded.url}api/report?period=last 3 months&by=month`)
    .then((response) => response.json() as Promise<{ _count: number }[]>)
    .finally(async () => expect(await embedded.stop()).toBe(''))
  expect(rows.map((row) => row._count > 500)).toEqual([true, true, true])
})

test('a port that is taken is refused with the fix', async () => {
  await expect(startDashboard({ PORT: new URL(dashboard.url).port })).rejects.toThrow(
    /EADDRINUSE[^]*Choose a free port/,
  )
})
