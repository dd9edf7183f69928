import ts from 'typescript'
import { codeOf, compilePage } from './compile-page'

async function run(...blocks: string[]) {
  const page = ['# Page', ...blocks.map((block) => '```ts\n' + block + '\n```')].join(
    '\n\nText.\n\n',
  )
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 }
  const { outputText } = ts.transpileModule(compilePage(codeOf(page)), { compilerOptions })
  const module: { default?: () => Promise<void> } = {}
  new Function('exports', 'require', 'expect', outputText)(module, require, expect)
  await module.default!()
}

const claims = [
  ['1 + 1 // => 2', '1 + 1 // => 3'],
  ['const a = [1]\n// => [1]\n// and a remark', 'const a = [1]\n// => [2]\n// and a remark'],
  ['await { a: 1 }\n// => {\n//   a: 1, // one\n// }', 'await { a: 1 }\n// => {\n//   a: 2,\n// }'],
  ['console.log("a") // => "a"', 'console.log("a") // => "b"'],
  ['for (const n of [1]) {\n n // => 1\n}', 'for (const n of [1]) {\n n // => 2\n}'],
  ['BigInt(0.5) // => throws RangeError', 'BigInt(1) // => throws RangeError'],
  ['"a" // => "a"\n;[1].length // => 1', '"a" // => "a"\n;[1].length // => 2'],
]

test.each(claims)('a shown value is checked: %j', async (right, wrong) => {
  await expect(run(right)).resolves.toBeUndefined()
  await expect(run(wrong)).rejects.toThrow('expect(')
})

test('blocks share their names and may repeat imports', async () => {
  const head = "import { join } from 'node:path/posix'\n"
  const page = run(`${head}export const a = 'a'`, `${head}join(a, 'b') // => 'a/b'`)
  await expect(page).resolves.toBeUndefined()
})

test('a shown value that cannot be checked is an error', async () => {
  await expect(run('if (true) {} // => 1')).rejects.toThrow('follows no expression')
  await expect(run('1 // => about one')).rejects.toThrow('Not a JavaScript value')
})
