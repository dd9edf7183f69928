import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { prismaGenerate } from '../../scripts/prisma-cli.mjs'
import type { Dialect } from '../../scripts/scratch-database'
import { prismaMajor } from './majors'
import { folderOf } from './package-folders.cjs'

const PROVIDERS = { postgres: 'postgresql', mysql: 'mysql', sqlite: 'sqlite' }
const packageFolder = folderOf('prisma')
// Outside node_modules, where Jest would not compile the client.
const cache = join(__dirname, '../../generated')

/** A schema file, a folder of them, or the text of one. */
export type SchemaSource = string | { text: string }

/** Generates, once for each text, a client for this dialect and the Prisma under test. */
export function generateClient(source: SchemaSource, dialect: Dialect): string {
  const files = retarget(readSchema(source), dialect)
  const hash = createHash('sha256').update(JSON.stringify(files))
  hash.update(fs.readFileSync(join(packageFolder, 'node_modules/prisma/package.json')))
  const folder = join(cache, hash.digest('hex').slice(0, 16))
  if (!fs.existsSync(folder)) generateInto(folder, files)
  return join(folder, 'client/client.ts')
}

function readSchema(source: SchemaSource): string[] {
  if (typeof source !== 'string') return [source.text]
  if (!fs.statSync(source).isDirectory()) return [fs.readFileSync(source, 'utf8')]
  return fs
    .readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.prisma'))
    .sort()
    .map((name) => fs.readFileSync(join(source, name), 'utf8'))
}

/** Replaces the generator and datasource blocks, keeping the settings that shape the models. */
function retarget(files: string[], dialect: Dialect): string[] {
  const block = /^\s*(generator|datasource)\s+\w+\s*\{[^}]*\}/gm
  const blocks = files.join('\n').match(block)?.join('\n') ?? ''
  const kept = (key: string) => new RegExp(`^\\s*${key}\\s*=.*`, 'm').exec(blocks)?.[0] ?? ''
  const header = `
    generator client {
      provider = "prisma-client"
      output = "../client"
      moduleFormat = "cjs"
      importFileExtension = ""
      ${prismaMajor === 6 ? 'engineType = "client"' : ''}
      ${kept('previewFeatures')}
    }
    datasource db {
      provider = "${PROVIDERS[dialect]}"
      ${prismaMajor === 6 ? 'url = env("UNUSED_WITH_A_DRIVER_ADAPTER")' : ''}
      ${kept('schemas')}
      ${kept('relationMode')}
    }`
  return [header, ...files.map((text) => text.replace(block, ''))]
}

/** Test processes may race, so the folder appears whole or not at all. */
function generateInto(folder: string, files: string[]): void {
  fs.mkdirSync(cache, { recursive: true })
  const draft = fs.mkdtempSync(`${folder}-`)
  try {
    fs.mkdirSync(join(draft, 'schema'))
    files.forEach((text, i) => fs.writeFileSync(join(draft, `schema/${i}.prisma`), text))
    prismaGenerate(packageFolder, join(draft, 'schema'))
    fs.renameSync(draft, folder)
  } catch (error) {
    if (!fs.existsSync(folder)) throw error
  } finally {
    fs.rmSync(draft, { recursive: true, force: true })
  }
}
