import { expect } from 'chai'
import fc from 'fast-check'
import { between, closeTo, Even, IgnoringOrder, withFields, within } from '../../../lib'
import { verdictOf } from '../../support/verdicts'
import { range } from '../pairs'

describe('unordered checks of patterns beside a brute-force model', () => {
  type Point = { x: number; at: { y: number } }
  /** An entry, and what it means under a tolerance. No tolerance reaches into an adjective. */
  type Part = [entry: unknown, means: (n: number, tolerance: number) => boolean]
  type Pattern = [entry: unknown, means: (point: Point, tolerance: number) => boolean]

  const partsFor = (n: number): Part[] => [
    [n, (other, tolerance) => Math.abs(other - n) <= tolerance],
    [n, (other, tolerance) => Math.abs(other - n) <= tolerance],
    [closeTo(n, 1), other => Math.abs(other - n) <= 1],
    [between(n, n + 2), other => other >= n && other <= n + 2],
    [Even, other => other % 2 === 0],
  ]
  const patternsFor = ([x, isX]: Part, [y, isY]: Part): Pattern[] => [
    [{ x, at: { y } }, (point, tolerance) => isX(point.x, tolerance) && isY(point.at.y, tolerance)],
    [{ x, at: withFields({ y }) }, (point, tolerance) => isX(point.x, tolerance) && isY(point.at.y, 0)],
    [withFields({ x }), point => isX(point.x, 0)],
    [withFields({ at: { y } }), point => isY(point.at.y, 0)],
    [withFields({ x, at: { y } }), point => isX(point.x, 0) && isY(point.at.y, 0)],
  ]

  const point = fc.record(
    { x: fc.nat(3), at: fc.record({ y: fc.nat(3) }, { noNullPrototype: true }) },
    { noNullPrototype: true },
  )
  const patternFor = ({ x, at }: Point) =>
    fc.tuple(fc.nat(4), fc.nat(4), fc.nat(4)).map(([a, b, c]) => patternsFor(partsFor(x)[a], partsFor(at.y)[b])[c])
  /** Each pattern is made from an element, or now and then from some other point. */
  const lists = fc.array(point, { minLength: 5, maxLength: 7 }).chain(points => {
    const sources = points.map(each =>
      fc.oneof({ arbitrary: fc.constant(each), weight: 4 }, { arbitrary: point, weight: 1 }),
    )
    const patterns = fc.tuple(...sources.map(source => source.chain(patternFor)))
    return fc.tuple(fc.constant(points.toReversed()), patterns, fc.nat(1))
  })

  type Fits = (element: number, entry: number) => boolean
  const canPair = (fits: Fits, free: number[]): boolean =>
    free.length === 0 ||
    free.some((element, at) => fits(element, free.length - 1) && canPair(fits, free.toSpliced(at, 1)))
  const eachEntry = (fits: Fits, all: number[]) => all.every(entry => all.some(element => fits(element, entry)))
  const MODELS: Record<string, (fits: Fits, all: number[]) => boolean> = {
    containsExactly: canPair,
    isEqualTo: canPair,
    containsAllOf: eachEntry,
    containsOnly: (fits, all) => eachEntry(fits, all) && eachEntry((a, b) => fits(b, a), all),
  }

  for (const [name, model] of Object.entries(MODELS)) {
    it(name, () => {
      const seen = new Set<string>()
      const property = fc.property(lists, ([points, patterns, tolerance]) => {
        const tags = [...(tolerance ? [within(tolerance)] : []), ...(name === 'isEqualTo' ? [IgnoringOrder] : [])]
        const verdict = verdictOf(points, it =>
          it[name](
            patterns.map(([entry]) => entry),
            ...tags,
          ),
        )
        const holds = model((element, entry) => patterns[entry][1](points[element], tolerance), range(points.length))
        expect(verdict).to.equal(holds ? 'holds' : 'fails')
        seen.add(verdict)
      })
      fc.assert(property, { seed: 4, numRuns: 100 * Number(process.env.SCALE ?? 1) })
      expect([...seen]).to.have.members(['holds', 'fails'])
    })
  }
})
