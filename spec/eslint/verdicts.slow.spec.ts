import { runInNewContext } from 'node:vm'
import { expect } from 'chai'
import { Linter } from 'eslint'
import plugin from '../../lib/eslint'

const library = require('../../lib')

const AsyncFunction = (async () => {}).constructor
const linter = new Linter()
const config = [plugin.configs.recommended, { languageOptions: { sourceType: 'commonjs' } }]

class User {}
class Admin extends User {}
class Even {
  static [Symbol.hasInstance](value) {
    return value === 2
  }
}
// A user's class that has the name of a built-in.
const Namesake = class Map {}
const classes = { User, Even, Namesake }

const values = [
  ...[null, undefined, NaN, 0, -0, 1, 2, -1, 1.5, Infinity, 0n, 1n, true, false, '', '1', 'a', 'ab', 'A', Symbol('a')],
  ...[[], [1], ['a'], [null], {}, Object.create(null), new Number(1), new String('a'), new Date(1), new Map()],
  ...[() => 1, User, new User(), new Admin(), new Namesake(), new TypeError('a'), Buffer.from('a')],
  ...[Promise.resolve(1), library.Anything, runInNewContext('[1]'), runInNewContext('new TypeError("a")')],
]

const program = body => `const { assertThat, must, mustSatisfy } = require('must-satisfy')
const { User, Even, Namesake } = require('./classes')
${body}`

function compile(code) {
  const run = AsyncFunction('require', 'a', code)
  return async value => {
    try {
      await run(name => (name === 'must-satisfy' ? library : classes), value)
      return 'passes'
    } catch (error) {
      return error instanceof library.UsageError ? 'is refused' : 'fails'
    }
  }
}

const verdicts = async (code, inputs) => {
  const run = compile(code)
  const results = []
  for (const input of inputs) results.push(await run(input))
  return results
}

function suggestionsFor(code) {
  const [{ suggestions }] = linter.verify(code, config)
  return suggestions.map(({ fix }) => code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1]))
}

const assertion = (test, expected) => program(`mustSatisfy(${test}, it => it.is(${expected}))`)

describe('fixed code, run against the library', () => {
  const literals = ['0', '-0', '1', '-1', '1n', '0n', '""', '"a"', 'true', 'false', 'undefined']
  const typeNames = ['bigint', 'boolean', 'function', 'number', 'string', 'symbol', 'undefined']
  const testsOf = subject => [
    ...literals.map(literal => `${subject} === ${literal}`),
    `${subject} == null`,
    ...typeNames.map(name => `typeof ${subject} === '${name}'`),
    ...Object.keys(classes).map(name => `${subject} instanceof ${name}`),
  ]
  const inclusions = [...['0', '1', '"a"', 'null'].map(part => `[a].includes(${part})`), 'String(a).includes("a")']
  const orders = ['<', '<=', '>', '>='].flatMap(operator => [`Number(a) ${operator} 0`, `1 ${operator} a * 1`])
  const fixable: [string, boolean][] = [
    ...[...testsOf('a'), 'a === null', ...inclusions, ...orders].map(test => [test, true]),
    ...[...testsOf('(await a)'), 'a !== null', ...inclusions].map(test => [test, false]),
  ]

  for (const [test, expected] of fixable) {
    it(`keeps every verdict of ${test} being ${expected}`, async () => {
      const code = `return (async a => {\n${assertion(test, expected)}\n})(a)`
      const { output, fixed } = linter.verifyAndFix(code, config)
      expect(fixed).to.equal(true)
      const before = await verdicts(code, values)
      const after = await verdicts(output, values)
      expect(before).to.include.members(['passes', 'fails'])
      // Where a promise used to fail, the library now tells the user to await it.
      const failed = (verdict, index) =>
        verdict === 'is refused' && values[index] instanceof Promise ? 'fails' : verdict
      expect(after.map(failed), output).to.deep.equal(before)
    })
  }

  it('keeps the verdicts of an assertThat', async () => {
    const code = program('assertThat([a].includes("a")).is(true); assertThat(a === "a").not.isEqualTo(false)')
    const { output } = linter.verifyAndFix(code, config)
    expect(output).to.contain('assertThat([a]).contains("a"); assertThat(a).isEqualTo("a")')
    const passing = async source => (await verdicts(source, values)).map(verdict => verdict === 'passes')
    expect(await passing(output))
      .to.deep.equal(await passing(code))
      .and.include(true)
  })

  it('makes the failure of an async check reach its test', async () => {
    const code = program(`return (async () => {
      mustSatisfy(a, async it => { it.resolves(n => n.isEqualTo(1)) })
    })()`)
    const { output } = linter.verifyAndFix(code, config)
    expect(await verdicts(output, [Promise.resolve(1), Promise.resolve(2)])).to.deep.equal(['passes', 'fails'])
  })
})

