import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { link } from '../lib/linker'

describe('the linker', () => {
  let folder: string
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), "it's a part "))))
  afterEach(() => rmSync(folder, { recursive: true, force: true }))

  function part(name: string, modules: string[], body: string) {
    const file = join(folder, `${name}.cjs`)
    writeFileSync(file, `module.exports = (function (use) {\n${body}\n})\n`)
    return { modules, file, require: () => expect.fail('the file was required') }
  }
  const linked = (...parts): any => link(use => ({ index: { use, runs: [] } }), parts).index

  it('runs a part once, when an export is first read, and only that part', () => {
    const { use, runs } = linked(
      part('one', ['a', 'b'], "use('index').runs.push('one'); return { a: { x: 1 }, b: { y: 2 } }"),
      part('two', ['c'], "use('index').runs.push('two'); return { c: { z: 3 } }"),
    )
    const [a, b] = [use('a'), use('b')]
    expect(runs).to.eql([])
    expect([b.y, a.x, a.x, a.absent]).to.eql([2, 1, 1, undefined])
    expect(runs).to.eql(['one'])
  })

  it('lets parts use each other', () => {
    const { use } = linked(
      part('one', ['a'], "const b = use('b'); return { a: { base: 2, twice: () => b.sum() * 2 } }"),
      part('two', ['b'], "const { base } = use('a'); return { b: { sum: () => base + 1 } }"),
    )
    expect(use('a').twice()).to.equal(6)
  })

  it('needs the file no longer once it has linked', () => {
    const { use } = linked(part('one', ['a'], 'return { a: { x: 1 } }'))
    rmSync(folder, { recursive: true })
    expect(use('a').x).to.equal(1)
  })

  it('gives stack frames the file and its lines', () => {
    const one = part('one', ['a'], 'return { a: { stack: () => new Error().stack } }')
    const url = pathToFileURL(one.file).href.replace("'", '%27')
    const [, frame] = linked(one).use('a').stack().split('\n')
    expect(frame).to.include(`${url}:2:`)
  })

  it('tries a part again after it has thrown', () => {
    const body = "if (use('index').runs.push(0) === 1) throw new RangeError('deep'); return { a: { x: 1 } }"
    const { use } = linked(part('one', ['a'], body))
    expect(() => use('a').x).to.throw(RangeError, 'deep')
    expect(use('a').x).to.equal(1)
  })

  it('passes on the error of a damaged file', () => {
    expect(() => linked(part('one', ['a'], 'return {')).use('a').x).to.throw(SyntaxError)
  })

  for (const file of [undefined, '/no/such/folder/one.cjs']) {
    it(`requires a part whose file is ${file}`, () => {
      const { use } = linked({ modules: ['a'], file, require: () => () => ({ a: { x: 1 } }) })
      expect(use('a').x).to.equal(1)
    })
  }
})
