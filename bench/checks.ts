import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { expect as chai } from 'chai'
import { expect as earl } from 'earl'
import { expect as jest } from 'expect'
import { circularDeepEqual } from 'fast-equals'
import { do_not_optimize, measure } from 'mitata'
import { assertThat, mustSatisfy } from 'must-satisfy'
import { scratch, write } from '../spec/consumers/support/project'
import { tool } from '../spec/consumers/support/tools'
import { deepRecord, many, messageOf, record, type Row, sameRecord, shuffled } from './records'
import { type Comparison, type Library, type Timings } from './table'
import { fromRounds } from './turns'

const MIN_ROUNDS = 5
const MIN_MILLISECONDS = 12_000

export type Contenders<Args extends unknown[]> = Partial<Record<Library, (...args: Args) => unknown>>

/** The libraries take short turns. Each call gets the next of the inputs. */
export async function race<Args extends [unknown, unknown]>(
  inputs: Args[],
  contenders: Contenders<Args>,
): Promise<Timings> {
  const rounds: Timings[] = []
  const start = performance.now()
  while (rounds.length < MIN_ROUNDS || performance.now() - start < MIN_MILLISECONDS) {
    const round: Timings = {}
    for (const name of Object.keys(contenders) as Library[]) {
      const run = contenders[name] as (a: unknown, b: unknown) => unknown
      let next = 0
      const once = (): void => {
        const input = inputs[next++ % inputs.length]
        do_not_optimize(run(input[0], input[1]))
      }
      round[name] = (await measure(once, { min_cpu_time: 100e6, min_samples: 1, warmup_samples: 1 })).p50
    }
    rounds.push(round)
  }
  return fromRounds(rounds)
}

const scalars: Contenders<[number, number]> = {
  'must-satisfy': (n, same) =>
    mustSatisfy(n, it => {
      it.isGreaterThan(6)
      it.isLessThan(2000)
      it.isEqualTo(same)
    }),
  chai: (n, same) => {
    chai(n).to.be.above(6)
    chai(n).to.be.below(2000)
    chai(n).to.equal(same)
  },
  expect: (n, same) => {
    jest(n).toBeGreaterThan(6)
    jest(n).toBeLessThan(2000)
    jest(n).toBe(same)
  },
  earl: (n, same) => {
    earl(n).toBeGreaterThan(6)
    earl(n).toBeLessThan(2000)
    earl(n).toEqual(same)
  },
  'node:assert': (n, same) => {
    assert.ok(n > 6)
    assert.ok(n < 2000)
    assert.equal(n, same)
  },
}

const oneLiners: Contenders<[number, number]> = {
  'must-satisfy': (n, same) => {
    assertThat(n).isGreaterThan(6)
    assertThat(n).isLessThan(2000)
    assertThat(n).isEqualTo(same)
  },
  chai: scalars.chai,
}

const numbers = many<[number, number]>(1000, n => [n + 7, n + 7])

const asserting: Contenders<[object, object]> = {
  'must-satisfy': (a, b) => mustSatisfy(a, it => it.isEqualTo(b)),
  chai: (a, b) => chai(a).to.deep.equal(b),
  expect: (a, b) => jest(a).toStrictEqual(b),
  earl: (a, b) => earl(a).toEqual(b),
  'node:assert': (a, b) => assert.deepEqual(a, b),
}

const equal: Contenders<[object, object]> = {
  ...asserting,
  'fast-equals': (a, b) => assert.ok(circularDeepEqual(a, b)),
}

const anyOrder: Contenders<[Row[], Row[]]> = {
  'must-satisfy': (a, b) => mustSatisfy(a, it => it.containsExactly(b)),
  chai: (a, b) => chai(a).to.have.deep.members(b),
  earl: (a, b) => earl(a).toEqualUnsorted(b),
  'node:assert': (a, b) => assert.deepEqual(new Set(a), new Set(b)),
}

function failing<Args extends unknown[]>(contenders: Contenders<Args>): Contenders<Args> {
  const entries = Object.entries(contenders)
  return Object.fromEntries(entries.map(([name, run]) => [name, (...args: Args) => messageOf(() => run(...args))]))
}

