// A collation may take `Red` and `red` for one value, and each query then spells that group as it
// likes. On the path by buckets, such a group must get one spelling in all of them.

type Group = readonly unknown[]

/** Whether the database takes two groups for one. The second is among the rows that it looks at. */
export type AreSame = (known: Group, found: Group) => Promise<boolean>

/** Gives the first spelling that was seen of a group. */
export type Speller = (group: Group, areSame: AreSame) => Promise<Group>

const LIGATURES: Readonly<Record<string, string>> = {
  ß: 's',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
}
const KATAKANA_SHIFT = 0x60

/** Text without all that a collation may ignore. It errs towards equal, since the database decides. */
function roughly(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\p{Cc}\p{Cf}]/gu, '')
    .replace(/[^\0-\uffff]/gu, '\ufffd')
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KATAKANA_SHIFT))
    .replace(/[^\0-~]/g, (letter) => LIGATURES[letter] ?? letter.toUpperCase())
    .replace(/s+/g, 's')
    .trimEnd()
}

const groupKey = (group: Group): string =>
  JSON.stringify(group, (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value))

/** Remembers the groups of one report. It asks the database only about those that look alike. */
export function groupSpeller(): Speller {
  const spellings = new Map<string, Promise<Group>>()
  const lookalikes = new Map<string, Promise<Group>[]>()
  return (group, areSame) => {
    if (!group.some((value) => typeof value === 'string')) return Promise.resolve(group)
    const known = spellings.get(groupKey(group))
    if (known) return known
    const rough = groupKey(group.map((each) => (typeof each === 'string' ? roughly(each) : each)))
    const earlier = lookalikes.get(rough) ?? []
    const spell = async (): Promise<Group> => {
      for (const other of new Set(await Promise.all(earlier))) {
        if (await areSame(other, group)) return other
      }
      return group
    }
    const spelling = spell()
    spellings.set(groupKey(group), spelling)
    lookalikes.set(rough, [...earlier, spelling])
    return spelling
  }
}