describe('suggested code, run against the library', () => {
  // The last value is one that the suggestion judges differently, which is why it is no fix.
  const comparisons: [string, unknown, unknown, unknown][] = [
    ['a !== null', 1, null, undefined],
    ['a != null', 1, undefined, Promise.resolve()],
    ['a !== 0', 1, -0, Promise.resolve()],
    ['a == 1', 1, 2, '1'],
    ['a > 1', 2, 1, '2'],
    ['!(a > 1)', 1, 2, NaN],
    ['a <= new Date(5)', new Date(5), new Date(6), 1],
    ['a instanceof String', new String('a'), 1, 'a'],
    ['[[1], 2].includes(a)', 2, 3, [1]],
  ]

  for (const [test, holding, failing, differing] of comparisons) {
    it(`agrees with ${test} on ordinary values only`, async () => {
      const code = assertion(test, true)
      const [suggested] = suggestionsFor(code)
      expect(await verdicts(suggested, [holding, failing])).to.deep.equal(['passes', 'fails'])
      expect(await compile(suggested)(differing)).not.to.equal(await compile(code)(differing))
    })
  }

  for (const test of ['it.content.length > 1', 'a.length > 1 && a.length < 3', '!it.content.includes("b")']) {
    it(`turns the bare ${test} into a check`, async () => {
      const [suggested] = suggestionsFor(program(`mustSatisfy(a, it => { ${test} })`))
      expect(await verdicts(suggested, ['aa', 'b'])).to.deep.equal(['passes', 'fails'])
    })
  }

  const throwing = error => () => {
    throw error
  }
  const attempts = [throwing(new RangeError('a')), throwing(new Error('b')), throwing(undefined), () => {}]
  const catches = [
    'mustSatisfy(e, it => it.isOfType(RangeError))',
    'mustSatisfy(e, it => it.isOfType(Error).hasMessage("a"))',
    'mustSatisfy(e, it => { it.property("message").isEqualTo("a") })',
    'assertThat(e).isOfType(Error).hasMessage("a")',
    'assertThat(e.message).isEqualTo("a")',
    'mustSatisfy(e.message, it => it.isEqualTo("a")); must(e instanceof Error)',
  ]

  for (const body of catches) {
    for (const call of ['a()', 'await a()']) {
      it(`keeps the verdicts of ${call} caught by ${body}, and fails if nothing is thrown`, async () => {
        const code = program(`return (async () => { try { ${call} } catch (e) { ${body} } })()`)
        const [suggested] = suggestionsFor(code)
        expect(await verdicts(code, attempts)).to.deep.equal(['passes', 'fails', 'fails', 'passes'])
        expect(await verdicts(suggested, attempts)).to.deep.equal(['passes', 'fails', 'fails', 'fails'])
      })
    }
  }
})

describe('advice on includes', () => {
  const bag = { includes: key => key === 'k' }

  it('holds for a subject that is no list or text', async () => {
    const [{ message, fix, suggestions }] = linter.verify(assertion('a.includes("k")', true), config)
    expect([fix, suggestions]).to.deep.equal([undefined, undefined])
    expect(message).to.contain('If the value is a list or text').and.contain('must(…)')
    const [suggested] = suggestionsFor(program('mustSatisfy(a, it => { it.content.includes("k") })'))
    expect(await verdicts(suggested, [bag, ['k'], ['j']])).to.deep.equal(['passes', 'passes', 'fails'])
  })
})

describe('no-missing-check and the library', () => {
  const bodies = [
    ...['{}', 'it.not', 'it.content', 'it.property("length")', 'it.its(list => list.length)', 'it.map(n => n)'],
    ...['it.filter(() => true)', 'it.describedAs("list")', 'it.displayedAs(String)', 'it.first()', 'it.last()'],
    ...['it.single()', 'it.at(0)', 'it.each(n => {})', 'it.first(n => {})', 'it.each(n => it.hasSize(1))'],
    ...[
      'it.all(() => it.hasSize(1))',
      'it.because("why", () => it.hasSize(1))',
      'it.all(() => {})',
      'it.any([() => it.hasSize(1)])',
      'must(true)',
    ],
    ...['it.isOfType(Array, list => it.hasSize(1))', 'it.property("length", n => it.hasSize(1))'],
    ...['mustSatisfy(1, n => n.isEqualTo(1))', 'mustSatisfy(1, n => it.hasSize(1))'],
  ]

  for (const body of bodies) {
    it(`agree on whether it => ${body} checks anything`, async () => {
      const code = program(`mustSatisfy(a, it => ${body})`)
      const isReported = linter.verify(code, config).length > 0
      expect(await compile(code)([1])).to.equal(isReported ? 'is refused' : 'passes')
    })
  }
})
