import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import ts from 'typescript'
import { AssertionError, configure, type Phrases } from '../../lib'
import { german } from '../../lib/de'
import { english } from '../../lib/report/phrases'
import { lastWords } from './cases/checks'

const filesIn = (folder: string) => readdirSync(join(__dirname, folder)).map(name => join(__dirname, folder, name))

/** Each file has `CASES`, functions that fail, and perhaps `WORDS`, the words that their subjects bring along. */
const caseFiles = filesIn('cases').map(file => require(file))
const CASES: (() => unknown)[] = caseFiles.flatMap(file => file.CASES)
const WORDS = caseFiles.map(file => file.WORDS ?? '').join(' ')
/** A file's `QUOTED` matches what its reports quote in every language, such as markup. */
const QUOTED: RegExp[] = caseFiles.flatMap(file => file.QUOTED ?? [])

const wordsOf = (text: string) => text.match(/\p{L}+/gu) ?? []

/** JavaScript's own words, which a report prints as they are in any language. */
const JAVASCRIPT =
  wordsOf(`null undefined NaN Infinity true false function class number string Object Array Set Map WeakMap
  Promise Symbol Error RangeError TypeError String object prototype cause`)
/** Words of the English table that German has too, and names from the API. */
const SHARED = wordsOf(
  'an in ms index Index JSON URL HTTP DOM UTF Unicode must satisfy advance await equals defineEquality eventually isEquivalentTo UsingEquals',
)

/** No report has these, though a user's table may: getters are read, any value is a JSON document, and a key is an alias. */
const RETIRED = ['getter', 'kinds.json', 'kinds.must-satisfy:spy', 'kinds.must-satisfy:json']

/** The words in the string literals of the English table. */
function englishWords() {
  const words = new Set<string>()
  const visit = (node: ts.Node) => {
    if (ts.isImportDeclaration(node)) return
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) wordsOf(node.text).forEach(each => words.add(each))
    ts.forEachChild(node, visit)
  }
  for (const file of filesIn('../../lib/report/phrases')) {
    visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest))
  }
  return words
}

function mapPhrases(table: object, change: (phrase: any, key: string) => unknown, prefix = ''): any {
  const entries = Object.entries(table).map(([key, phrase]) => [
    key,
    typeof phrase === 'object' ? mapPhrases(phrase, change, `${key}.`) : change(phrase, prefix + key),
  ])
  return Object.fromEntries(entries)
}

function keysOf(table: object) {
  const keys: string[] = []
  mapPhrases(table, (_, key) => keys.push(key))
  return keys
}

async function reportsIn(phrases: Phrases) {
  const restore = configure({ phrases })
  const reports: string[] = []
  try {
    for (const [index, run] of CASES.entries()) {
      const error = await (async () => void (await run()))().catch((thrown: unknown) => thrown)
      if (!(error instanceof AssertionError)) throw new Error(`Case ${index} gave no report.`, { cause: error })
      reports.push([error.message, error.actual, error.expected].join('\n'))
    }
  } finally {
    restore()
  }
  return reports
}

/** A report less what it quotes from the spec: locations, texts, dates, and the source of functions and calls. */
const ownWords = (report: string) =>
  wordsOf(
    QUOTED.reduce((rest, quoted) => rest.replace(quoted, ''), report)
      .replace(/\d{4}-[\d-]+T[\d:.]+Z/g, '')
      .replace(/(?:[\w.<>]+ (?:\[as \w+\] )?)?\(?[\w./-]+:\d+:\d+\)?/g, '')
      .replace(/'[^'\n]*"[^'\n]*'|"(?:[^"\\\n]|\\.)*"|\\u\w{4}/g, '')
      .replace(/\(\w*\) => [^«\n]*|\.?\w+(?=\()|\bPositive\b/g, ''),
  )

describe('reports in another language', () => {
  const keys = keysOf(english)
  // Each phrase is replaced by its number, followed by its arguments.
  const numbered = mapPhrases(english, (phrase, key) => {
    const mark = `«${keys.indexOf(key)}»`
    return typeof phrase === 'string' ? mark : (...args: unknown[]) => [mark, ...args].join(' ')
  })
  let reports: string[]

  before(async () => {
    const farewell = lastWords(`{ neverAwaited: () => '«${keys.indexOf('neverAwaited')}»' }`)
    reports = [...(await reportsIn(numbered)), farewell]
  })

  it('reach every phrase of the table', () => {
    const all = reports.join('\n')
    expect(keys.filter((_, index) => !all.includes(`«${index}»`))).to.deep.equal(RETIRED)
  })

  it('have no word that is neither from the table nor from the subject', () => {
    const fromCases = wordsOf('x k p q j n wirf wert darum Zeile gerade sein passen Geld Geheim Punkt zod')
    const allowed = new Set([...JAVASCRIPT, ...fromCases, ...wordsOf(WORDS), 'ms'])
    const strays = reports.flatMap(report =>
      ownWords(report)
        .filter(word => !allowed.has(word))
        .map(word => [word, report]),
    )
    expect(Object.fromEntries(strays)).to.deep.equal({})
  })
})

describe('reports in German', () => {
  it('have a phrase for each English one', () => {
    expect(keysOf(german)).to.have.members(keysOf(english))
  })

  it('have no English left in them', async () => {
    const foreign = englishWords()
    expect([...foreign]).to.include.members(['should', 'but', 'getter', 'twice'])
    for (const word of [...JAVASCRIPT, ...SHARED, ...wordsOf(WORDS)]) foreign.delete(word)
    const reports = [...(await reportsIn(german)), lastWords("require('must-satisfy/de').german")]
    const strays = reports.flatMap(report =>
      ownWords(report)
        .filter(word => foreign.has(word))
        .map(word => [word, report]),
    )
    expect(Object.fromEntries(strays)).to.deep.equal({})
    expect(reports.at(-1)).to.include('Es fehlt ein await')
  })
})
