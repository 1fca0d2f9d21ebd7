import { expect } from 'chai'
import { RECORDER } from '../../../lib/diagrams/runtime/protocol'
import { execute, HEADER, print, recordingsOf, transformed } from '../harness'

const lastRows = (calls: { recording: any }[]) => calls.map(({ recording }) => recording.diagram(print).at(-1))

describe('a recording', () => {
  it('lists the operands of each === that came out false', () => {
    const [recording] = recordingsOf('must(a === a && (a.text) === "x" || a === { b: 1 } || a == 1 || 1 || a === 2)', {
      a: { text: 'y' },
    })
    expect(recording.mismatches).to.have.deep.members([
      { source: '(a.text) === "x"', left: 'y', right: 'x' },
      { source: 'a === { b: 1 }', left: { text: 'y' }, right: { b: 1 } },
    ])
  })

  it('belongs to one evaluation when a function calls itself from within the expression', () => {
    const code = 'function down(n) { must(n + (n && down(n - 1))); return 0 } down(2)'
    const rows = lastRows(execute(transformed(HEADER + code)).calls)
    expect(rows.map(row => row[0])).to.deep.equal(['0', '1', '2'])
  })

  it('belongs to one evaluation when several are suspended in the expression', async () => {
    const code = 'return Promise.all([1, 2].map(async n => must(n === await 0)))'
    const { calls, result } = execute(transformed(HEADER + code))
    await result
    expect(calls.map(({ recording }) => recording.mismatches[0].left)).to.deep.equal([1, 2])
  })

  it('starts empty each time round a loop', () => {
    const [, second] = recordingsOf('for (const n of [1, 0]) must(n && n)')
    expect(second.diagram(print)).to.deep.equal(['n && n', '| |', '0 0'])
  })

  it('is that of the outermost call of a predicate that calls itself', () => {
    const [recording] = recordingsOf('it(2).has(function down(n) { return n === (n && down(n - 1)) })')
    expect(recording.mismatches[0].left).to.equal(2)
  })
})

describe("a predicate that is passed to someone else's has", () => {
  const code = 'return [other.has(function named(a, b) { return this }), other.has(x => x), new Set().has(() => 1)]'
  const run = () => execute(transformed(HEADER + code), { other: { has: (value: unknown) => value } }).result

  it('keeps its name, length, keys and this', () => {
    const [named, arrow, isInSet] = run()
    expect([named.name, named.length, arrow.name, arrow.length, isInSet]).to.deep.equal(['named', 2, '', 1, false])
    expect(Reflect.ownKeys({ ...arrow })).to.be.empty
    expect(named.call(Math)).to.equal(Math)
  })

  it('has no recording until it is called', () => {
    expect(run()[1][Symbol.for('must-satisfy.recording')]()).to.equal(undefined)
  })
})

describe('the recorder', () => {
  it('is a global that leak detection does not see', () => {
    expect(globalThis).to.have.ownPropertyDescriptor(RECORDER).that.includes({ enumerable: false })
  })
})
