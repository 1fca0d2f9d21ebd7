import { expect } from 'chai'
import fc from 'fast-check'
import { skimSites } from '../../lib/power/excerpts'
import { parseProgram } from '../../lib/power/parse'
import { parseSites, type Site } from '../../lib/power/sites'

const IMPORT = "import { group, must } from 'must-satisfy'\n"
const REQUIRE = "const lib = require('must-satisfy');\n"

const rangesOf = (sites: Site[] | undefined) =>
  sites?.map(({ expression, predicate, offset, landmark }) => [
    expression.start! + offset,
    expression.end! + offset,
    predicate && predicate.start! + offset,
    landmark,
  ])
const textsOf = (code: string) =>
  skimSites(code)?.map(({ expression, offset }) => code.slice(expression.start! + offset, expression.end! + offset))

describe('a parse of the calls alone', () => {
  const enough = [
    `${IMPORT}must(a)`,
    `#!/usr/bin/env must(b)\n${IMPORT}must (\n  a,\n)`,
    "const {\n  must,\n  group,\n} = require('must-satisfy')\nmust(a)",
    `${IMPORT}export const b = await import.meta.c\nexport default function d() { must(a) }`,
    `${REQUIRE}lib.must(a)`,
    `${REQUIRE}(0, lib.must)(a)`,
    `${IMPORT}'must(b)'; "\\"must(b)"; /* must(b) */ // must(b)\nmust(a)`,
    `${IMPORT}\`must(b) \\\${must(b)} $ \${{ b: \`\${must(a)}\` }} must(b)\``,
    `${IMPORT}x = /must(b)['"/]\\/must(b)/; must(a)`,
    `${IMPORT}x = b / 2 + must(a) + c[0] / d / (e) + 1\n(f) / 3`,
    `${IMPORT}mustard(b); $must(b); set.has(key); it.has(async b => b); it.has(make(() => b)); must(a)`,
    'it?.has(a => a)',
    'it.has((({ b = 1 }) => a))',
  ]
  for (const code of enough) {
    it(`finds the one site in ${JSON.stringify(code)}`, () => {
      expect(textsOf(code)).to.deep.equal(['a'])
      expect(rangesOf(skimSites(code))).to.deep.equal(rangesOf(parseSites(code, 'a.js')))
    })
  }

  it("takes typeof of a predicate's parameter", () => {
    expect(textsOf('it.has(a => typeof a)')).to.deep.equal(['typeof a'])
  })

  const tooLittle = {
    'a name that may be bound again': [
      'function f(must) { must(a) }',
      'function must(a) {}',
      'x = { must(a) /**/ {} }',
    ],
    "someone else's must": ['other.must(a)', 'other. // why\nmust(a)', 'new must(a)', 'm\\u0075st = 1', 'émust(a)'],
    'a slash that may start a pattern or not': ['if (b) /must(a)/.test(c)', 'b++ /must(a)/ c', 'b /**/ /must(a)/ c'],
    'comments in the style of HTML': ['<!-- must(a)', '--> must(a)'],
    'a syntax error in a call, or text that does not end': [
      'must(a b)',
      'must(a',
      "must(a); 'b",
      'must(a); `b',
      '`${must(a)',
    ],
    'what depends on the function around': [
      'must(await a)',
      'must(yield)',
      'must(eval(a))',
      'x = { m() { must(super.a) } }',
    ],
    'a name that may not be declared': ['must(typeof a)', 'it.has(b => typeof (a))'],
    'a site within a site, and a body of statements': ['must(it.has(a => a))', 'it.has(a => { return a })'],
  }
  for (const [what, samples] of Object.entries(tooLittle)) {
    it(`gives up on ${what}`, () => {
      expect(samples.map(sample => textsOf(IMPORT + sample))).to.deep.equal(samples.map(() => undefined))
    })
  }

  it('gives up where it cannot see that must is imported', () => {
    const samples = [
      'must(a)',
      `// ${IMPORT}must(a)`,
      "import { must as other } from 'must-satisfy'; must(a)",
      "import { 'must' as other } from 'must-satisfy'; other(a)",
      "import { group as must } from 'must-satisfy'; must(a)",
      "const { must } = require('must-satisfy').other; must(a)",
      `${REQUIRE}function f(lib) { lib.must(a) }`,
      `${REQUIRE}other.lib.must(a)`,
    ]
    expect(samples.map(textsOf)).to.deep.equal(samples.map(() => undefined))
  })

  it('finds what a parse of the whole finds, whenever it does not give up', () => {
    const pieces = [
      'must(a)',
      'must(a)',
      '.has(a => a)',
      'a',
      '1',
      'return',
      'typeof',
      'in',
      'if (a)',
      'new',
      '++',
      '=',
    ]
    const marks = [
      '/',
      '/',
      '//',
      '/*',
      '*/',
      "'",
      '"',
      '`',
      '${',
      '{',
      '}',
      '(',
      ')',
      '[',
      ']',
      '\\',
      '.',
      ';',
      '\n',
      ' ',
    ]
    const soup = fc
      .array(fc.constantFrom(...pieces, ...marks), { minLength: 1, maxLength: 4 })
      .map(parts => parts.join(''))
    const around = fc.constantFrom('§', '/§/', 'a/§/a', '`§`', '`${§}`', "'§'", '/*§*/', '//§', '(§)', '{§}', '[§]')
    const statement = fc.tuple(soup, around).map(([text, frame]) => frame.replace('§', () => text))
    const samples = fc.sample(fc.tuple(statement, fc.constantFrom('', ' ', '\n', ';'), statement), {
      seed: Number(process.env.SEED ?? 20261221),
      numRuns: 6000 * Number(process.env.SCALE ?? 1),
    })
    let sites = 0
    for (const parts of samples) {
      const code = `${IMPORT};${parts.join('')}`
      const found = rangesOf(skimSites(code))
      if (found === undefined || !parseProgram(code, 'a.js')) continue
      expect(found, code).to.deep.equal(rangesOf(parseSites(code, 'a.js')))
      sites += found.length
    }
    expect(sites).to.be.above(30)
  })
})
