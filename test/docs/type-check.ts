import { join } from 'node:path'
import ts from 'typescript'

const root = join(__dirname, '../..')
const { config } = ts.readConfigFile(join(root, 'tsconfig.tests.json'), ts.sys.readFile)
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)

// Pages share the library's and the ORMs' sources, which are parsed once.
const host = ts.createCompilerHost(options)
const readSource = host.getSourceFile
const sources = new Map<string, ts.SourceFile | undefined>()
host.getSourceFile = (name, ...rest) => {
  if (!sources.has(name)) sources.set(name, readSource(name, ...rest))
  return sources.get(name)
}

/** The compiler's complaints about one file, each with its line. */
export function typeErrors(path: string): string[] {
  const program = ts.createProgram([path], options, host)
  const file = program.getSourceFile(path)!
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
    ({ start = 0, messageText }) =>
      `line ${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
  )
}

/** The names that a module exports, types included. */
export function exportedNames(path: string): string[] {
  const program = ts.createProgram([path], options, host)
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(path)!)
  return module ? checker.getExportsOfModule(module).map((symbol) => symbol.name) : []
}
