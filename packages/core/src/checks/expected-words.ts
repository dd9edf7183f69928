import { type Catalog, type MessageParams, translate } from '../messages/catalog'
import { say } from '../messages/period-messages'

/** The words for what an argument must be. They fill the `{expected}` of `invalidArgument`. */
export interface ExpectedWords {
  /** The last two choices: `{first}`, `{last}`. */
  expectedEither: string
  /** Stands for more choices like those before it. */
  expectedSimilar: string
  /** Any text. */
  expectedText: string
  /** Any number. */
  expectedNumber: string
  /** Any function. */
  expectedFunction: string
  /** Any whole number. */
  expectedInteger: string
  /** A whole number of `{min}` or more. */
  expectedAtLeast: string
  /** A whole number from `{min}` to `{max}`. */
  expectedIntegerRange: string
  /** Text from `{min}` to `{max}`. */
  expectedRange: string
  /** What the call `{code}` returns. */
  expectedResult: string
  /** An object like `{code}`. */
  expectedObjectLike: string
  /** An array like `{code}`. */
  expectedArrayLike: string
  /** A function like `{code}`. */
  expectedFunctionLike: string
  /** An array of the type `{code}`. */
  expectedArrayOf: string
  /** A value of the type `{code}`. */
  expectedType: string
}

const catalog: Catalog<ExpectedWords> = {
  en: {
    expectedEither: '{first} or {last}',
    expectedSimilar: 'the like',
    expectedText: 'text',
    expectedNumber: 'a number',
    expectedFunction: 'a function',
    expectedInteger: 'a whole number',
    expectedAtLeast: 'a whole number of at least {min}',
    expectedIntegerRange: 'a whole number from {min} to {max}',
    expectedRange: 'from {min} to {max}',
    expectedResult: 'what {code} gives',
    expectedObjectLike: 'an object like {code}',
    expectedArrayLike: 'an array like {code}',
    expectedFunctionLike: 'a function like {code}',
    expectedArrayOf: 'an array of {code} values',
    expectedType: 'a {code}',
  },
  fr: {
    expectedEither: '{first} ou {last}',
    expectedSimilar: 'une valeur semblable',
    expectedText: 'du texte',
    expectedNumber: 'un nombre',
    expectedFunction: 'une fonction',
    expectedInteger: 'un entier',
    expectedAtLeast: "un entier d'au moins {min}",
    expectedIntegerRange: 'un entier de {min} à {max}',
    expectedRange: 'entre {min} et {max}',
    expectedResult: 'ce que donne {code}',
    expectedObjectLike: 'un objet comme {code}',
    expectedArrayLike: 'un tableau comme {code}',
    expectedFunctionLike: 'une fonction comme {code}',
    expectedArrayOf: 'un tableau de valeurs {code}',
    expectedType: 'une valeur {code}',
  },
  da: {
    expectedEither: '{first} eller {last}',
    expectedSimilar: 'lignende',
    expectedText: 'tekst',
    expectedNumber: 'et tal',
    expectedFunction: 'en funktion',
    expectedInteger: 'et heltal',
    expectedAtLeast: 'et heltal på mindst {min}',
    expectedIntegerRange: 'et heltal fra {min} til {max}',
    expectedRange: 'fra {min} til {max}',
    expectedResult: 'det, som {code} giver',
    expectedObjectLike: 'et objekt som {code}',
    expectedArrayLike: 'et array som {code}',
    expectedFunctionLike: 'en funktion som {code}',
    expectedArrayOf: 'et array af {code}-værdier',
    expectedType: 'en {code}',
  },
  ko: {
    expectedEither: '{first} 또는 {last}',
    expectedSimilar: '비슷한 값',
    expectedText: '텍스트',
    expectedNumber: '숫자',
    expectedFunction: '함수',
    expectedInteger: '정수',
    expectedAtLeast: '{min} 이상의 정수',
    expectedIntegerRange: '{min}~{max} 사이의 정수',
    expectedRange: '{min}~{max} 사이의 값',
    expectedResult: '{code}의 결과',
    expectedObjectLike: '{code} 같은 객체',
    expectedArrayLike: '{code} 같은 배열',
    expectedFunctionLike: '{code} 같은 함수',
    expectedArrayOf: '{code} 배열',
    expectedType: '{code} 값',
  },
}

/** Each form of code that has words. Its named groups fill their marks. */
const FORMS: readonly (readonly [form: RegExp, words: keyof ExpectedWords])[] = [
  [/^…$/, 'expectedSimilar'],
  [/^string$/, 'expectedText'],
  [/^number$/, 'expectedNumber'],
  [/^function$/, 'expectedFunction'],
  [/^integer$/, 'expectedInteger'],
  [/^integer ≥ (?<min>-?\d+)$/, 'expectedAtLeast'],
  [/^integer (?<min>-?\d+)…(?<max>-?\d+)$/, 'expectedIntegerRange'],
  [/^(?<min>"[^"]*")…(?<max>"[^"]*")$/, 'expectedRange'],
  [/^(?<code>.*toJSON\(\))$/, 'expectedResult'],
  [/^(?<code>\{.*)/, 'expectedObjectLike'],
  [/^(?<code>\[.*)/, 'expectedArrayLike'],
  [/^(?<code>\(.*\) =>.*)/, 'expectedFunctionLike'],
  [/^(?<code>\w+)\[]$/, 'expectedArrayOf'],
  [/^(?<code>bigint|[A-Z][a-z]\w*)$/, 'expectedType'],
]

/** What an argument must be, in words: `Period | string` gives `a Period or text`. */
export function expectedInWords(locale: string, expected: string): string {
  const write = (key: keyof ExpectedWords, params?: MessageParams): string =>
    translate(catalog, locale, key, params)
  // An added locale may have its own sentence and none of these words. Code suits it better than English.
  const hasOwnSentence = say(locale, 'invalidArgument') !== say('en', 'invalidArgument')
  if (hasOwnSentence && write('expectedEither') === catalog.en.expectedEither) return expected

  // A bar inside braces or brackets belongs to one choice.
  const words = expected.split(/ \| (?![^{[]*[}\]])/).map((choice) => {
    const [form, key] = FORMS.find(([form]) => form.test(choice)) ?? []
    return key ? write(key, form?.exec(choice)?.groups) : choice
  })
  const last = String(words.pop())
  return words.length > 0 ? write('expectedEither', { first: words.join(', '), last }) : last
}
