import { AssertionError, expect } from 'chai'
import { expect as jestExpect, JestAssertionError } from 'expect'
import * as library from '../../lib'
import { read, rowsOf } from './pages'

class Point {
  constructor(readonly x: number) {}
}

class Secret {
  readonly #value: number
  constructor(value: number) {
    this.#value = value
  }
}

const throwing = (error: Error) => () => {
  throw error
}

/** What the rows under each heading are tried on. */
const subjects: Record<string, () => unknown[]> = {
  'Any value': () => [1, 2, 0, '', 'a', true, false, null, undefined, { a: 1 }, { a: 2 }, [], new Date(0)],
  Numbers: () => [0, 0.99, 1, 1.004, 1.006, 2, 3, NaN, Infinity],
  Text: () => ['', 'a', 'abc', 'cba', 'ABC'],
  Arrays: () => [[], [1], [1, 2], [2, 1], [1, 2, 2], [1, 2, 3], [3], [{ a: 1 }], [{ a: 2 }]],
  Objects: () => [{}, { a: 1 }, { a: '1' }, { a: undefined }, { a: 1, b: { c: 2, d: 3 } }, { b: { c: 3 } }],
  Functions: () => [() => 1, throwing(new RangeError('too far')), throwing(new TypeError('too near'))],
  Promises: () => [1, 2, new RangeError('far'), new TypeError('near')].map(settled),
}

function settled(value: unknown) {
  const promise = value instanceof Error ? Promise.reject(value) : Promise.resolve(value)
  promise.catch(() => {})
  return promise
}

function evaluate(code: string, names: Record<string, unknown> = {}) {
  const scope = { ...library, Point, Secret, ...names }
  return new Function(...Object.keys(scope), `return (${code})`)(...Object.values(scope))
}

const unquoted = (cell: string) => cell.slice(1, -1)

const calls: Record<string, (code: string, subject: unknown) => unknown> = {
  chai: (code, subject) => evaluate(`expect(subject)${code}`, { expect, subject }),
  Jest: (code, subject) => evaluate(`expect(subject)${code}`, { expect: jestExpect, subject }),
  'must-satisfy': (code, subject) => evaluate(`mustSatisfy(subject, it => ${code})`, { subject }),
}

async function verdict(title: string, cell: string, subject: unknown) {
  try {
    const result = calls[title](unquoted(cell), subject)
    if (result instanceof Promise) await result
    return 'passes'
  } catch (error) {
    if (error instanceof library.UsageError) return '`UsageError`'
    if ([AssertionError, JestAssertionError, library.AssertionError].some(type => error instanceof type)) return 'fails'
    throw error
  }
}

describe('the tables for coming from chai and Jest', () => {
  const rows = rowsOf(read('docs/migrating.md'))

  it('are found', () => {
    expect(rows.map(({ headings }) => headings[2])).to.include.members([
      ...Object.keys(subjects),
      'From chai',
      'From Jest',
    ])
  })

  for (const { headings, titles, cells } of rows.filter(row => row.titles[0] !== 'Subject')) {
    it(`${cells.filter(Boolean).join(' agrees with ')}`, async () => {
      const verdicts = (column: number) =>
        Promise.all(subjects[headings[2]]().map(subject => verdict(titles[column], cells[column], subject)))
      const ours = await verdicts(cells.length - 1)
      expect(ours).to.include.members(['passes', 'fails'])
      for (const [column, cell] of cells.slice(0, -1).entries()) {
        if (cell !== '') expect(await verdicts(column), titles[column]).to.eql(ours)
      }
    })
  }

  for (const { titles, cells } of rows.filter(row => row.titles[0] === 'Subject')) {
    const [subject, theirs, theirVerdict, ours, ourVerdict] = cells

    it(`on ${subject}, ${theirs} differs from ${ours}`, async () => {
      expect(await verdict(titles[1], theirs, evaluate(unquoted(subject))), titles[1]).to.equal(theirVerdict)
      expect(await verdict(titles[3], ours, evaluate(unquoted(subject))), titles[3]).to.equal(ourVerdict)
      expect(ourVerdict).not.to.equal(theirVerdict)
    })
  }
})
