import { expect } from 'chai'
import fc from 'fast-check'
import { isDeepStrictEqual } from 'node:util'
import { createContext, runInContext } from 'node:vm'
import { Comparer } from '../../lib/compare/comparer'
import { differences } from '../../lib/compare/differences/differences'
import { LOOSE } from '../../lib/compare/hash'
import { type Rules, DEFAULT_RULES } from '../../lib/compare/rules'
import { match } from '../../lib/compare/unordered/search'
import { nest, range } from './pairs'

const forAll = <T>(values: fc.Arbitrary<T>, test: (value: T) => void, numRuns = 200) =>
  fc.assert(
    fc.property(values, value => void test(value)),
    { seed: 3, numRuns },
  )

const equal = (a: unknown, b: unknown, rules = DEFAULT_RULES) => new Comparer(rules).equal(a, b)

const anything = fc.anything({
  maxDepth: 3,
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withTypedArray: true,
  withNullPrototype: true,
})

class Box {
  constructor(readonly a: unknown) {}
}

/** So few different values that two are often equal, or equal but for what a tag forgives. */
const { small } = fc.letrec<{ small: unknown }>(tie => ({
  small: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(0, -0, 1, 'a', 'A', NaN, undefined),
    fc.array(tie('small'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom('a', 'b'), tie('small'), { maxKeys: 2 }),
    tie('small').map(a => new Box(a)),
    fc.array(tie('small'), { maxLength: 2 }).map(members => new Set(members)),
    fc.array(fc.tuple(tie('small'), tie('small')), { maxLength: 2 }).map(entries => new Map(entries)),
  ),
}))

const anyRules: fc.Arbitrary<Rules> = fc.record({
  ignoreCase: fc.boolean(),
  ignoreOrder: fc.boolean(),
  ignoreClass: fc.boolean(),
  useEquals: fc.boolean(),
  partial: fc.constant(false),
  tolerance: fc.constantFrom(0, 1),
  excluded: fc.constantFrom([], [], [['a']], [['*', 'b']], [['0']], [['*']]),
})

function forPairs(test: (a: unknown, b: unknown, rules: Rules) => void, rules = anyRules) {
  forAll(fc.tuple(fc.array(small, { minLength: 12, maxLength: 12 }), rules), ([values, chosen]) => {
    for (const a of values) for (const b of values) test(a, b, chosen)
  })
}

describe('properties of equality', () => {
  it('a value equals its structured clone', () =>
    forAll(anything, value => expect(equal(value, structuredClone(value))).to.equal(true)))

  it('a value equals its twin from another realm', () => {
    const realm = createContext()
    forAll(anything, value => expect(equal(value, runInContext(`(${fc.stringify(value)})`, realm))).to.equal(true))
  })

  it('one changed leaf is found, at its path', () => {
    const leaves = (value: any, path: unknown[]): unknown[][] =>
      typeof value === 'object' && value !== null
        ? Object.keys(value).flatMap(key => leaves(value[key], [...path, Array.isArray(value) ? Number(key) : key]))
        : [path]
    forAll(fc.tuple(fc.jsonValue(), fc.nat()), ([json, pick]) => {
      const value = [json, 0]
      const paths = leaves(value, [])
      const path: any[] = paths[pick % paths.length]
      const changed = structuredClone(value)
      path.slice(0, -1).reduce((part, key) => part[key], changed)[path.at(-1)] = Symbol('changed')
      expect(equal(changed, value)).to.equal(false)
      const { listed, root } = differences(new Comparer(DEFAULT_RULES), changed, value, 10)
      expect(listed.map(({ place }) => place.lineage(root).map(each => each.segment))).to.eql([path])
    })
  })

  it('the verdict is symmetric', () =>
    forPairs((a, b, rules) => expect(equal(a, b, rules)).to.equal(equal(b, a, rules))))

  it('the verdict agrees with the list of differences', () => {
    forPairs(
      (a, b, rules) => expect(differences(new Comparer(rules), a, b, 5).count === 0).to.equal(equal(a, b, rules)),
      fc.tuple(anyRules, fc.boolean()).map(([rules, partial]) => ({ ...rules, partial })),
    )
  })

  it('equal values hash alike', () => {
    forPairs((a, b, rules) => {
      const comparer = new Comparer(rules)
      if (comparer.equal(a, b))
        expect(comparer.hashes([a], 'actual')[0])
          .to.equal(comparer.hashes([b], 'expected')[0])
          .and.not.equal(LOOSE)
    })
  })

  it('on JSON the verdict is that of Node, but for -0', () => {
    const json = fc.oneof(fc.jsonValue(), small).map(value => JSON.stringify([value]))
    forAll(fc.array(json, { minLength: 8 }), texts => {
      for (const a of texts)
        for (const b of texts)
          expect(equal(JSON.parse(a), JSON.parse(b))).to.equal(isDeepStrictEqual(JSON.parse(a), JSON.parse(b)))
    })
  })
})

