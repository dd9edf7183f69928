// Keeps the form, the URL and the panels in step.
/* global document, window, fetch, history, location, FormData, Option, URLSearchParams */
import * as draw from './draw.js'

const LOCALES = ['en', 'en-US', 'fr', 'de', 'da', 'es', 'ja', 'ko']

const form = document.querySelector('form')
const main = document.querySelector('main')
const problem = document.querySelector('[role=alert]')
const panels = [...main.querySelectorAll('section')]
const presets = [...document.querySelectorAll('nav a')]

const choice = () => Object.fromEntries(new FormData(form))

function choose(query) {
  for (const [name, value] of new URLSearchParams(query)) {
    const field = form.elements.namedItem(name)
    if (!field) continue
    // A URL may name what no list has, such as "20 minutes". The server judges it.
    if (field.options && ![...field.options].some((option) => option.value === value))
      field.add(new Option(value))
    field.value = value
  }
}

async function get(endpoint, panel, chosen) {
  const response = await fetch(`/api/${endpoint}?${new URLSearchParams({ ...chosen, panel })}`)
  const body = await response.json()
  if (!response.ok) throw new Error(body.message)
  return body
}

let latest

async function refresh() {
  const chosen = (latest = choice())
  main.ariaBusy = 'true'
  for (const preset of presets)
    preset.ariaCurrent = new URLSearchParams(preset.search).get('period') === chosen.period
  const results = await Promise.allSettled(panels.map(({ id }) => get('report', id, chosen)))
  // A slow answer must not replace that of a later choice.
  if (chosen !== latest) return
  const failure = results.find(({ status }) => status === 'rejected')
  problem.textContent = failure?.reason.message ?? ''
  problem.hidden = !failure
  panels.forEach((panel, index) => {
    const rows = results[index].value
    panel.hidden = !rows
    if (!rows) return
    draw[panel.id](panel, rows, chosen)
    showSource(panel)
  })
  main.ariaBusy = 'false'
}

async function showSource(panel) {
  if (!panel.querySelector('details').open) return
  const chosen = latest
  const { call, sql } = await get('source', panel.id, chosen).catch(({ message }) => ({
    call: message,
    sql: [],
  }))
  if (chosen !== latest) return
  panel.querySelector('.call').textContent = call
  panel.querySelector('.sql').textContent = sql.join(';\n\n')
}

function navigate() {
  const search = `?${new URLSearchParams(choice())}`
  if (search !== location.search) history.pushState(null, '', search)
  refresh()
}

function restore() {
  form.reset()
  choose({ zone: Intl.DateTimeFormat().resolvedOptions().timeZone })
  choose(location.search)
  refresh()
}

const languages = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' })
form.locale.append(...LOCALES.map((locale) => new Option(languages.of(locale), locale)))
form.zone.append(...['UTC', ...Intl.supportedValuesOf('timeZone')].map((zone) => new Option(zone)))

for (const panel of panels) {
  panel.append(document.querySelector('#source').content.cloneNode(true))
  panel.querySelector('details').addEventListener('toggle', () => showSource(panel))
}
for (const preset of presets) {
  preset.addEventListener('click', (event) => {
    event.preventDefault()
    choose(preset.search)
    navigate()
  })
}
form.addEventListener('change', navigate)
form.addEventListener('submit', (event) => event.preventDefault())
window.addEventListener('popstate', restore)
restore()
