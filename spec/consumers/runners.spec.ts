import { expect } from 'chai'
import { fixture } from './support/project'
import { type Outcome, type Runner, RUNNERS, runSpecs } from './support/runners'
import { nodes } from './support/tools'

const specs = { passing: fixture('runners/passing.mjs'), failing: fixture('runners/failing.mjs') }

/** For each failing test: the subject's name, and the code that each of its failures points at. */
const REPORTS = {
  single: ['order.total', 'isGreaterThan(100)'],
  several: ['parcel.id', "is(Positive)\n    it.property('address')", 'isEqualTo({ city', "isEqualTo('Error", 'hasSize'],
  colon: ['reply', "isEqualTo(['done'])"],
  clue: ['order.address', 'hasFields'],
  cycle: ['ring', 'isEqualTo({ size'],
  cause: ['explode', 'doesntThrow'],
  thrown: ['stock.left', 'isGreaterThan(7n)'],
  async: ['loading', 'isLessThan(5)'],
  must: ['order.tags.length > 2', '(order.tags.length'],
  renamed: ['order.tags[0]', 'startsWith'],
  namespace: ['order.tags[1]', 'endsWith'],
  neighbours: ['south', 'isEqualTo(3)'],
}

function positionOf(code: string): { line: number; column: number } {
  const lines = specs.failing.slice(0, specs.failing.indexOf(code)).split('\n')
  return { line: lines.length, column: lines[lines.length - 1].length + 1 }
}

/** Runners indent a message as they like. */
const unindented = (text: string) => text.replace(/^ +| +$/gm, '').replace(/\n+/g, '\n')
const occurrences = (text: string, part: string) => unindented(text).split(unindented(part)).length - 1

for (const node of nodes) {
  describe(`on Node ${node.major}`, () => {
    for (const runner of Object.values<Runner>(RUNNERS).filter(({ since = 0 }) => node.major >= since)) {
      describe(runner.name, () => {
        const file = `failing.spec.${runner.extension}`
        let outcome: Outcome
        before(() => (outcome = runSpecs(runner, specs, node)))

        it('exits 0 on a spec that passes', () => {
          const { status, passed, output } = runSpecs(runner, { passing: specs.passing }, node)
          expect({ status, passed }, output).to.deep.equal({ status: 0, passed: 6 })
        })

        it('counts each failure, and exits non-zero', () => {
          const { status, passed, failed, output } = outcome
          expect({ passed, failed }, output).to.deep.equal({ passed: 6, failed: 14 })
          expect(status).to.equal(runner.family === 'mocha' ? 14 : 1)
        })

        it('shows each report whole, and as often as an ordinary error', () => {
          const { output, read } = outcome
          // Node 20's own reporter lists every failure twice.
          const usual = runner.family === 'node' && node.major < 22 ? 2 : 1
          for (const name of ['control', 'misuse', ...Object.keys(REPORTS)]) {
            const message = read(`${name}.txt`)
            expect(occurrences(output, message), `${message}\n\nin\n\n${output}`).to.equal(usual)
            expect(occurrences(output, message.split('\n')[0]), `the start of ${message}`).to.equal(usual)
          }
          expect(read('several.txt')).to.include('at every door').and.include('Error: expected 1')
          expect(read('cycle.txt')).to.include('11n')
          expect(output).not.to.match(/Expected value|Unable to process|could not be cloned|serialize a BigInt/)
        })

        it("names the subject, and points at the user's line", () => {
          for (const [name, [subject, ...checks]] of Object.entries(REPORTS)) {
            const failures: { location: string }[] = JSON.parse(outcome.read(`${name}.json`))
            const locations = failures.map(({ location }) => `(${location})`).join()
            expect(outcome.read(`${name}.txt`)).to.include(subject)
            for (const { line, column } of checks.map(positionOf)) {
              // Compilers disagree on the column of a plain call.
              expect(locations).to.include(`(${file}:${line}:${name === 'must' ? '' : `${column})`}`)
            }
          }
        })

        it("starts the stack at the user's line", () => {
          const afterMessage = (name: string) => unindented(outcome.output).split(unindented(outcome.read(name)))[1]
          const firstFrame = (name: string) => /^(?:at|❯) .*?([\w.]+:\d+):\d+/m.exec(afterMessage(name))?.[1]
          expect(firstFrame('single.txt')).to.equal(`${file}:${positionOf('isGreaterThan(100)').line}`)
          expect(firstFrame('async.txt')).to.equal(`${file}:${positionOf('isLessThan(5)').line}`)
          expect(firstFrame('misuse.txt')).to.equal(`${file}:${positionOf('isBetween(20').line}`)
        })

        if (runner.family === 'mocha' && runner !== RUNNERS.parallel) {
          it("offers mocha's diff below a report of several failures", () => {
            const below = unindented(outcome.output).split(unindented(outcome.read('several.txt')))[1]
            expect(below).to.match(/^\n\+ expected - actual\n[^]*?- +zip: "3012",\n\+ +zip: "3011",/)
          })
        }
      })
    }
  })
}