describe('properties of cyclic graphs with unordered parts', () => {
  type Plan = { label: number; shape: 'list' | 'set' | 'map'; links: number[] }[]
  const plans: fc.Arbitrary<Plan> = fc.array(
    fc.record({
      label: fc.constantFrom(0, 0, 0, 0, 1),
      shape: fc.constantFrom('list', 'set', 'set', 'map'),
      links: fc.array(fc.nat(5), { minLength: 1, maxLength: 2 }),
    }),
    { minLength: 6, maxLength: 6 },
  )

  /** The label comes last, so that a pair is assumed equal for long before it proves unequal. */
  function build(plan: Plan, reversed: boolean) {
    const nodes = plan.map(({ label }) => ({ links: undefined as unknown, label: [label] }))
    plan.forEach(({ shape, links }, index) => {
      const targets = links.map(link => [nodes[link]])
      if (reversed && shape !== 'list') targets.reverse()
      nodes[index].links =
        shape === 'list' ? targets : shape === 'set' ? new Set(targets) : new Map(targets.map(key => [key, 0]))
    })
    return nodes
  }

  /** Splits the nodes into classes until no class can be split further. */
  function classesOf(plan: Plan) {
    let classes = plan.map(() => 0)
    for (let round = 0; round < plan.length; round++) {
      const faces = plan.map(({ label, shape, links }) => {
        const targets = links.map(link => classes[link])
        return [label, shape, shape === 'list' ? targets : targets.sort()].join()
      })
      classes = faces.map(face => faces.indexOf(face))
    }
    return classes
  }

  it('verdicts, differences, hashes and matchings agree with partition refinement', () => {
    forAll(
      fc.tuple(plans, fc.nat(5), fc.constantFrom(0, 14, 40)),
      ([plan, changed, depth]) => {
        const twin = plan.map((node, index) => (index === changed ? { ...node, label: 1 } : node))
        const classes = classesOf([
          ...plan,
          ...twin.map(node => ({ ...node, links: node.links.map(link => link + 6) })),
        ])
        const [left, right] = [build(plan, false), build(twin, true)].map(nodes =>
          nodes.map(node => nest(depth, node, inner => [inner])),
        )
        const shared = new Comparer(DEFAULT_RULES)
        const hashes = [shared.hashes(left, 'actual'), shared.hashes(right, 'expected')]
        for (const a of range(6)) {
          for (const b of range(6)) {
            const same = classes[a] === classes[6 + b]
            expect(shared.equal(left[a], right[b])).to.equal(same)
            if (same) expect(hashes[0][a]).to.equal(hashes[1][b])
          }
          expect(differences(new Comparer(DEFAULT_RULES), left[a], right[a], 5).count === 0).to.equal(
            classes[a] === classes[6 + a],
          )
        }
        const paired = !match(new Comparer(DEFAULT_RULES), left, right).elementOf.includes(-1)
        expect(paired).to.equal(classes.slice(0, 6).sort().join() === classes.slice(6).sort().join())
      },
      120,
    )
  })
})
