import { type Comparison, type Library, type Timings } from './table'
import { inTurns, node } from './turns'

/** A passing deep comparison, in each library's words. */
const FIRST_CHECKS: Partial<Record<Library, string>> = {
  'must-satisfy': 'mustSatisfy({ a: [1] }, it => it.isEqualTo({ a: [1] }))',
  chai: 'expect({ a: [1] }).to.deep.equal({ a: [1] })',
  expect: 'expect({ a: [1] }).toStrictEqual({ a: [1] })',
  earl: 'expect({ a: [1] }).toEqual({ a: [1] })',
}

async function importTimes(withCheck: boolean): Promise<Timings> {
  return inTurns(41, Object.keys(FIRST_CHECKS) as Library[], name => {
    const work = `const library = await import('${name}'); ${withCheck ? `library.${FIRST_CHECKS[name]}` : ''}`
    const script = `const start = performance.now(); ${work}; const end = performance.now(); console.log(end - start)`
    return Number(node('--input-type=module', '--eval', script)) * 1e6
  })
}

export const startUp: Comparison[] = [
  { work: 'cold import', measure: () => importTimes(false), against: 'chai' },
  { work: 'cold import and a first check', measure: () => importTimes(true), against: 'chai' },
]
