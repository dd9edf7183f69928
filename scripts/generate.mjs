// Generates the Prisma client of each schema in the repository whose text has changed.
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { prismaGenerate } from './prisma-cli.mjs'
import { install, root } from './setup.mjs'

const SKIPPED = /^(\..*|node_modules|generated|dist|packaging)$/

function schemaFiles(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return SKIPPED.test(entry.name) ? [] : schemaFiles(path)
    return entry.name.endsWith('.prisma') ? [path] : []
  })
}

const read = (file) => readFileSync(file, 'utf8')

install()

for (const file of schemaFiles(root)) {
  const output = /^generator\s[^}]*?\boutput\s*=\s*"([^"]+)"/m.exec(read(file))?.[1]
  if (!output) continue
  // A generator in main.prisma stands for a multi-file schema: the whole of its folder.
  const isFolder = basename(file) === 'main.prisma'
  const sources = isFolder ? schemaFiles(dirname(file)) : [file]
  const texts = [...sources, join(root, 'node_modules/prisma/package.json')].map(read)
  const hash = createHash('sha256').update(texts.join()).digest('hex')
  const stamp = resolve(dirname(file), output, '.schema-hash')
  if (existsSync(stamp) && read(stamp) === hash) continue
  prismaGenerate(root, isFolder ? dirname(file) : file)
  writeFileSync(stamp, hash)
}
