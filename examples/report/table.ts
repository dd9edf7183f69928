import type { Report, Sales } from './sales'

const BAR_WIDTH = 30

/** The report as aligned text, with a bar for each bucket's revenue. */
export function formatTable({ title, zone, by, rows, total }: Report): string {
  const most = rows.reduce((max, row) => Math.max(max, Number(row.revenue)), 0)
  const bar = (row: Sales): string =>
    '█'.repeat(Math.ceil((Number(row.revenue) / (most || 1)) * BAR_WIDTH))
  const lines = [
    ['', 'orders', 'revenue', 'previous', 'change', ''],
    ...rows.map((row) => [row.label, ...figures(row), bar(row)]),
    ['total', ...figures(total), ''],
  ]
  const widths = lines[0].map((_, i) =>
    lines.reduce((max, cells) => Math.max(max, cells[i].length), 0),
  )
  const align = (cell: string, i: number): string =>
    i === 0 || i === widths.length - 1 ? cell.padEnd(widths[i]) : cell.padStart(widths[i])
  const table = lines.map((cells) => cells.map(align).join('  ').trimEnd())
  return [`Paid orders, ${title}, by ${by} (${zone})`, '', ...table].join('\n')
}

function figures({ orders, revenue, previousRevenue, changePercent }: Sales): string[] {
  const change =
    changePercent === null ? '–' : `${changePercent > 0 ? '+' : ''}${changePercent.toFixed(1)}%`
  return [String(orders), revenue, previousRevenue ?? '–', change]
}
