import { read } from '../docs/pages'

/** A fenced block, and the ORM whose fold it is in. */
export interface Block {
  language: string
  code: string
  fold: string | undefined
}

function blocksOf(markdown: string): Block[] {
  const blocks: Block[] = []
  let fold: string | undefined
  const marks = /<summary>(\w+)<\/summary>|<\/details>|^```(\w+)\n([^]*?)^```/gm
  for (const [, summary, language, code] of markdown.matchAll(marks)) {
    if (language) blocks.push({ language, code, fold })
    else fold = summary
  }
  return blocks
}

/** The blocks under each heading of a page. */
export function sectionsOf(page: string): Map<string, Block[]> {
  const [, ...sections] = read(page).split(/^## /m)
  return new Map(sections.map((text) => [text.split('\n')[0], blocksOf(text)]))
}

/** The blocks that a user of one ORM reads. */
export const blocksFor = (orm: string, blocks: Block[]) =>
  blocks.filter(({ fold }) => (fold ?? orm) === orm)

/** A recipe for one ORM: its own fold, or else Prisma's code with the swaps of the page's table. */
export function recipeFor(orm: string, blocks: Block[]): string {
  const hasFold = blocks.some(({ fold }) => fold === orm)
  const code = blocksFor(orm, blocks)
    .filter((block) => !hasFold || !block.code.includes('prisma'))
    .map((block) => block.code)
    .join('\n')
  const [[prismaImport, prismaCall], [ownImport, ownCall]] = ['Prisma', orm].map((name) => {
    const row = new RegExp(`^\\| ${name} +\\| \`(.+?)\` +\\| \`(.+?) …`, 'm')
    return row.exec(read('docs/recipes.md'))!.slice(1)
  })
  return code.replace(prismaImport, ownImport).replace(prismaCall, ownCall)
}
