import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

const packages = join(__dirname, '../packages')
const files = readdirSync(packages)
  .flatMap((name) => {
    const folder = join(name, 'src')
    const options = { recursive: true, encoding: 'utf8' } as const
    return readdirSync(join(packages, name)).includes('src')
      ? readdirSync(join(packages, folder), options).map((file) => join(folder, file))
      : []
  })
  .filter((file) => file.endsWith('.ts'))

type Texts = Record<string, string>

/** The catalogs that a file writes out in full, by language. */
function catalogsIn(file: string): Record<string, Texts>[] {
  const source = readFileSync(join(packages, file), 'utf8')
  if (!source.includes('Catalog<')) return []
  const entries = (node?: ts.Node) =>
    node && ts.isObjectLiteralExpression(node)
      ? node.properties
          .filter(ts.isPropertyAssignment)
          .map(({ name, initializer }) => [name.getText(), initializer] as const)
      : []
  const textsOf = (node: ts.Node): Texts =>
    Object.fromEntries(entries(node).map(([key, text]) => [key, text.getText()]))
  return ts
    .createSourceFile(file, source, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isVariableStatement)
    .flatMap((statement) => [...statement.declarationList.declarations])
    .filter(({ type }) => type?.getText().startsWith('Catalog<'))
    .map(({ initializer }) =>
      Object.fromEntries(entries(initializer).map(([language, node]) => [language, textsOf(node)])),
    )
}

const catalogs = files.flatMap((file) => catalogsIn(file).map((texts) => ({ file, texts })))
const marksOf = (text = '') => new Set(text.match(/\{\w+\}/g))

test('the catalogs are found', () => {
  expect(catalogs.flatMap(({ texts }) => Object.keys(texts.ko ?? {}))).toEqual(
    expect.arrayContaining(['notANumber', 'spanBetween']),
  )
})

test('no two catalogs share a key, since an added locale is one flat table', () => {
  const periodTexts = readFileSync(join(packages, 'core/src/messages/locales/en.ts'), 'utf8')
  const keys = [
    ...(periodTexts.match(/(?<=^ {2})\w+(?=:)/gm) ?? []),
    ...catalogs.flatMap(({ texts }) => Object.keys(texts.en ?? {})),
  ]
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([])
})

test('a translation has the marks of the English message', () => {
  const differing = catalogs.flatMap(({ file, texts: { en = {}, ...others } }) =>
    Object.entries(others).flatMap(([language, texts]) =>
      Object.keys(en)
        // Text with several forms is grammar, where each language takes the parts that it needs.
        .filter((key) => !`${en[key]}${texts[key]}`.match(/\S\|\S/))
        .filter(
          (key) => String([...marksOf(en[key])].sort()) !== String([...marksOf(texts[key])].sort()),
        )
        .map((key) => `${file} ${language} ${key}`),
    ),
  )
  expect(differing).toEqual([])
})