/** Three pairs of lists, which differ from each other. */
function lists(make: (index: number) => Row, change = (rows: Row[]): Row[] => rows): [Row[], Row[]][] {
  const rows = (pair: number): Row[] => many(1000, index => make(pair * 1000 + index))
  return many(3, pair => [rows(pair), change(rows(pair))])
}

const oneWrong = (rows: Row[]): Row[] => rows.with(900, { ...rows[900], address: { ...rows[900].address, zip: 'x' } })

const unordered = (work: string, make: (index: number) => Row): Comparison => ({
  work,
  measure: () => race(lists(make, shuffled), anyOrder),
  against: 'best',
})

/** A file for mocha, in which the two libraries take turns at a test of many calls. It prints each one's median. */
const loopSource = (ours: string, chai: string, calls: number, padding: number): string => `
const { assertThat } = require(${JSON.stringify(require.resolve('must-satisfy'))})
const { expect } = require(${JSON.stringify(require.resolve('chai'))})
${many(padding, line => `function other${line}(total) { assertThat(total).isEqualTo(${line}) }`).join('\n')}
const contenders = { 'must-satisfy': total => { ${ours} }, chai: total => { ${chai} } }
const rounds = { 'must-satisfy': [], chai: [] }
for (let round = 0; round < ${MIN_ROUNDS + 2}; round++) {
  for (const [name, run] of Object.entries(contenders)) {
    it(name, () => {
      const start = process.hrtime.bigint()
      for (let total = 0; total < ${calls}; total++) run(total)
      rounds[name].push(Number(process.hrtime.bigint() - start) / ${calls})
    })
  }
}
const median = times => times.sort((a, b) => a - b)[times.length >> 1]
after(() => console.log('\\ntimings', JSON.stringify({ 'must-satisfy': median(rounds['must-satisfy']), chai: median(rounds.chai) })))
`

/** In a process of its own, since a plugin stays installed, and ts-node's source maps make a stack costly to read. */
async function underMocha(source: string, flags: readonly string[] = []): Promise<Timings> {
  const folder = write(scratch(), { 'loop.spec.cjs': source })
  const args = [tool('mocha/bin/mocha.js'), '--no-package', '--timeout=0', ...flags, 'loop.spec.cjs']
  const output = execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })
  return JSON.parse(/^timings (.*)/m.exec(output)![1])
}

const MILLION = loopSource('assertThat(total).isEqualTo(total)', 'expect(total).to.equal(total)', 1_000_000, 0)

const caught = (check: string): string => `try { ${check} } catch (error) { return error.message }`

const caughtIn = (lines: number): string =>
  loopSource(caught('assertThat(total).isEqualTo(-1)'), caught('expect(total).to.equal(-1)'), 3000, lines)

export const checks: Comparison[] = [
  { work: '3 passing scalar checks, in a block', measure: () => race(numbers, scalars), against: 'chai' },
  { work: '3 passing scalar checks, as `assertThat`', measure: () => race(numbers, oneLiners), against: 'chai' },
  {
    work: 'equal, 1 record',
    measure: () =>
      race(
        many<[object, object]>(1000, id => [record(id), record(id)]),
        equal,
      ),
    against: 'node:assert',
  },
  {
    work: 'equal, 1,000 records',
    measure: () => race<[object, object]>(lists(record), equal),
    against: 'node:assert',
  },
  unordered('1,000 records, any order', record),
  unordered('… that differ in one deep field', deepRecord),
  unordered('… that are all equal', sameRecord),
  {
    work: '… with one wrong, message built',
    measure: () =>
      race(
        lists(record, rows => shuffled(oneWrong(rows))),
        failing(anyOrder),
      ),
    against: 'best',
  },
  {
    work: 'one difference in 1,000 records, message built',
    measure: () => race<[object, object]>(lists(record, oneWrong), failing(asserting)),
    against: 'node:assert',
  },
  { work: 'a passing `assertThat`, of a million in one test', measure: () => underMocha(MILLION), against: 'chai' },
  {
    work: '… with the mocha plugin',
    measure: () => underMocha(MILLION, ['--require', require.resolve('must-satisfy/mocha')]),
    against: 'chai',
  },
  { work: 'a failure that is caught, in a short file', measure: () => underMocha(caughtIn(0)), against: 'chai' },
  { work: '… caught in a file of 5,000 lines', measure: () => underMocha(caughtIn(5000)), against: 'chai' },
]
