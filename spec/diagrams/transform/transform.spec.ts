import { expect } from 'chai'
import { isCandidate } from '../../../lib/diagrams/transform/candidates'
import { parseFile } from '../../../lib/syntax'
import { diagramOf, execute, HEADER, print, recordingsOf, transformed, transpile } from '../harness'

const IMPORT = "import { must } from 'must-satisfy'\n"

describe('the transform', () => {
  const ours = [
    `${IMPORT}must(a)`,
    `must(a)\n${IMPORT}`,
    "import { must as ensure } from 'must-satisfy'; ensure(a)",
    "import { 'must' as ensure } from 'must-satisfy'; ensure(a,)",
    "import * as lib from 'must-satisfy'; lib.must(a)",
    "import lib from 'must-satisfy'; lib?.must(a)",
    "import lib = require('must-satisfy'); lib.must(a)",
    "const { group, must: ensure, ...rest } = require( 'must-satisfy' ); ensure(a)",
    "const ensure = require('must-satisfy').must; ensure(a)",
    "const lib = require('must-satisfy'); const { must } = lib; must(a)",
    "const { must } = await import('must-satisfy'); must(a)",
    "const lib_1 = tslib.__importStar(require('must-satisfy')); (0, lib_1.default.must)(a)",
    "var lib = __toESM(require('must-satisfy'), 1); (0, lib.must)(a)",
    `${IMPORT}{ const must = 1 } function f(must) {} must(a)`,
    `${IMPORT}class A { static { must(a) } }`,
    `${IMPORT}class A { field = () => must(a) }`,
    `${IMPORT}function f(b = must(a)) {}`,
    `${IMPORT}class A { b = must(a) }`,
    `${IMPORT}namespace N { must(a) }`,
    `${IMPORT}class A { constructor(@inject private b: B) { must(a) } }`,
    `${IMPORT}export @sealed class A { accessor b = 1 } must(a)`,
    `${IMPORT}import data from './a.json' with { type: 'json' }; using b = open(); must(<any>a)`,
    "import 'must-satisfy/json'; it.has(<T,>(a: T): a is T => a)",
    "import 'must-satisfy'; it?.has((function (a) { return a }) as any)",
    "import { assertThat } from 'must-satisfy'; assertThat(b).property('c').not.has(a => a)",
    "import 'must-satisfy'; it.has((a): a is B => a, b => b.has(named))",
    `#!/usr/bin/env must(b)\n${IMPORT}must (\n  a,\n)`,
    `${IMPORT}\`must(b) \${{ b: \`\${must(a)}\` }}\`; x = /must(b)['"/]/`,
  ]
  for (const code of ours) {
    it(`records ${JSON.stringify(code)}`, () => {
      expect(isCandidate(code, 'a.ts')).to.equal(true)
      const output = transformed(code, 'a.ts')
      expect(output).to.match(/\(\d,a\)/)
      expect(() => parseFile(output, 'a.ts')).not.to.throw()
    })
  }

  const others = [
    'must(a)',
    "import { must } from 'other'; must(a)",
    "import { group as must } from 'must-satisfy'; must(a)",
    "import must = Other.must; import lib = require('other'); must(a); lib.must(a)",
    "const { must } = load('must-satisfy'); must(a)",
    "const { must } = wrap(require('must-satisfy')); must(a)",
    "const { must } = loaders[0](require('must-satisfy')); must(a)",
    "const { must } = require(name); const [also] = require('must-satisfy'); must(a); also(a)",
    "const lib = require('must-satisfy'); lib(a); lib.group(a); lib[must](a); lib.must.must(a)",
    'var must = other, other = must; let unset; must(a); unset(a); this.must(a)',
    `${IMPORT}function f(must) { must(a) }`,
    `${IMPORT}function f({ b: [, must = 1] }) { must(a) }`,
    `${IMPORT}function f(...must) { must(a) }`,
    `${IMPORT}function f() { must(a); { var must } }`,
    `${IMPORT}function f() { must(a); function must() {} }`,
    `${IMPORT};(function must() { must(a) })`,
    `${IMPORT};(class must { m() { must(a) } })`,
    `${IMPORT}try {} catch (must) { must(a) }`,
    `${IMPORT}for (const must of all) must(a)`,
    `${IMPORT}switch (b) { case 1: let must; must(a) }`,
    `${IMPORT}must(); must(a, b); must(...a); 'must(a)' // must(a)`,
    `${IMPORT}async function f() { class A { [must(await a)] = 1 } }`,
    'it.has(named); it.has(async a => a); it.has(function* (a) { return a }); has(a => a); it.some(a => a)',
    'it.has(a => { const inner = () => { return a }; return })',
    `${IMPORT}must(a) syntax error`,
  ]
  for (const code of others) {
    it(`leaves ${JSON.stringify(code)} alone`, () => {
      expect(transformed(code, 'a.ts')).to.equal(code)
    })
  }

  it('reads JSX', () => {
    expect(transformed(`${IMPORT}must(render(<b>{a}</b>))`, 'a.tsx')).to.include(',<b>{a}</b>)')
  })

  it('keeps TypeScript valid, and shows it as typed', () => {
    const source = '(a as any)!?.b!.c! === (<number>n satisfies number) && (a.f<string> as any)()'
    const code = transformed(`${HEADER} declare const absent: 1; must(${source} && typeof absent)`, 'a.ts')
    const a = {
      b: { c: 1 },
      f() {
        return this === a
      },
    }
    const [{ value, recording }] = execute(transpile(code), { a, n: 1 }).calls
    expect(value).to.equal('undefined')
    expect(recording.diagram(print)[0]).to.equal(`${source} && typeof absent`)
  })

  it('leaves directives in force', () => {
    const code = "return (function () { 'use strict'\n must(1); return this })()"
    expect(execute(transformed(HEADER + code)).result).to.equal(undefined)
  })

  it('keeps super, private names and new.target working', () => {
    const code = `class A { m() { return this.n } }
      class B extends A { #x; n = 3; constructor() { super(); must(#x in this && new.target === B && super.m()) } }
      new B()`
    expect(execute(transformed(HEADER + code)).calls[0].value).to.equal(3)
  })

  it('keeps a shorthand __proto__ an own property', () => {
    const [{ value }] = execute(transformed(`${HEADER} const __proto__ = []; must({ __proto__ })`)).calls
    expect(Object.keys(value as object)).to.deep.equal(['__proto__'])
  })

  it('takes no name that the file uses', () => {
    expect(diagramOf('const $ms = 1, $ms0 = 2; it(0).has(() => $ms   > $ms0)').at(-1)).to.equal('      false')
  })

  it('records a guard and the predicates in its block separately', () => {
    const code = 'it(1).has(a => a > 0, () => it(2).has(b => b < 0)); it(3).has(c => c, () => must(1))'
    expect(recordingsOf(code).map(({ source }) => source)).to.deep.equal(['a > 0', 'b < 0', 'c', '1'])
  })

  it('records a predicate and the checks within it separately', () => {
    const code = 'it(1).has(a => { must(a); it(2).has(b => must(b > a)); return a < 0 })'
    expect(recordingsOf(code).map(({ source }) => source)).to.deep.equal(['a', 'b > a', 'must(b > a)', 'a < 0'])
  })
})

describe('a file is not parsed', () => {
  const files = {
    'if it does not import the library': ['must(a); it.has(a => a) // must-satisfy', 'a.js'],
    'if it imports a package of a similar name': ["import { must } from 'must-satisfy-not'; must(a)", 'a.js'],
    'for a title or a look-up in a set': ["require('must-satisfy'); it('must work', () => set.has(key))", 'a.js'],
    'if it is a dependency': [`${IMPORT}must(a)`, '/project/node_modules/other/a.js'],
    'if it is not a script': [`${IMPORT}must(a)`, 'a.md'],
    'if it is already transformed': [transformed(`${IMPORT}must(a)`), 'a.js'],
  }
  for (const [reason, [code, file]] of Object.entries(files)) {
    it(reason, () => expect(isCandidate(code, file)).to.equal(false))
  }
})
