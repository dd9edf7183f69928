import { execFile, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, mkdtempSync, rmSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { isRoot } from '../programs.mjs'

const START_TIMEOUT = 90_000

/** A server on a free port of 127.0.0.1. `stop()` also removes its data. */
export interface Server {
  url: string
  stop(): Promise<void>
}

/** How to start a server whose files are in a temporary folder. */
export interface Recipe {
  url: string
  /** A command that fills the folder. */
  prepare?: string[]
  serve: string[]
  /** The signal that ends the server without waiting for its clients. */
  stopSignal: NodeJS.Signals
  /** Resolves if the server answers. */
  ping(url: string): Promise<unknown>
}

/** Postgres and PgBouncer refuse to run as root. */
function serverUser(): { uid?: number; gid?: number } {
  if (!isRoot) return {}
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']))
  return { uid: id('-u'), gid: id('-g') }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

/** Starts a server in a folder of its own, and waits until it answers. */
export async function startInSandbox(
  recipeFor: (folder: string, port: number) => Recipe,
): Promise<Server> {
  const folder = mkdtempSync(join(tmpdir(), 'period-orm-server-'))
  const removeFolder = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  const { uid, gid } = serverUser()
  if (uid !== undefined && gid !== undefined) chownSync(folder, uid, gid)
  const options = { uid, gid, cwd: folder, env: { PATH: process.env.PATH, TZ: 'UTC' } }
  try {
    const recipe = recipeFor(folder, await freePort())
    if (recipe.prepare) {
      await promisify(execFile)(recipe.prepare[0], recipe.prepare.slice(1), options)
    }
    const stop = await serve(recipe, options)
    return { url: recipe.url, stop: () => stop().then(removeFolder) }
  } catch (error) {
    removeFolder()
    throw error
  }
}

/** Gives the function that stops the server. */
async function serve(recipe: Recipe, options: object): Promise<() => Promise<void>> {
  const [command, ...args] = recipe.serve
  const child = spawn(command, args, options)
  let log = ''
  let hasEnded = false
  const record = (text: unknown): string => (log = (log + String(text)).slice(-4000))
  for (const stream of [child.stdout, child.stderr]) stream.on('data', record)
  const ended = once(child, 'close')
    .catch(record)
    .then(() => (hasEnded = true))
  const kill = (): boolean => child.kill(recipe.stopSignal)
  process.once('exit', kill)
  const stop = async (): Promise<void> => {
    process.off('exit', kill)
    kill()
    await ended
  }

  const deadline = Date.now() + START_TIMEOUT
  while (!hasEnded && Date.now() < deadline) {
    try {
      await recipe.ping(recipe.url)
      return stop
    } catch {
      await sleep(100)
    }
  }
  await stop()
  throw new Error(`${command} did not start:\n${log}`)
}
