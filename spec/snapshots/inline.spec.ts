import { chmodSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, symlinkSync, lstatSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import fc from 'fast-check'
import { AssertionError, UsageError } from '../../lib'
import { rejectionOf, thrownBy } from '../support/verdicts'
import { CI, forgetRun, Spec, UPDATE } from './support'

const EMPTY = 'assertThat(x).matchesSnapshot()'
const ONE = 'assertThat(x).matchesSnapshot(`1`)'

/** The message of a run that fails, and leaves the spec as it was. */
function failureOf(spec: Spec, run: () => unknown): string {
  const before = spec.read()
  const error = thrownBy(run)
  expect(error, error.stack).to.be.instanceOf(AssertionError)
  expect(spec.read()).to.equal(before)
  return error.message
}

describe('matchesSnapshot', () => {
  it('writes a missing snapshot, which then holds for that value alone', () => {
    const spec = new Spec(`mustSatisfy(x, it => {\n  it.matchesSnapshot()\n})\n`)
    spec.run({ id: 7 })
    expect(spec.read()).to.equal(
      'mustSatisfy(x, it => {\n  it.matchesSnapshot(`\n    {\n      "id": 7,\n    }\n  `)\n})\n',
    )
    spec.run({ id: 7 }, CI)
    expect(failureOf(spec, () => spec.run({ id: 8 }))).to.include('x should match its snapshot, but differs at line 2')
    expect(readdirSync(spec.folder)).to.deep.equal(['a.spec.js'])
  })

  it('takes null and undefined, and lets the chain go on', () => {
    for (const value of [null, undefined]) {
      const spec = new Spec(`${EMPTY}.is(Nullish)`)
      spec.run(value)
      expect(spec.read()).to.equal(`assertThat(x).matchesSnapshot(\`${value}\`).is(Nullish)`)
    }
  })

  it('shows the difference, and says how to update', () => {
    const short = new Spec(ONE)
    expect(failureOf(short, () => short.run(2))).to.match(/expected: .?1.?\n +actual: +.?2.?\n.*UPDATE_SNAPSHOTS=1/)
    const long = new Spec(EMPTY)
    long.run([10, 20, 30])
    expect(failureOf(long, () => long.run([10, 21, 30]))).to.match(/- 3 .*21,.*\n +\+ 3 .*20,[^]*UPDATE_SNAPSHOTS=1/)
  })

  it('rewrites a snapshot that differs when asked to, whatever its quotes', () => {
    for (const literal of ['`1`', "'1'", '"1"', "''"]) {
      const spec = new Spec(`assertThat(x).matchesSnapshot(/* a */ ${literal}, /* b */)`)
      spec.run(2, UPDATE)
      expect(spec.read()).to.equal('assertThat(x).matchesSnapshot(/* a */ `2`, /* b */)')
    }
  })

  it('leaves a snapshot that holds as it is written, also when updating', () => {
    for (const source of ["assertThat(x).matchesSnapshot('1')", 'assertThat(x).matchesSnapshot(String(1))']) {
      const spec = new Spec(source)
      spec.run(1, UPDATE)
      expect(spec.read()).to.equal(source)
    }
  })

  it('fails and writes nothing in CI, even when asked to update', () => {
    const [missing, differing] = [new Spec(EMPTY), new Spec(ONE)]
    for (const settings of [CI, { CI: '1', ...UPDATE }]) {
      expect(failureOf(missing, () => missing.run(2, settings))).to.match(/there is none yet\n.*while CI is set/)
    }
    expect(failureOf(differing, () => differing.run(2, CI))).to.include('locally with UPDATE_SNAPSHOTS=1')
    expect(failureOf(differing, () => differing.run(2, { ...CI, ...UPDATE }))).to.include('while CI is set')
  })

  it('takes false, 0 and nothing for a variable that is not set', () => {
    for (const off of ['', '0', 'false']) {
      const spec = new Spec(EMPTY)
      spec.run(1, { CI: off })
      failureOf(spec, () => spec.run(2, { UPDATE_SNAPSHOTS: off }))
    }
  })

  describe('with several calls in a file', () => {
    const calls = [0, 1, 2, 3, 4].map(index => `() => assertThat(x[${index}]).matchesSnapshot(),`)
    const source = `return [\n${calls.join('\n')}\n]`
    const values = [[1], 2, { a: [3] }, 'four\n4', []]

    it('writes each into its own call in any order, as the lines move down and up', () => {
      const orders = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 })
      const property = fc.property(orders, order => {
        const spec = new Spec(source)
        const runAll = (subjects: unknown[], settings?: object) => {
          const tests = spec.run(subjects)
          const inOrder = new Spec('x()').load()
          for (const index of order) inOrder(tests[index], settings)
        }
        runAll(values)
        runAll(values, CI)
        runAll(values.toReversed(), UPDATE)
        runAll(values.toReversed(), CI)
      })
      fc.assert(property, { seed: 1, numRuns: 6 })
    })

    it('tells calls on one line, and in one chain, apart', () => {
      const spec = new Spec(`${EMPTY}.at(0).matchesSnapshot(); assertThat(3)?.matchesSnapshot()`)
      spec.run([2])
      expect(spec.read()).to.equal(
        'assertThat(x).matchesSnapshot(`\n  [\n    2,\n  ]\n`).at(0).matchesSnapshot(`2`); assertThat(3)?.matchesSnapshot(`3`)',
      )
    })

    it('finds a call in a file that was loaded again after a write', () => {
      const spec = new Spec(source)
      const inOrder = new Spec('x()').load()
      const first = spec.run(values)
      inOrder(first[0])
      const second = spec.load()(values)
      for (const test of [second[2], first[1], second[4], first[3]]) inOrder(test)
      for (const test of spec.run(values)) inOrder(test, CI)
    })

    it('parses the file once, however many it writes', () => {
      const spec = new Spec(Array.from({ length: 20 }, (_, n) => `assertThat([${n}]).matchesSnapshot()`).join('\n'))
      const parser = require('@babel/parser')
      const { parse } = parser
      let parses = 0
      parser.parse = (...args: unknown[]) => (parses++, parse(...args))
      try {
        spec.run()
      } finally {
        parser.parse = parse
      }
      expect(parses).to.equal(1)
      spec.run(undefined, CI)
    })

    it('still names the subject of a failure below what it wrote', () => {
      const spec = new Spec(`const first = 1, second = 2\n${EMPTY}\n\n\n\nassertThat(second).is(Odd)`)
      expect(thrownBy(() => spec.run([1])).message).to.match(/^second should be odd/)
    })

    it('never gives such a failure the name of a subject that has moved into its line', () => {
      const spec = new Spec(`const a = 1, b = 2\n${EMPTY}\nassertThat(a).is(Odd)\n\n\n\nassertThat(b).is(Odd)`)
      expect(thrownBy(() => spec.run([1])).message).to.match(/^the value should be odd/)
    })
  })

  describe('when one call is reached twice', () => {
    const loop = (argument: string) => new Spec(`for (const each of x) assertThat(each).matchesSnapshot(${argument})`)

    it('holds for the same value', () => {
      const spec = loop('')
      spec.run([[1], [1]])
      spec.run([[2], [2]], UPDATE)
      spec.run([[2]], CI)
    })

    it('fails for another value, and keeps the first', () => {
      const runs: [string, number[], object][] = [
        ['', [1, 2], {}],
        ['`1`', [1, 2], UPDATE],
        ['`2`', [1, 2], UPDATE],
        ['`3`', [1, 2], UPDATE],
      ]
      for (const [argument, values, settings] of runs) {
        const spec = loop(argument)
        expect(thrownBy(() => spec.run(values, settings)).message).to.include('already reached the snapshot')
        expect(spec.read()).to.include('matchesSnapshot(`1`)')
      }
    })

    it('compares with what another process has written meanwhile', () => {
      const spec = new Spec(EMPTY)
      const loaded = spec.load()
      spec.run(1)
      forgetRun()
      loaded(1)
      expect(failureOf(spec, () => loaded(2))).to.include('already reached the snapshot')
    })

    it('writes again after the argument has been removed in watch mode', () => {
      const spec = new Spec(EMPTY)
      spec.run(1)
      spec.write(EMPTY)
      spec.load()(2)
      expect(spec.read()).to.include('`2`')
    })
  })

  describe('the source', () => {
    it('keeps any text as text', () => {
      const pieces = [
        '`',
        '${',
        '${x}',
        '\\',
        '\\n',
        '\\u',
        '$',
        '"',
        '\n',
        ' ',
        '\t',
        '\0',
        '\x1b',
        '\u2028',
        '\ud800',
        '😀',
        '*/',
        '$&',
        'a',
      ]
      const property = fc.property(fc.string({ unit: fc.constantFrom(...pieces) }), text => {
        const spec = new Spec(`  ${EMPTY}`)
        spec.run(text)
        expect(spec.read()).not.to.match(/[ \t]\n|[^\P{Cc}\n\t]|\u2028|\ufffd/u)
        spec.run(text, CI)
        failureOf(spec, () => spec.run(`${text} `, CI))
      })
      fc.assert(property, { seed: 2, numRuns: 40 })
    })

    it('keeps its byte-order mark, line ends, tabs and comments', () => {
      const spec = new Spec(
        `\ufeff${EMPTY}\r\n\tassertThat([])\r\n\t\t.matchesSnapshot( // é\r\n)\r\n\tassertThat([1]).matchesSnapshot()`,
      )
      spec.run(1)
      expect(spec.read()).to.equal(
        `\ufeff${ONE}\r\n\tassertThat([])\r\n\t\t.matchesSnapshot( // é\r\n\`[]\`)\r\n` +
          '\tassertThat([1]).matchesSnapshot(`\r\n\t\t[\r\n\t\t  1,\r\n\t\t]\r\n\t`)',
      )
      spec.run(1, CI)
    })

    it('may be TypeScript, JSX or Flow', () => {
      const tails = [
        'const a = <T,>(b: T) => <number>b satisfies 1',
        '@a export class B { @c accessor d = <p>`</p> }',
        'type A = {| b: ?1 |}',
        "import defer * as c from './c.js'",
      ]
      for (const tail of tails) {
        const spec = new Spec(`${EMPTY}\n${tail}`)
        spec.load(EMPTY)(1)
        expect(spec.read()).to.equal(`${ONE}\n${tail}`)
      }
    })

    it('keeps its permissions, and stays a link if it is one', () => {
      const spec = new Spec(EMPTY)
      const target = join(spec.folder, 'target.js')
      renameSync(spec.file, target)
      symlinkSync(target, spec.file)
      chmodSync(target, 0o750)
      spec.run(1)
      expect([spec.read('target.js'), statSync(target).mode & 0o777]).to.deep.equal([ONE, 0o750])
      expect(lstatSync(spec.file).isSymbolicLink()).to.equal(true)
    })

    it('is written although a killed process has left its lock', () => {
      const spec = new Spec(EMPTY, { '.a.spec.js.must-satisfy-lock/.must-satisfy-1-0.tmp': 'assertTh' })
      const { wait } = Atomics
      Atomics.wait = () => 'timed-out'
      try {
        spec.run(1)
      } finally {
        Atomics.wait = wait
      }
      expect([spec.read(), readdirSync(spec.folder)]).to.deep.equal([ONE, ['a.spec.js']])
    })

    it('may be formatted anew', () => {
      const spec = new Spec(EMPTY)
      const value = { a: [1, 'b\n\n  c'] }
      spec.run(value)
      const written = spec.read()
      const changes = [
        written.replaceAll('\n', '\r\n'),
        written.replace(/^/gm, '\t\t'),
        written.replace(/^ {2}/gm, ''),
        written.replace(/^ {4}(?="a|\])/gm, '\t\t').replace(/^ {6}/gm, '\t\t\t'),
      ]
      for (const change of changes) new Spec(change).run(value, CI)
      failureOf(spec, () => spec.run({ a: [1, 'b\n\n   c'] }))
      failureOf(spec, () => spec.run({ a: [1, 'b\n\nc'] }))
    })
  })

  describe('fails with the reason, and writes nothing', () => {
    it('for a file that is read-only', () => {
      const spec = new Spec(EMPTY)
      chmodSync(spec.file, 0o444)
      expect(failureOf(spec, () => spec.run(1))).to.include('the file is read-only')
      expect(readdirSync(spec.folder)).to.deep.equal(['a.spec.js'])
    })

    it('for an argument that is code', () => {
      for (const argument of ['String(1)', '`${1}`', 'undefined']) {
        const spec = new Spec(`assertThat(x).matchesSnapshot(${argument})`)
        expect(failureOf(spec, () => spec.run(2, UPDATE))).to.include('not a plain literal')
      }
    })

    it('for a file that is not UTF-8, or does not parse', () => {
      const latin = new Spec(Buffer.from(`${EMPTY} // café`, 'latin1'))
      expect(failureOf(latin, () => latin.run(1))).to.include('not valid UTF-8')
      const broken = new Spec(`${EMPTY}\n}{`)
      expect(failureOf(broken, () => broken.load(EMPTY)(1))).to.match(/does not parse: .*\(2:0\)/)
    })

    it('for a call that is not where the stack says', () => {
      const moved = new Spec(`\n${EMPTY}`)
      expect(failureOf(moved, () => moved.load(EMPTY)(1))).to.include('not where the stack says')
      const emptied = new Spec(EMPTY)
      expect(failureOf(emptied, () => emptied.load(ONE)(2, UPDATE))).to.include('not where the stack says')
      const evaluated = new Spec(`eval('${EMPTY}')`)
      expect(failureOf(evaluated, () => evaluated.run(1))).to.include('not where the stack says')
    })

    it('for a file that is gone, or cannot be read', () => {
      const spec = new Spec(EMPTY)
      const loaded = spec.load()
      rmSync(spec.file)
      expect(thrownBy(() => loaded(1)).message).to.include('not where the stack says')
      mkdirSync(spec.file)
      expect(thrownBy(() => loaded(1)).message).to.include('EISDIR')
    })
  })
})

describe('a snapshot', () => {
  const checks = ['matchesSnapshot()', 'matchesSnapshot(`1`)', "matchesSnapshotFile('a.txt')"]

  function expectRefusal(spec: Spec, source: string, error: Error) {
    expect(error, source).to.be.instanceOf(UsageError)
    expect(error.message).to.include('cannot be negated')
    expect([spec.read(), readdirSync(spec.folder)]).to.deep.equal([source, ['a.spec.js']])
  }

  it('is refused under a negation, and in a block that only tries a value', () => {
    const places = [
      'assertThat(1).not.$',
      'mustSatisfy(1, it => it.not.all(n => n.$))',
      'assertThat([1]).some(n => n.$)',
      'assertThat([1]).none(n => n.$)',
      'assertThat([1]).some(n => assertThat(n.content).$)',
      'assertThat(1).any([n => n.$, n => n.is(Odd)])',
      'assertThat([1]).isEqualTo([satisfying(n => n.$)])',
    ]
    for (const source of places.flatMap(place => checks.map(check => place.replace('$', check)))) {
      const spec = new Spec(source)
      expectRefusal(
        spec,
        source,
        thrownBy(() => spec.run(undefined, UPDATE)),
      )
    }
  })

  it('is refused in eventually', async () => {
    const source = 'return assertThat(() => 1).eventually(n => n.matchesSnapshot(`1`))'
    const spec = new Spec(source)
    expectRefusal(spec, source, await rejectionOf(spec.run()))
  })

  it('is not written on a chain that has failed', () => {
    const spec = new Spec('mustSatisfy(1, it => it.is(Even).matchesSnapshot())')
    failureOf(spec, () => spec.run())
  })

  it('refuses arguments of the wrong kind', () => {
    const advice = {
      'matchesSnapshot({ id: 1 })': /^matchesSnapshot needs the text of a snapshot/,
      "matchesSnapshot('1', 'a hint')": /no name and no matchers/,
      'matchesSnapshotFile()': /^matchesSnapshotFile needs the path of a file/,
      "matchesSnapshotFile('')": /needs the path of a file/,
      "matchesSnapshotFile('a/')": /needs the path of a file/,
      "matchesSnapshotFile('a', 'b')": /no name and no matchers/,
      "matchesSnapshotFile('a.spec.js')": /other than the spec/,
    }
    for (const [call, message] of Object.entries(advice)) {
      expect(() => new Spec(`assertThat(1).${call}`).run(1, UPDATE)).to.throw(UsageError, message)
    }
  })
})
