import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect } from 'chai'
import sinon from 'sinon'
import { failuresOf } from '../../lib'
import { conditionText, subjectName } from '../../lib/source/call-site'

describe("the name of a subject, from the call's source", () => {
  let folder: string
  before(() => (folder = mkdtempSync(join(tmpdir(), 'call-source-'))))
  after(() => rmSync(folder, { recursive: true }))

  /** A trace that starts where the source has a caret, or else at its start. */
  function traceTo(marked: string, file = join(mkdtempSync(join(folder, 'case-')), 'spec.ts')) {
    const lines = marked.slice(0, Math.max(0, marked.indexOf('‸'))).split('\n')
    writeFileSync(file, marked.replace('‸', ''))
    return { stack: `Error\n    at test (${file}:${lines.length}:${lines[lines.length - 1].length + 1})` }
  }
  const nameAt = (marked: string) => subjectName(traceTo(marked), 'mustSatisfy')
  const nameOf = (argument: string) => nameAt(`mustSatisfy(${argument}, it => it.isEqualTo(a > b, c))`)

  it('is the expression as it is written', () => {
    const expressions = [
      'cart.lines[0]',
      'total(1, 2)',
      "rows['a, b)']",
      'pick(`${a}, ${b}`)',
      'text.split(/[,)]/)',
      'await load()',
      "'a,b'.split(',')",
      'a < b',
      'a<=b',
      'a<<b',
      'größe',
      'nullable',
      'new Map<string, Map<string, number>>()',
      '(a as any).b',
      'user!.name',
    ]
    for (const expression of expressions) expect(nameOf(expression)).to.equal(expression)
  })

  it('is on one line, without comments', () => {
    expect(nameOf('\n  rows // all, sorted\n    .at(0)\n    ?.id /* ) */')).to.equal('rows.at(0)?.id')
    expect(nameOf('a +\r\n  b')).to.equal('a + b')
  })

  it('leaves out casts at its end', () => {
    const casts = [
      ' as any',
      '!',
      '! as unknown as Order[]',
      ' satisfies Order',
      ' as Record<string, Set<number>>',
      " as { a: 1, b: 2 } | 'none' | null",
      '\n  as typeof other.id',
    ]
    for (const cast of casts) expect(nameOf(`order.id${cast}`), cast).to.equal('order.id')
  })

  it('keeps a cast that more code follows', () => {
    const rests = ['?? b', '|| b', '&& b', '+ 1', '=== b', '> b', 'instanceof B', 'in b', '? b : c']
    for (const rest of rests) expect(nameOf(`a as A ${rest}`)).to.equal(`a as A ${rest}`)
    expect(nameOf('a as Map<A, B> ?? b')).to.equal('a as Map<A, B> ?? b')
    expect(nameOf("say('a as b')")).to.equal("say('a as b')")
  })

  it('is nothing for a literal, a spread or a long expression', () => {
    const nameless = ['1', '-1.5', "'a'", '[a]', '{ a }', 'null', '[1] as const', '...pair', 'a'.repeat(81)]
    for (const argument of nameless) expect(nameOf(argument), argument).to.equal(undefined)
  })

  it('is nothing where the end of the argument is in doubt', () => {
    expect(nameOf('a<b')).to.equal(undefined)
    expect(nameAt('mustSatisfy(a<b, it => it.size>c, d)')).to.equal(undefined)
    expect(nameAt('mustSatisfy(a<b, block)')).to.equal(undefined)
    expect(nameAt('mustSatisfy(load(')).to.equal(undefined)
  })

  it('is found from each position that a compiler gives a call', () => {
    const calls = [
      'first()\r\n  ‸mustSatisfy(user, block)',
      'mustSatisfy‸(user, block)',
      'mustSatisfy‸<any, any>(user, block)',
      'mustSatisfy<any, any>‸(user, block)',
      '‸checks.mustSatisfy(user, block)',
      'checks.‸mustSatisfy(user, block)',
      'mustSatisfy(other, block); ‸mustSatisfy(user, block)',
      "import { mustSatisfy as $verify } from 'must-satisfy'\n‸$verify(user, block)",
      '\ufeff\n‸mustSatisfy(user, block)',
    ]
    for (const call of calls) expect(nameAt(call), call).to.equal('user')
  })

  it('is nothing at a position that is not such a call', () => {
    const places = ['‸other(user, block)', 'not‸mustSatisfy(user, block)', 'mustSatisfy.‸call(null, user, block)']
    for (const place of places) expect(nameAt(place), place).to.equal(undefined)
    const { stack } = traceTo('mustSatisfy(user, block)')
    expect(subjectName({ stack: stack.replace(':1:1', ':9:1') }, 'mustSatisfy')).to.equal(undefined)
    expect(subjectName({ stack: stack.replace('spec.ts', 'gone.ts') }, 'mustSatisfy')).to.equal(undefined)
    expect(subjectName({}, 'mustSatisfy')).to.equal(undefined)
  })

  it('is read once from a file, and again when the file has changed', () => {
    const file = join(folder, 'watched.ts')
    const nameAfter = (source: string, modified: number) => {
      const trace = traceTo(source, file)
      utimesSync(file, modified, modified)
      return subjectName(trace, 'mustSatisfy')
    }
    expect(nameAfter('mustSatisfy(first, block)', 1)).to.equal('first')
    expect(nameAfter('mustSatisfy(other, block)', 1)).to.equal('first')
    expect(nameAfter('mustSatisfy(other, block)', 2)).to.equal('other')
    expect(nameAfter('mustSatisfy(longer, block)', 2)).to.equal('longer')
  })

  it("is read past a test's stub of the file system", () => {
    const trace = traceTo('mustSatisfy(user, block)')
    const stub = sinon.stub(require('node:fs'), 'readFileSync').returns('stubbed')
    try {
      expect(subjectName(trace, 'mustSatisfy')).to.equal('user')
    } finally {
      stub.restore()
    }
  })

  it('reaches the report from a call with type arguments and a cast', () => {
    const user = { age: 3 }
    const [failure] = failuresOf<any>(user as unknown as Record<string, number>, it => it.property('age').isEqualTo(4))
    expect(failure.message).to.match(/^user\.age should/)
  })

  it('is the whole condition for must', () => {
    expect(conditionText(traceTo('must(a<b)'))).to.equal('a<b')
    expect(conditionText(traceTo('must(\n  a &&\n  b!,\n)'))).to.equal('a && b!')
    expect(conditionText(traceTo(`must(${'a'.repeat(301)})`))).to.equal(undefined)
  })
})
