// Each export draws the panel of its name from the rows of `toPlain()`.
/* global Chart, document, getComputedStyle */

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties)
  made.append(...children)
  return made
}

const numbers = (locale, options) => new Intl.NumberFormat(locale, options).format
const euros = (locale, options) =>
  numbers(locale, { style: 'currency', currency: 'EUR', maximumFractionDigits: 0, ...options })

export function tiles(panel, [row], { locale }) {
  const figures = [
    ['Revenue', (of) => of._sum.total, euros(locale)],
    ['Orders', (of) => of._count, numbers(locale)],
    ['Customers', (of) => of._distinct.customerId, numbers(locale)],
    ['Median order', (of) => of._percentile.total, euros(locale, { maximumFractionDigits: 2 })],
  ]
  const percent = numbers(locale, {
    style: 'percent',
    signDisplay: 'exceptZero',
    maximumFractionDigits: 1,
  })
  const tile = ([name, read, format]) => {
    const [value, earlier] = [read(row), row._previous && read(row._previous)]
    const figure = element('dd', { className: 'figure' }, value === null ? '–' : format(value))
    const made = element('div', { className: 'card' }, element('dt', {}, name), figure)
    if (value === null || !Number(earlier)) return made
    const change = value / earlier - 1
    const badge = element('b', { className: change < 0 ? 'down' : 'up' }, percent(change))
    made.append(element('dd', { className: 'change' }, badge, ` from ${format(earlier)}`))
    return made
  }
  panel.querySelector('h1').textContent = row.period.label
  panel.querySelector('.against').textContent = row._previous
    ? `against ${row._previous.period.label}`
    : ''
  panel.querySelector('dl').replaceChildren(...figures.map(tile))
}

/** A bucket's label is too long for an axis. */
function axisLabels(rows, { by, zone, locale }) {
  const parts = { hour: { day: 'numeric', month: 'short', hour: 'numeric', timeZone: zone } }
  parts.day = parts.week = { day: 'numeric', month: 'short', timeZone: zone }
  parts.month = { month: 'short', year: 'numeric', timeZone: zone }
  if (!Object.hasOwn(parts, by)) return rows.map((row) => row.period.label)
  const { format } = new Intl.DateTimeFormat(locale, parts[by])
  return rows.map((row) => format(new Date(row.period.start)))
}

export function revenue(panel, rows, chosen) {
  const style = getComputedStyle(panel)
  const [accent, muted, line] = ['accent', 'muted', 'line'].map((name) =>
    style.getPropertyValue(`--${name}`),
  )
  const amounts = (of) => of.map((row) => (row ? Number(row._sum.total) : null))
  const earlier = rows.map((row) => row._previous)
  const datasets = [
    { type: 'bar', label: 'This period', data: amounts(rows), backgroundColor: accent, order: 1 },
    { type: 'line', label: 'Earlier', data: amounts(earlier), borderColor: '#f59e0b' },
  ]
  const describe = ({ datasetIndex, dataIndex, raw }) =>
    `${[rows, earlier][datasetIndex][dataIndex].period.label}: ${euros(chosen.locale)(raw)}`

  const canvas = panel.querySelector('canvas')
  Chart.getChart(canvas)?.destroy()
  Chart.defaults.font.family = style.fontFamily
  Chart.defaults.color = muted
  new Chart(canvas, {
    data: {
      labels: axisLabels(rows, chosen),
      datasets: earlier.some(Boolean) ? datasets : [datasets[0]],
    },
    options: {
      animation: false,
      maintainAspectRatio: false,
      interaction: { mode: 'index', intersect: false },
      elements: {
        bar: { borderRadius: 4 },
        line: { borderWidth: 2, backgroundColor: '#f59e0b', cubicInterpolationMode: 'monotone' },
        point: { radius: rows.length > 1 ? 0 : 4, backgroundColor: '#f59e0b' },
      },
      plugins: {
        legend: { align: 'end', reverse: true, labels: { boxWidth: 10, boxHeight: 10 } },
        tooltip: { callbacks: { title: () => '', label: describe } },
      },
      scales: {
        x: { grid: { display: false }, ticks: { maxRotation: 0, autoSkipPadding: 24 } },
        y: {
          border: { display: false },
          grid: { color: line },
          ticks: { maxTicksLimit: 7, callback: euros(chosen.locale) },
        },
      },
    },
  })
}

export function countries(panel, rows, { locale }) {
  const names = new Intl.DisplayNames(locale, { type: 'region' })
  const most = Math.max(...rows.map((row) => row._sum.total))
  const item = (row) =>
    element(
      'li',
      { className: row._rest ? 'rest' : '', style: `--share: ${row._sum.total / most || 0}` },
      element('span', {}, row._rest ? 'All others' : names.of(row['customer.country'])),
      element('b', {}, euros(locale)(row._sum.total)),
    )
  panel.querySelector('ol').replaceChildren(...rows.map(item))
}

export function hours(panel, rows, { locale }) {
  const weekdays = new Intl.DateTimeFormat(locale, { weekday: 'short', timeZone: 'UTC' })
  const most = Math.max(1, ...rows.map((row) => row._count))
  const cells = rows.flatMap(({ key, period, _count }) => {
    const title = `${period.label}: ${numbers(locale)(_count)}`
    const cell = element('i', { title, style: `--share: ${_count / most}` })
    // Key 0 is Monday at midnight, and 1 January 2024 was a Monday.
    const weekday = weekdays.format(Date.UTC(2024, 0, 1, key))
    return key % 24 === 0 ? [element('span', {}, weekday), cell] : [cell]
  })
  const ticks = [0, 3, 6, 9, 12, 15, 18, 21].map((hour) => element('small', {}, hour))
  panel.querySelector('.map').replaceChildren(...cells, element('span'), ...ticks)
}
