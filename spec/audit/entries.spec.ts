import { expect } from 'chai'
import { transformSync } from 'esbuild'
import { listingOf } from './support'

/** The lines that end in `// <words>` are listed, with those words in their message, and no others. */
function lists(name: string, source: string) {
  it(name, async () => {
    const { entries, problems } = await listingOf({ 'a.test.js': `assertThat(1).isEqualTo(1)\n${source}` })
    const marked = source.split('\n').flatMap((text, index) => {
      const words = /\/\/ <(.+)>$/.exec(text)?.[1]
      return words === undefined ? [] : [{ line: index + 2, words }]
    })
    expect(problems).to.deep.equal([])
    expect(entries.map((entry: any) => entry.line)).to.deep.equal(marked.map(({ line }) => line))
    marked.forEach(({ words }, index) => expect(entries[index].message).to.contain(words))
  })
}

describe("audit's entries", () => {
  lists(
    'name the checks that never ran, and the likely cause',
    `it('calls back', () => { ({ on() {} }).on(n => assertThat(n).isEqualTo(1)) }) // <callback>
    it('loops', () => {
      for (const n of []) assertThat(n).is(Positive) // <loop>
      ;[].forEach(n => mustSatisfy(n, it => it.is(Positive))) // <loop>
      for (const n of [1]) assertThat(n).is(Positive)
    })
    it('catches', () => { try {} catch (error) { assertThat(error).hasMessage('x') } }) // <catch>
    it('returns', () => {
      if (Date.now()) return
      require('must-satisfy').must(1 < 2) // <returned>
    })
    it('branches', () => {
      if (Date.now()) assertThat(1).is(Odd)
      else assertThat(2).is(Even) // <branch>
      Date.now() ? assertThat(1).is(Odd) : assertThat(3).is(Odd) // <branch>
    })
    function unused(n) { assertThat(n).not.is(Zero) } // <function>
    const unusedToo = n => assertThat(n).is(Zero) // <function>`,
  )

  lists(
    'find the checks of blocks and of stored contexts',
    `const isAdult = it => {
      it.isGreaterThan(17)
      if (it.content > 99) it.isLessThan(120) // <branch>
    }
    function isNamed(it) {
      const name = it.property('name')
      name.isNot(Empty)
      if (name.content.startsWith('x')) name.hasLength(2) // <branch>
    }
    mustSatisfy({ age: 30, name: 'Ada' }, it => {
      it.property('age', isAdult)
      it.all(isNamed)
      it.has(user => user.name.includes('A') || user.name.includes('B'))
    })
    const total = assertThat(3)
    total.is(Odd)
    if (!total) total.is(Even) // <branch>
    const later = async () => (await assertThat(Promise.resolve(1)).resolves()).is(Odd).then(() => 1) // <function>`,
  )

  lists(
    'name only the outer of two checks',
    `if (!Date.now()) assertThat([1]).each(n => { // <branch>
      n.is(Odd)
    })`,
  )

  lists(
    'leave out what is not meant to run',
    `try {} catch { assertThat(1).fail('no error is expected') }
    if (!Date.now()) assertThat(false).isEqualTo(true)
    if (!Date.now()) assertThat('no route matched').is(Truthy)
    if (!Date.now()) assertThat(0).is(Truthy)
    assertThat([]).none(n => n.is(Zero))
    assertThat(1).any([n => n.is(Odd), n => n.is(Even)])
    const must = () => {}
    if (!Date.now()) must(1 < 2)`,
  )

  lists(
    'leave out guards against errors, and callbacks that a count leaves out',
    `const on = () => {}
    on(err => { assertThat(!err).is(Truthy) })
    on(error => assertThat(error).is(Nullish))
    try {} catch (e) { assertThat(e).is(Undefined) }
    on(error => assertThat(error).is(Truthy)) // <callback>
    on(error => {
      assertThat(error).is(Null) // <callback>
      on()
    })
    it('counts', t => {
      t.plan?.(1)
      on(n => assertThat(n).is(Odd))
      if (on) assertThat(1).is(Odd)
      else assertThat(2).is(Even) // <branch>
    })`,
  )

  lists(
    'take neither a path for a marker, nor a helper that pages for a skipped test',
    `const secondPage = query => query.skip(10)
    class Cursor { next() { this.skip(1) } }
    it('a', () => {
      ;[].forEach(query => query.skip(10))
      if (!Date.now()) assertThat('out.txt').asFile().contains('done') // <branch>
      for (const n of []) assertThat(n).is(Odd) // <loop>
    })`,
  )

  lists(
    'leave out skipped tests, and helpers that only they use',
    `function helper() { assertThat(1).is(Odd); if (!helper) helper() }
    const viaHelper = () => helper()
    it.skip('a', () => { viaHelper(); assertThat(1).is(Odd) })
    xit('b', () => assertThat(1).is(Odd))
    describe.skip('c', () => { it('d', () => assertThat(1).is(Odd)) })
    it('e', { skip: true }, () => assertThat(1).is(Odd))
    it('f', function () { assertThat(1).is(Odd); this.skip(); assertThat(1).is(Odd) })
    it('g', ({ skip }) => { skip(); assertThat(1).is(Odd) })
    it.skipIf(true)('h', () => assertThat(1).is(Odd))
    const maybe = Date.now() ? it.skip : it
    maybe('i', () => assertThat(1).is(Odd))
    if (process.platform === 'plan9') it('j', () => assertThat(1).is(Odd))
    it.skipIf(false)('k', () => {
      assertThat(1).is(Odd)
      for (const n of []) assertThat(n).is(Odd) // <loop>
    })
    const query = { skip() {} }
    it('l', () => { query.skip(10); for (const n of []) assertThat(n).is(Odd) }) // <loop>
    describe('m', () => {
      before(function () { this.skip() })
      it('n', () => assertThat(1).is(Odd))
    })`,
  )

  lists(
    'name weak checks, unless their source clears them',
    `const row = {}
    assertThat(row.name).isEqualTo(row.nmae) // <undefined with undefined>
    assertThat(row.name).isEqualTo(undefined)
    assertThat(row.name).isEqualTo(void 0)
    assertThat(undefined).isEqualTo(row.name)
    assertThat(() => totl()).throws(Anything) // <ReferenceError>
    assertThat(() => totl()).throws(Anything).hasMessage(/totl/)
    const thrown = assertThat(() => totl()).throws(Anything)
    thrown.hasMessage(/totl/)
    const untyped = it => {
      it.isCloseTo(0.3, 2) // <isCloseTo allows>
      it.property('x').isEqualTo(undefined)
    }
    mustSatisfy(1, it => untyped(it))`,
  )

  it('are silenced one at a time by a comment that gives a reason', async () => {
    const { entries, silenced } = await listingOf({
      'a.test.js': `assertThat(1).is(Odd)
      if (!Date.now()) {
        // audit-ok: only on Windows
        assertThat(1).is(Odd)
        assertThat(2).is(Odd)
        assertThat(3).is(Odd) // audit-ok: so is this
        assertThat(4).is(Odd)
        assertThat(5)
          .is(Odd) /* audit-ok: and this */
        assertThat(6).is(Odd) // audit-ok:
      }`,
    })
    expect(entries.map((entry: any) => entry.source)).to.deep.equal([2, 4, 6].map(n => `assertThat(${n}).is(Odd)`))
    expect(silenced).to.equal(3)
  })

  it('include a file that was loaded and ran no check, and no file that was not loaded', async () => {
    const idle = 'setTimeout(() => assertThat(1).is(Odd), 9000).unref()'
    const { entries } = await listingOf({
      'a.test.js': "require('./b.test'); require('./plain'); assertThat(1).is(Odd)",
      'b.test.js': idle,
      'c.test.js': idle,
      'plain.js': '',
    })
    expect(entries.map((entry: any) => entry.file)).to.deep.equal(['b.test.js'])
  })

  const TYPESCRIPT = `import { type Context, assertThat as that, Odd } from 'must-satisfy'
    interface Row {
      id: number
    }
    function isOdd(it: Context<number>) {
      it.is(Odd)
      if (it.content > 1) it!.isLessThan(9)
    }
    isOdd(that(1))
    for (const row of [] as Row[]) that(row.id)
      .is(Odd)`

  for (const flags of [[], ['--enable-source-maps']]) {
    it(`point into the source of a compiled file: node ${flags}`, async () => {
      const { code, map } = transformSync(TYPESCRIPT, {
        loader: 'ts',
        format: 'cjs',
        sourcemap: true,
        sourcefile: '../a.ts',
      })
      const { entries } = await listingOf({
        'run.js': `process.setSourceMapsEnabled(${flags.length > 0}); require('./out/a.js')`,
        'out/a.js': `${code}//# source${''}MappingURL=a.js.map`,
        'out/a.js.map': map,
        'a.ts': TYPESCRIPT,
      })
      expect(entries.map(({ file, line, column, source }: any) => [file, line, column, source])).to.deep.equal([
        ['a.ts', 7, 27, 'it!.isLessThan(9)'],
        ['a.ts', 10, 36, 'that(row.id).is(Odd)'],
      ])
    })
  }

  describe('of a narrowed run', () => {
    const tests = `it('a', () => { assertThat(1).is(Odd); for (const n of []) assertThat(n).is(Odd) })
      it('b', () => { for (const n of []) assertThat(n).is(Odd) })`

    it('leave out idle tests after only, and say so', async () => {
      const { entries, notes } = await listingOf({ 'a.test.js': tests.replace('it(', 'it.only(') })
      expect(entries.map((entry: any) => entry.line)).to.deep.equal([1])
      expect(notes[0]).to.contain('narrowed by an only in a.test.js')
    })

    it('leave out idle tests after a filter by name', async () => {
      const { entries, notes } = await listingOf({ 'a.test.js': tests }, '--grep', 'a')
      expect(entries.map((entry: any) => entry.line)).to.deep.equal([1])
      expect(notes[0]).to.contain('narrowed by --grep')
    })
  })

  it('name the snapshot files that nothing read, in folders from which something was read', async () => {
    const { entries } = await listingOf({
      'a.test.js': `require('must-satisfy/snapshots')
        assertThat('a').matchesSnapshotFile(__dirname + '/snapshots/cart/used.txt')
        assertThat('a').matchesSnapshotFile(__dirname + '/golden/used.txt')`,
      'snapshots/cart/used.txt': 'a',
      'snapshots/cart/old.txt': 'b',
      'snapshots/older.txt': 'b',
      'snapshots/.gitattributes': '',
      'golden/used.txt': 'a',
      'golden/other.txt': 'b',
      'other/snapshots/old.txt': 'b',
    })
    expect(entries.map(({ kind, file }: any) => [kind, file])).to.deep.equal([
      ['unread-snapshot', 'snapshots/cart/old.txt'],
      ['unread-snapshot', 'snapshots/older.txt'],
    ])
  })
})
