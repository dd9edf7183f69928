const TYPE_WORDS: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  bigint: 'a bigint',
  function: 'a function',
}

function choiceInWords(choice: string): string {
  const [isInteger, min, max] = /^integer(?: (?:≥ )?(-?\d+)(?:…(-?\d+))?)?$/.exec(choice) ?? []
  if (isInteger) {
    return `a whole number${max ? ` from ${min} to ${max}` : min ? ` of at least ${min}` : ''}`
  }
  if (choice === '…') return 'the like'
  if (choice.endsWith('toJSON()')) return `what ${choice} gives`
  if (choice.startsWith('{')) return `an object like ${choice}`
  if (choice.startsWith('[')) return `an array like ${choice}`
  if (/^\(.*\) =>/.test(choice)) return `a function like ${choice}`
  if (/^\w+\[]$/.test(choice)) return `an array of ${choice.slice(0, -2)} values`
  if (/^[A-Z][a-z]\w*$/.test(choice)) return `a ${choice}`
  if (/^"[^"]*"…"[^"]*"$/.test(choice)) return `from ${choice.replace('…', ' to ')}`
  return Object.hasOwn(TYPE_WORDS, choice) ? String(TYPE_WORDS[choice]) : choice
}

/**
 * What an argument must be, in English: `Period | string` gives `a Period or text`. Callers write
 * it as code, which the messages of other languages can show untranslated.
 */
export function expectedInWords(expected: string): string {
  // A bar inside braces or brackets belongs to one choice.
  const words = expected.split(/ \| (?![^{[]*[}\]])/).map(choiceInWords)
  const last = words.pop()
  return words.length > 0 ? `${words.join(', ')} or ${last}` : String(last)
}
