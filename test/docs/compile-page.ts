import ts from 'typescript'

/** Where a page's hidden prelude is, and the names that it exports. */
export interface Prelude {
  specifier: string
  names: string[]
}

interface Edit {
  start: number
  end: number
  text: string
}

const CLAIM = /\/\/ =>/g

/** The page with everything but its TypeScript blocks blanked, so that lines keep their numbers. */
export function codeOf(markdown: string): string {
  let fence: string | undefined
  return markdown
    .split(/\r?\n/)
    .map((line) => {
      const marker = /^\s*```(\w*)/.exec(line)
      if (!marker) return fence === 'ts' || fence === 'typescript' ? line : ''
      fence = fence === undefined ? marker[1] : undefined
      return fence === undefined ? ';' : ''
    })
    .join('\n')
}

/**
 * Turns a page's code into a module whose default export runs it, line for line. Imports move to
 * the first line; relative ones stand for the reader's own files and are taken from the prelude.
 */
export function compilePage(code: string, prelude?: Prelude): string {
  // Only in a module is `await` a keyword at the top level.
  const file = parse(`${code}\n;export {}`)
  const imports = new Set<string>()
  const imported = new Set<string>()
  const hoisted: string[] = []
  const edits = claimEdits(file)

  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement)) {
      edits.push(blank(statement))
      if ((statement.moduleSpecifier as ts.StringLiteral).text.startsWith('.')) continue
      for (const [name, line] of splitImport(statement)) {
        imports.add(line)
        imported.add(name)
      }
    } else if (ts.isModuleDeclaration(statement)) {
      edits.push(blank(statement))
      hoisted.push(statement.getText())
    } else if (ts.canHaveModifiers(statement)) {
      const exported = ts
        .getModifiers(statement)
        ?.find((m) => m.kind === ts.SyntaxKind.ExportKeyword)
      if (exported) edits.push(blank(exported))
    }
  }
  if (prelude) {
    const names = prelude.names.filter((name) => !imported.has(name))
    imports.add(`import { ${names.join(', ')} } from '${prelude.specifier}';`)
  }
  const head = `${[...imports].join(' ')} export default async function () {`
  return `${head} ${applyEdits(code, edits)}\n}\n${hoisted.join('\n')}\n`
}

function parse(code: string): ts.SourceFile {
  return ts.createSourceFile('page.mts', code, ts.ScriptTarget.Latest, true)
}

/** One import for each name, so that blocks may repeat theirs. */
function splitImport({ importClause: clause, moduleSpecifier }: ts.ImportDeclaration) {
  const from = moduleSpecifier.getText()
  if (!clause) return [['', `import ${from};`] as const]
  const { name, namedBindings: bindings } = clause
  const parts: [string, string][] = name ? [[name.text, name.text]] : []
  if (bindings && ts.isNamespaceImport(bindings))
    parts.push([bindings.name.text, bindings.getText()])
  else
    for (const element of bindings?.elements ?? []) {
      parts.push([element.name.text, `{ ${element.getText().replace(/^type /, '')} }`])
    }
  return parts.map(([local, part]) => [local, `import ${part} from ${from};`] as const)
}

/** Makes an assertion of each `// =>` comment. One that follows no value is an error. */
function claimEdits(file: ts.SourceFile): Edit[] {
  const edits: Edit[] = []
  const unused = new Set([...file.text.matchAll(CLAIM)].map((match) => match.index))

  const visit = (node: ts.Node): void => {
    ts.forEachChild(node, visit)
    if (!ts.isExpressionStatement(node) && !ts.isVariableStatement(node)) return
    const last = ts.isExpressionStatement(node) ? node.expression : node.declarationList
    const comment = /^;?(\s*)\/\/ =>(.*(?:\n\s*\/\/.*)*)/.exec(file.text.slice(last.end))
    if (!comment) return
    unused.delete(file.text.indexOf('// =>', last.end))
    const insert = (at: number, text: string) => edits.push({ start: at, end: at, text })
    const thrown = /^ throws (\w+)/.exec(comment[2]!)?.[1]

    if (thrown) {
      insert(last.getStart(), 'await expect((async () => { ')
      insert(last.end, ` })()).rejects.toHaveProperty('name', '${thrown}');`)
      return
    }
    const check = `).toEqual(${readLiteral(comment[2]!)});`
    if (ts.isVariableDeclarationList(last)) {
      insert(last.end, `; expect(${last.declarations.at(-1)!.name.getText()}${check}`)
    } else {
      const logs = ts.isCallExpression(last) && last.expression.getText() === 'console.log'
      if (logs) edits.push(blank(last.expression))
      insert(last.getStart(), 'expect(')
      insert(last.end, check)
    }
  }
  visit(file)

  for (const position of unused) {
    const { line } = file.getLineAndCharacterOfPosition(position)
    throw new Error(`Line ${line + 1}: "// =>" follows no expression or declaration.`)
  }
  return edits
}

/** The fewest comment lines that make a whole expression, on one line. */
function readLiteral(comment: string): string {
  const lines = comment.split(/\n\s*\/\//)
  for (let count = 1; count <= lines.length; count++) {
    const text = `(${lines.slice(0, count).join('\n')}\n)`
    if (ts.transpileModule(text, { reportDiagnostics: true }).diagnostics?.length) continue
    const printed = ts.createPrinter({ removeComments: true }).printFile(parse(text))
    return printed.replace(/;\s*$/, '').replace(/\n\s*/g, ' ')
  }
  throw new Error(`Not a JavaScript value: // =>${lines[0]}`)
}

function blank(node: ts.Node): Edit {
  return { start: node.getStart(), end: node.end, text: node.getText().replace(/[^\n]/g, '') }
}

function applyEdits(code: string, edits: Edit[]): string {
  return edits
    .sort((a, b) => b.start - a.start || b.end - a.end)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code)
}
