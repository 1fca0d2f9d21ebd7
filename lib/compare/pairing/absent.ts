import { adjectiveOf } from '../adjective'
import type { Anatomy } from '../../values/anatomy'
import { HOLE } from '../../values/fields'
import type { Parts } from './pairing'
import type { Rules } from '../rules'

// What `IgnoringUndefined` changes in a pair of objects.

const mayBeAbsent = (expected: unknown): boolean => expected === undefined || adjectiveOf(expected) !== undefined

/** Moves a key that only one side has among the shared ones, if the other side's `undefined` could match it. */
export function shareAbsentKeys(parts: Parts): Parts {
  const { actual, expected, missing, unexpected } = parts
  const absent = new Set([
    ...missing.filter(key => mayBeAbsent(expected.fields[key])),
    ...unexpected.filter(key => actual.fields[key] === undefined),
  ])
  return {
    ...parts,
    shared: [...parts.shared, ...absent],
    missing: missing.filter(key => !absent.has(key)),
    unexpected: unexpected.filter(key => !absent.has(key)),
  }
}

const withoutHoles = (items: ArrayLike<unknown>): unknown[] =>
  Array.from(items, item => (item === HOLE ? undefined : item))

/** Reads the holes of two arrays as `undefined`, and lengthens the shorter one if that is all it lacks. */
export function padAbsentItems(actual: Anatomy, expected: Anatomy, { ignoreOrder, pedantic }: Rules): void {
  if (actual.items === undefined || expected.items === undefined) return
  const [left, right] = [withoutHoles(actual.items), withoutHoles(expected.items)]
  ;[actual.items, expected.items] = [left, right]
  if (pedantic) return
  const isActualShorter = left.length < right.length
  const [shorter, longer] = isActualShorter ? [left, right] : [right, left]
  const spare = ignoreOrder ? longer : longer.slice(shorter.length)
  const absent = spare.filter(item => (isActualShorter ? mayBeAbsent(item) : item === undefined))
  if (shorter.length + absent.length >= longer.length) while (shorter.length < longer.length) shorter.push(undefined)
}
