import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { many } from './records'
import type { Comparison, Library, Timings } from './table'
import { inTurns, node, root } from './turns'

/** How to write an assertion: the function to import, a call of it, and the four checks of the suite. */
interface Dialect {
  readonly name: string
  readonly assert: (subject: string, check: string) => string
  readonly checks: (literal: string) => [subject: string, check: string][]
}

const ours: Dialect['checks'] = literal => [
  ['value.id', 'isGreaterThan(1)'],
  ['value.tags', "contains('a')"],
  ['value', `isEqualTo(${literal})`],
  ['value', "property('address').hasFields({ city: 'b' })"],
]

const chained = (name: string, checks: Dialect['checks']): Dialect => ({
  name,
  checks,
  assert: (subject, check) => `${name}(${subject}).${check}`,
})

const BLOCKS: Dialect = {
  name: 'mustSatisfy',
  checks: ours,
  assert: (subject, check) => `mustSatisfy(${subject}, it => it.${check})`,
}

const PEERS = {
  earl: chained('expect', literal => [
    ['value.id', 'toBeGreaterThan(1)'],
    ['value.tags', "toInclude('a')"],
    ['value', `toEqual(${literal})`],
    ['value.address', "toHaveSubset({ city: 'b' })"],
  ]),
  chai: chained('expect', literal => [
    ['value.id', 'to.be.above(1)'],
    ['value.tags', "to.include('a')"],
    ['value', `to.deep.equal(${literal})`],
    ['value.address', "to.include({ city: 'b' })"],
  ]),
}

function suiteFor(library: Library, { name, assert, checks }: Dialect): string {
  const cases = many(500, index => [
    `interface Type${index} { id: number; name${index}: string; tags: string[]; address: { city: string; zip${index}: number } }`,
    `export function test${index}(value: Type${index}) {`,
    ...checks(`{ id: 1, name${index}: 'a', tags: ['a'], address: { city: 'b', zip${index}: 1 } }`).map(each =>
      assert(...each),
    ),
    '}',
  ])
  return [`import { ${name} } from '${library}'`, ...cases.flat()].join('\n')
}

const OPTIONS = '--ignoreConfig --strict --noEmit --skipLibCheck --module nodenext --lib es2023 --extendedDiagnostics'

async function checkTimes(dialect: Dialect): Promise<Timings> {
  const dialects: Partial<Record<Library, Dialect>> = { 'must-satisfy': dialect, ...PEERS }
  // Inside the package, so that its own name and its peers resolve.
  mkdirSync(join(root, 'reports'), { recursive: true })
  const folder = mkdtempSync(join(root, 'reports', 'types-'))
  try {
    return inTurns(7, Object.keys(dialects) as Library[], name => {
      const file = join(folder, `${name}.mts`)
      writeFileSync(file, suiteFor(name, dialects[name] as Dialect))
      const output = node(require.resolve('typescript/bin/tsc'), ...OPTIONS.split(' '), file)
      return Number(/Check time:\s*([\d.]+)s/.exec(output)?.[1]) * 1e9
    })
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export const compiler: Comparison[] = [
  { work: '`tsc` check time, 2,000 blocks on 500 types', measure: () => checkTimes(BLOCKS), against: 'earl' },
  {
    work: '`tsc` check time, as `assertThat`',
    measure: () => checkTimes(chained('assertThat', ours)),
    against: 'earl',
  },
]
