import { isObject } from '../../values/kinds'
import type { Place } from '../../values/place'
import { Comparer } from '../comparer'
import type { Rules } from '../rules'

/** A tag with which two unequal values would be equal. */
export type Advice = { readonly tag: 'UsingEquals' } | { readonly tag: 'excluding'; readonly paths: readonly string[] }

/** The differences of two values, as far as advice needs them. */
interface Found {
  readonly root: Place
  readonly listed: readonly { readonly place: Place; readonly actual: unknown; readonly expected: unknown }[]
}

/** Whether the values are equal under further rules. It leaves no trace on the comparer, and never throws. */
function holdsWith(comparer: Comparer, more: Partial<Rules>, actual: unknown, expected: unknown): boolean {
  const { callbacks } = comparer
  const { threw } = callbacks
  try {
    return new Comparer({ ...comparer.cursor.rules, ...more }, callbacks).equal(actual, expected)
  } catch {
    return false
  } finally {
    callbacks.threw = threw
  }
}

/** The path as `excluding` takes it, with `*` for whatever it cannot name. */
const pathOf = (place: Place, root: Place): string[] =>
  place.lineage(root).map(({ segment }) => (typeof segment === 'string' && /^[^.]+$/.test(segment) ? segment : '*'))

function functionPaths({ root, listed }: Found): string[] {
  const isFunctionField = ({ place, actual, expected }: Found['listed'][number]): boolean =>
    typeof actual === 'function' &&
    typeof expected === 'function' &&
    place !== root &&
    pathOf(place, root).at(-1) !== '*'
  return listed.every(isFunctionField) ? [...new Set(listed.map(({ place }) => pathOf(place, root).join('.')))] : []
}

/** An `equals` method can settle a difference between primitives only if an object around them has one. */
const mayYieldToEquals = ({ place, actual, expected }: Found['listed'][number]): boolean =>
  isObject(actual) || isObject(expected) || place.lineage().some(({ value }) => isObject(value) && 'equals' in value)

/** What would make two unequal values equal. It is tried out first, so it works when followed. */
export function adviceFor(comparer: Comparer, actual: unknown, expected: unknown, found: Found): Advice | undefined {
  const { useEquals, excluded } = comparer.cursor.rules
  if (!useEquals && found.listed.some(mayYieldToEquals) && holdsWith(comparer, { useEquals: true }, actual, expected))
    return { tag: 'UsingEquals' }
  const paths = functionPaths(found)
  const more = { excluded: [...excluded, ...paths.map(path => path.split('.'))] }
  return paths.length > 0 && holdsWith(comparer, more, actual, expected) ? { tag: 'excluding', paths } : undefined
}
