import type { DatabaseObject, Enumeration, Field, Model, Schema } from './types'

/** The models that a client lists at run time. It has no native types. */
export type RuntimeModels = Record<string, { fields: { name: string; type: string }[] }>

interface Block {
  keyword: string
  name: string
  /** The tokens of each line. */
  lines: string[][]
}

// Strings and comments come first, so that a brace or an attribute inside one means nothing.
const TOKEN = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\/|@{0,2}[\p{L}\p{N}_.-]+|\n|\S/gu

/** Reads the schema's text, or falls back on the runtime models where the text does not cover them. */
export function readSchema(text: string | undefined, runtimeModels: RuntimeModels): Schema {
  const blocks = readBlocks(text ?? '')
  const named = (keywords: string[]): Block[] => blocks.filter((b) => keywords.includes(b.keyword))
  const models = byName(named(['model', 'view']).map(readModel))
  const complete = Object.entries(runtimeModels).every(([name, { fields }]) =>
    fields.every((field) => models.get(name)?.fields.get(field.name)?.type === field.type),
  )
  if (!complete) return link({ models: outline(runtimeModels), complete }, new Map())
  const enums = new Map(named(['enum']).map((block) => [block.name, readEnum(block)]))
  return link({ models, complete }, enums)
}

function readBlocks(text: string): Block[] {
  const blocks: Block[] = []
  let block: Block | undefined
  let line: string[] = []
  let depth = 0
  for (const [token] of text.matchAll(TOKEN)) {
    if (token.startsWith('//') || token.startsWith('/*')) continue
    if (token === '(' || token === '[') depth++
    if (token === ')' || token === ']') depth--
    if (depth > 0 || !['{', '}', '\n'].includes(token)) {
      if (token !== '\n') line.push(token)
      continue
    }
    if (token === '{') {
      block = { keyword: line[0] ?? '', name: line[1] ?? '', lines: [] }
      blocks.push(block)
    } else if (line.length > 0) block?.lines.push(line)
    if (token === '}') block = undefined
    line = []
  }
  return blocks
}

function readModel(block: Block): Model {
  const lines = members(block)
  const key =
    block.lines.find((line) => line[0] === '@@id') ?? lines.find((line) => line.includes('@id'))
  const fields = byName(lines.map(readField))
  for (const line of block.lines.filter(([first]) => first === '@@id' || first === '@@unique')) {
    const [name = '', ...others] = listedFields(line)
    const field = fields.get(name)
    if (field && others.length === 0) field.unique = true
  }
  return {
    name: block.name,
    ...databaseNames(block),
    fields,
    key: !key ? [] : key[0] === '@@id' ? listedFields(key) : key.slice(0, 1),
  }
}

function readField(line: string[]): Field {
  const [name = '', type = ''] = line
  const firstAttribute = line.findIndex((token) => token.startsWith('@'))
  const modifiers = line.slice(2, firstAttribute < 0 ? undefined : firstAttribute)
  // A native type is prefixed with the datasource's name, which need not be `db`.
  const native = line.findIndex((token) => /^@[^.]+\./.test(token))
  const precision = native > 0 && line[native + 1] === '(' ? Number(line[native + 2]) : NaN
  return {
    name,
    column: textArgument(line, '@map') ?? name,
    type,
    list: modifiers.includes('['),
    optional: modifiers.includes('?'),
    unique: line.includes('@id') || line.includes('@unique'),
    ignored: line.includes('@ignore'),
    stamped: line.includes('@updatedAt') || line.join('').includes('@default(now()'),
    nativeType: line[native]?.split('.')[1] ?? textArgument(line.slice(1), 'Unsupported'),
    precision: Number.isNaN(precision) ? undefined : precision,
    ...(line.includes('@relation') && readRelation(line.slice(line.indexOf('@relation')))),
  }
}

function readRelation(tokens: string[]): Pick<Field, 'relationName' | 'foreignKey'> {
  const keyAt = (key: string): number =>
    tokens.findIndex((token, i) => token === key && tokens[i + 1] === ':')
  const list = (key: string): string[] => {
    const value = tokens.slice(keyAt(key) + 2)
    return value[0] === '[' ? listedFields(value) : value.slice(0, 1)
  }
  return {
    relationName: tokens.find(
      (token, i) => token.startsWith('"') && (tokens[i - 1] !== ':' || tokens[i - 2] === 'name'),
    ),
    foreignKey:
      keyAt('fields') < 0 ? undefined : { fields: list('fields'), references: list('references') },
  }
}

function readEnum(block: Block): Enumeration {
  const values = new Map<string, string>()
  for (const [name = '', ...attributes] of members(block)) {
    values.set(name, textArgument(attributes, '@map') ?? name)
  }
  return { ...databaseNames(block), values }
}

function members(block: Block): string[][] {
  return block.lines.filter((line) => !line[0]?.startsWith('@'))
}

function databaseNames(block: Block): DatabaseObject {
  const tokens = block.lines.flat()
  return {
    dbName: textArgument(tokens, '@@map') ?? block.name,
    dbSchema: textArgument(tokens, '@@schema'),
  }
}

/** The string in `@map("x")` or `@map(name: "x")`. */
function textArgument(tokens: string[], attribute: string): string | undefined {
  const at = tokens.indexOf(attribute)
  const literal = at < 0 ? undefined : tokens.slice(at + 1).find((token) => token.startsWith('"'))
  return literal && String(JSON.parse(literal.replaceAll('\t', '\\t')))
}

/** `a` and `b` in `@@id([a(sort: Desc), b], name: "x")`. */
function listedFields(line: string[]): string[] {
  const list = line.slice(line.indexOf('[') + 1, line.indexOf(']')).join('')
  return list
    .replace(/\([^)]*\)/g, '')
    .split(',')
    .filter(Boolean)
}

function outline(runtimeModels: RuntimeModels): Map<string, Model> {
  const models = Object.entries(runtimeModels).map(([name, { fields }]) => ({
    name,
    dbName: name,
    key: [],
    fields: byName(fields.map((field) => readField([field.name, field.type]))),
  }))
  return byName(models)
}

function link(schema: Schema, enums: Map<string, Enumeration>): Schema {
  for (const model of schema.models.values()) {
    for (const field of model.fields.values()) {
      field.target = schema.models.get(field.type)
      field.enumeration = enums.get(field.type)
    }
  }
  return schema
}

function byName<Item extends { name: string }>(items: Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.name, item]))
}
