import { expect } from 'chai'
import { dottedName, originOf, ParsedFile } from '../../lib/syntax'

/** The origin of the argument of `probe`, as `module:path`. */
function probed(text: string): string | undefined {
  const file = new ParsedFile('a.ts', text)
  const call: any = file.tree.nodes.find(node => node.type === 'CallExpression' && dottedName(node.callee) === 'probe')
  const origin = originOf(call.arguments[0], file)
  return origin && `${origin.module ?? 'global'}:${origin.path.join('.')}`
}

describe('the origin of an expression', () => {
  const rows: [string, string | undefined][] = [
    ["import { a as b } from 'm'; probe(b.c)", 'm:a.c'],
    ["import { 'a-b' as b } from 'm'; probe(b)", 'm:a-b'],
    ["import m from 'm'; probe(m['a'])", 'm:a'],
    ["import defer * as m from 'm'; probe(m.default?.a)", 'm:a'],
    ["import m = require('m'); probe((m as any)!.a)", 'm:a'],
    ["const { a: { b } } = require('m'); probe(b)", 'm:a.b'],
    ["const { a } = await import('m'); probe(a)", 'm:a'],
    ["const m = tslib.__importStar(require('m')); probe((0, m.a))", 'm:a'],
    ["function f() { const { a } = m; probe(a) } const m = module.require('m')", 'm:a'],
    ["{ var a = require('m') } probe(a)", 'm:'],
    ['probe(globalThis.expect)', 'global:expect'],
    ['declare const a: any; declare class B {}; type a = 1; probe(a)', 'global:a'],
    ['{ let a } for (const a of []); switch (1) { case 1: let a } (class a {}); probe(a)', 'global:a'],
    ['class A { static { var a } } namespace N { var a } probe(a)', 'global:a'],
    ['function f(x = probe(a)) { var a }', 'global:a'],
    ["const m = wrap(require('m')); probe(m)", undefined],
    ['const m = require(name); probe(m)', undefined],
    ["const m = require('m'); probe(m[key])", undefined],
    ["let a = require('m'); a = 1; probe(a)", undefined],
    ["let a = require('m'); a++; probe(a)", undefined],
    ["let a = require('m'); for ([a] of []); probe(a)", undefined],
    ["var a = 1; var a = require('m'); probe(a)", undefined],
    ["const { a = 1, ...rest } = require('m'); probe(rest)", undefined],
    ['const a = b, b = a; probe(a)', undefined],
    ['probe(this.a)', undefined],
  ]
  for (const [text, origin] of rows) it(`is ${origin} in ${text}`, () => expect(probed(text)).to.equal(origin))

  const shadows = [
    '(a => probe(a))',
    '(function a() { probe(a) })',
    'function f([, a]) { probe(a) }',
    '{ probe(a); function a() {} }',
    '{ enum a {}; probe(a) }',
    'try {} catch ({ a }) { probe(a) }',
    'class A { constructor(private a) { probe(a) } }',
  ]
  for (const text of shadows) {
    it(`is not the import in ${text}`, () => expect(probed(`import a from 'm'; ${text}`)).to.equal(undefined))
  }
})

describe('the variables of a file', () => {
  it('have their references, which keys and labels are not', () => {
    const text = "import { a } from 'm'; a: x.a({ a: 1 }, { a }, x[a], <B />); export { a }"
    const { variables } = new ParsedFile('a.js', text)
    const [a] = variables.all
    expect(a.references.map(({ start }) => start)).to.eql([42, 49, 70])
    expect(variables.of(a.id)).to.equal(a)
    expect([...variables.names]).to.have.members(['a', 'x', 'B'])
  })
})
