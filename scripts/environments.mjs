// What only the full tests need: other versions of the ORMs, servers and runtimes. Each folder of
// test/environments is installed when it is first asked for, so a plain install has none of them.
import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { npm, root } from './setup.mjs'

const FILES = ['package.json', 'package-lock.json']

/**
 * Installs `test/environments/<name>` unless that is done, and gives the folder that holds its
 * node_modules. That folder is inside our own node_modules, where the packages find their peers.
 *
 * @param {string} name
 */
export function environment(name) {
  const source = join(root, 'test/environments', name)
  const hash = createHash('sha256').update(fs.readFileSync(join(source, 'package-lock.json')))
  const parent = join(root, 'node_modules/.environments')
  const folder = join(parent, `${name}-${hash.digest('hex').slice(0, 8)}`)
  if (!fs.existsSync(folder)) {
    console.error(`Installing test/environments/${name}…`)
    fs.mkdirSync(parent, { recursive: true })
    installInto(folder, source)
  }
  return fs.realpathSync(folder)
}

/** Processes may race, so the folder appears whole or not at all. */
function installInto(folder, source) {
  const draft = fs.mkdtempSync(`${folder}-`)
  try {
    for (const file of FILES) fs.copyFileSync(join(source, file), join(draft, file))
    npm('ci --ignore-scripts --legacy-peer-deps --no-bin-links --no-audit --no-fund', {
      cwd: draft,
    })
    fs.renameSync(draft, folder)
  } catch (error) {
    if (!fs.existsSync(folder)) throw error
  } finally {
    fs.rmSync(draft, { recursive: true, force: true })
  }
}

/** Prisma 8 needs Node 22, so its package is no workspace, and gets its peer only on request. */
export function linkPrisma8() {
  const target = join(environment('prisma8'), 'node_modules')
  const link = join(root, 'packages/prisma8/node_modules')
  if (fs.existsSync(link) && fs.realpathSync(link) === target) return
  fs.rmSync(link, { recursive: true, force: true })
  fs.symlinkSync(target, link, 'junction')
}
