import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { many } from './records'
import { type Comparison, type Library, type Timings } from './table'
import { fromRounds } from './turns'

const root = join(__dirname, '..')
const node = (...args: string[]): string => execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8' })

function inTurns(rounds: number, names: Library[], measure: (name: Library) => number): Timings {
  return fromRounds(many(rounds, () => Object.fromEntries(names.map(name => [name, measure(name)]))))
}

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

/** Four assertions on a value of one type, in each library's words. */
const ASSERTIONS: Partial<Record<Library, (value: string, index: number) => string[]>> = {
  'must-satisfy': (value, index) => [
    `mustSatisfy(${value}.id, it => it.isGreaterThan(${index}))`,
    `mustSatisfy(${value}.tags, it => it.contains('a'))`,
    `mustSatisfy(${value}, it => it.isEqualTo({ id: 1, name${index}: 'a', tags: ['a'], address: { city: 'b', zip${index}: 1 } }))`,
    `mustSatisfy(${value}, it => it.property('address').hasFields({ city: 'b' }))`,
  ],
  earl: (value, index) => [
    `expect(${value}.id).toBeGreaterThan(${index})`,
    `expect(${value}.tags).toInclude('a')`,
    `expect(${value}).toEqual({ id: 1, name${index}: 'a', tags: ['a'], address: { city: 'b', zip${index}: 1 } })`,
    `expect(${value}.address).toHaveSubset({ city: 'b' })`,
  ],
  chai: (value, index) => [
    `expect(${value}.id).to.be.above(${index})`,
    `expect(${value}.tags).to.include('a')`,
    `expect(${value}).to.deep.equal({ id: 1, name${index}: 'a', tags: ['a'], address: { city: 'b', zip${index}: 1 } })`,
    `expect(${value}.address).to.include({ city: 'b' })`,
  ],
}

function suiteFor(name: Library): string {
  const cases = many(500, index => [
    `interface Type${index} { id: number; name${index}: string; tags: string[]; address: { city: string; zip${index}: number } }`,
    `export function test${index}(value: Type${index}) {`,
    ...ASSERTIONS[name]!('value', index),
    '}',
  ])
  return [`import { ${name === 'must-satisfy' ? 'mustSatisfy' : 'expect'} } from '${name}'`, ...cases.flat()].join('\n')
}

function checkTimes(): Timings {
  // Inside the package, so that its own name and its peers resolve.
  mkdirSync(join(root, 'reports'), { recursive: true })
  const folder = mkdtempSync(join(root, 'reports', 'types-'))
  const options = [
    '--ignoreConfig',
    '--strict',
    '--noEmit',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--lib',
    'es2023',
  ]
  try {
    return inTurns(9, Object.keys(ASSERTIONS) as Library[], name => {
      const file = join(folder, `${name}.mts`)
      writeFileSync(file, suiteFor(name))
      const output = node(require.resolve('typescript/bin/tsc'), ...options, '--extendedDiagnostics', file)
      return Number(/Check time:\s*([\d.]+)s/.exec(output)?.[1]) * 1e9
    })
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export const startUp: Comparison[] = [
  {
    work: 'cold import',
    measure: () => importTimes(false),
    against: 'chai',
    must: 1,
    aim: 0.5,
  },
  { work: 'cold import and a first check', measure: () => importTimes(true), against: 'chai' },
  {
    work: '`tsc` check time, 2,000 assertions on 500 types',
    measure: async () => checkTimes(),
    against: 'earl',
    must: 3,
    aim: 1.5,
  },
]
