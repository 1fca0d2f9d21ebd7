import { adviceFor } from '../../compare/differences/advice'
import type { Comparer } from '../../compare/comparer'
import type { Differences } from '../../compare/differences/differences'
import { settings } from '../settings'
import { quote } from '../text'

/** Whether all that differs is classes, which `isEquivalentTo` does not count. */
function differInClassAlone(comparer: Comparer, { root, listed }: Differences, expected: unknown): boolean {
  const { rules } = comparer.cursor
  if (rules.ignoreClass || rules.partial || listed.some(({ kind }) => kind !== 'class')) return false
  return comparer.equal(root.value, expected, comparer.cursor.with({ ignoreClass: true }))
}

/**
 * How to write the check if the two values were meant to be equal. Each piece of advice has been tried on them.
 * `isEqualTo` says that the check is that one, so that another can take its place.
 */
export function adviceLines(comparer: Comparer, found: Differences, expected: unknown, isEqualTo = true): string[] {
  const { phrases } = settings()
  if (found.count === 0 || comparer.unreadable !== undefined) return []
  const advice = adviceFor(comparer, found.root.value, expected, found)
  if (advice?.tag === 'UsingEquals') return [phrases.equalsAgrees]
  if (advice?.tag === 'excluding') return [phrases.onlyFunctions(`excluding(${advice.paths.map(quote).join(', ')})`)]
  return isEqualTo && differInClassAlone(comparer, found, expected) ? [phrases.classesCount] : []
}
