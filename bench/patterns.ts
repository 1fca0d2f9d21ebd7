import { expect as earl } from 'earl'
import { expect as jest } from 'expect'
import { IgnoringOrder, mustSatisfy, ofType, satisfying, withFields, within } from 'must-satisfy'
import { type Contenders, race } from './checks'
import { many, record, type Row, shuffled } from './records'
import type { Comparison } from './table'

const SIZE = 1000

/** Three pairs of lists, the second of each shuffled. Every library makes its patterns from that one as it is timed. */
export function lists<Value>(make: (index: number) => Value): [Value[], Value[]][] {
  const values = (pair: number): Value[] => many(SIZE, index => make(pair * SIZE + index))
  return many(3, pair => [values(pair), shuffled(values(pair))])
}

/** Jest has no one-to-one match in any order. Its nearest check lets one element serve several patterns. */
const jestUnordered = (actual: unknown[], patterns: unknown[]): void =>
  jest(actual).toEqual(jest.arrayContaining(patterns))

const fieldsOf = ({ id, name }: Row): Pick<Row, 'id' | 'name'> => ({ id, name })

const withAdjective: Contenders<[Row[], Row[]]> = {
  'must-satisfy': (a, b) => mustSatisfy(a, it => it.containsExactly(b.map(row => ({ ...row, name: ofType(String) })))),
  expect: (a, b) =>
    jestUnordered(
      a,
      b.map(row => ({ ...row, name: jest.any(String) })),
    ),
  earl: (a, b) => earl(a).toEqualUnsorted(b.map(row => ({ ...row, name: earl.a(String) }))),
}

/** The peers do the same in each of these rows, and we do it in three ways. */
const partial = (ours: (actual: Row[], expected: Row[]) => unknown): Contenders<[Row[], Row[]]> => ({
  'must-satisfy': ours,
  expect: (a, b) =>
    jestUnordered(
      a,
      b.map(row => jest.objectContaining(fieldsOf(row))),
    ),
  earl: (a, b) => earl(a).toEqualUnsorted(b.map(row => earl.subset(fieldsOf(row)))),
})

const byWithFields = partial((a, b) =>
  mustSatisfy(a, it => it.containsExactly(b.map(row => withFields(fieldsOf(row))))),
)

const byHasFields = partial((a, b) =>
  mustSatisfy({ rows: a }, it => it.hasFields({ rows: b.map(fieldsOf) }, IgnoringOrder)),
)

const byBlocks = partial((a, b) =>
  mustSatisfy(a, it => it.containsExactly(b.map(row => satisfying<Row>(each => each.hasFields(fieldsOf(row)))))),
)

const NUDGE = 0.001

const close: Contenders<[number[], number[]]> = {
  'must-satisfy': (a, b) =>
    mustSatisfy(a, it =>
      it.containsExactly(
        b.map(n => n + NUDGE),
        within(0.005),
      ),
    ),
  expect: (a, b) =>
    jestUnordered(
      a,
      b.map(n => jest.closeTo(n + NUDGE, 2)),
    ),
  earl: (a, b) => earl(a).toEqualUnsorted(b.map(n => earl.closeTo(n + NUDGE, 0.005))),
}

const ofRecords = (way: string, contenders: Contenders<[Row[], Row[]]>): Comparison => ({
  work: `1,000 patterns, any order: ${way}`,
  measure: () => race(lists(record), contenders),
  against: 'best',
})

export const patterns: Comparison[] = [
  ofRecords('one field an adjective', withAdjective),
  ofRecords('`withFields`', byWithFields),
  ofRecords('`hasFields` with `IgnoringOrder`', byHasFields),
  ofRecords('`satisfying` blocks', byBlocks),
  {
    work: '1,000 patterns, any order: numbers `within` a tolerance',
    measure: () =>
      race(
        lists(index => index / 10),
        close,
      ),
    against: 'best',
  },
]
