// Takes the README's picture anew: node scripts/run.mjs test/browser/take-picture.ts
import { launchChromium, startDashboard, VIEWPORTS } from './launch'

const browser = await launchChromium()
const dashboard = await startDashboard()
try {
  const page = await browser.newPage({ viewport: VIEWPORTS.desktop, deviceScaleFactor: 1.5 })
  await page.goto(`${dashboard.url}?period=last 28 days&zone=Europe/Paris`)
  await page.waitForSelector('main[aria-busy=false]')
  await page.screenshot({ path: 'docs/pictures/dashboard.png', animations: 'disabled' })
} finally {
  await browser.close()
  await dashboard.stop()
}
