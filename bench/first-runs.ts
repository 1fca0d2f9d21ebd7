import { execFileSync } from 'node:child_process'
import { lists } from './patterns'
import { record } from './records'
import type { Comparison, Library, Timings } from './table'
import { inTurns, root } from './turns'

const ROUNDS = 15

/** `rows` against partial patterns in any order, in each library's words. */
const CHECKS: Partial<Record<Library, string>> = {
  'must-satisfy': 'library.mustSatisfy(rows, it => it.containsExactly(fields.map(each => library.withFields(each))))',
  expect:
    'library.expect(rows).toEqual(library.expect.arrayContaining(fields.map(each => library.expect.objectContaining(each))))',
  earl: 'library.expect(rows).toEqualUnsorted(fields.map(each => library.expect.subset(each)))',
}

/** The import and the inputs are not timed. It prints the mean of the milliseconds that a run took. */
const scriptFor = (name: Library): string => `
  import { readFileSync } from 'node:fs'
  const library = await import('${name}')
  const inputs = JSON.parse(readFileSync(0, 'utf8'))
  const start = performance.now()
  for (const [rows, fields] of inputs) ${CHECKS[name]}
  console.log((performance.now() - start) / inputs.length)`

/** A test makes its check once or twice, long before the engine has optimised the code that the other rows measure. */
async function firstRunTimes(): Promise<Timings> {
  const input = JSON.stringify(
    lists(record).map(([rows, other]) => [rows, other.map(({ id, name }) => ({ id, name }))]),
  )
  return inTurns(ROUNDS, Object.keys(CHECKS) as Library[], name => {
    const args = ['--input-type=module', '--eval', scriptFor(name)]
    return Number(execFileSync(process.execPath, args, { cwd: root, input, encoding: 'utf8' })) * 1e6
  })
}

export const firstRuns: Comparison[] = [
  {
    work: '1,000 patterns, any order: `withFields`, first three runs in a fresh process',
    measure: firstRunTimes,
    against: 'best',
  },
]
