import { adjectiveOf } from '../../compare/adjective'
import { print } from '../../report/print'
import { anatomyOf } from '../../values/anatomy'
import { isCollection, kindOf } from '../../values/kinds'
import type { HeldCheck } from '../inspection'
import { privateState } from '../private-state'
import type { Audit } from './weakness'

const isComparison = ({ asks }: HeldCheck): boolean =>
  asks === 'equality' || asks === 'equivalence' || asks === 'identity'

const findsEqual = (check: HeldCheck): boolean => !check.negated && isComparison(check)

/** As when a field's name is misspelt on both sides. */
export const nothingOnEitherSide: Audit = check => {
  if (!findsEqual(check) || check.place.value !== undefined || check.args[0] !== undefined) return undefined
  const advice = 'Look for a misspelt name or a missing value. If undefined is meant, use is(Undefined).'
  return {
    kind: 'nothing-on-either-side',
    complaint: `compared undefined with undefined. ${advice}`,
    unless: 'written out',
  }
}

/** The adjectives that compare elements with each other. */
const OF_PAIRS = ['sorted', 'distinct']

function noElements({ asks, negated, args: [first], place, elements }: HeldCheck): string | undefined {
  if (!isCollection(place.value)) return undefined
  if (asks === 'some' && negated && place.origin !== undefined && elements().length === 0) {
    return 'had no element to judge, since the step before it kept none. Check that step with isNot(Empty) first.'
  }
  const adjective = asks === 'adjective' && !negated ? adjectiveOf(first) : undefined
  if (adjective?.naming !== 'phrase' || !OF_PAIRS.includes(adjective.name) || elements().length > 0) return undefined
  return `found an empty collection ${adjective.name}, as every empty one is. Give it elements, or expect Empty.`
}

function noProperty(check: HeldCheck): string | undefined {
  const { negated, args } = check
  const { value, parent, segment } = check.place
  if (!negated || !isComparison(check) || value !== undefined || args[0] === undefined) return undefined
  if (typeof segment !== 'string' || segment in Object(parent?.value)) return undefined
  return `held because there is no property ${print(segment)}. Look for a misspelt name, or use not.hasProperty.`
}

function showsNothing(value: unknown): boolean {
  if (kindOf(value) !== 'instance') return false
  const { keys, signature, items, members, entries, defersToEquals } = anatomyOf(value as object)
  return keys.length === 0 && !defersToEquals && [signature, items, members, entries].every(part => part === undefined)
}

function noState(check: HeldCheck): string | undefined {
  const [subject, expected] = [check.place.value, check.args[0]]
  if (!findsEqual(check) || subject === expected || check.comparer?.hasAsked) return undefined
  if (!showsNothing(subject) || !showsNothing(expected)) return undefined
  const advice = 'Say what counts with defineEquality. If the class is all that matters, use isOfType.'
  return `found ${print(subject)} equal to another because neither shows any state. ${advice}`
}

/** A check on elements that met none, or a comparison that met no state. */
export const nothingToJudge: Audit = check => {
  const complaint = noElements(check) ?? noProperty(check) ?? noState(check) ?? privateState(check)?.complaint
  return complaint === undefined ? undefined : { kind: 'nothing-to-judge', complaint }
}
