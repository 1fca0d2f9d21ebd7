import { Comparer } from '../compare/comparer'
import { DEFAULT_RULES, type Rules } from '../compare/rules'
import { findElements } from '../compare/unordered/search'
import { elementsOf } from '../values/elements'
import { isCollection, isMap } from '../values/kinds'
import type { HeldCheck } from './inspection'

/** What a negative check has found apart: none of the values equals any of the entries. */
export interface Search {
  readonly values: unknown[]
  readonly entries: unknown[]
  readonly rules: Rules
}

/** The elements of a collection. Anything else has none. */
export const listOf = (collection: unknown): unknown[] =>
  isCollection(collection) ? Array.from(elementsOf(collection)) : []

/** The comparisons behind a check, if it asks whether values are equal. */
export function searchOf({ asks, args: [first], place: { value }, elements }: HeldCheck): Search | undefined {
  const search = (values: unknown[], entries: unknown[], rules = DEFAULT_RULES): Search => ({ values, entries, rules })
  switch (asks) {
    case 'equality':
      return search([value], [first])
    case 'equivalence':
      return search([value], [first], { ...DEFAULT_RULES, ignoreClass: true })
    case 'fields':
      return search([value], [first], { ...DEFAULT_RULES, partial: true })
    case 'one of':
      return search([value], listOf(first))
    case 'element':
      return search([...elements()], [first])
    case 'any element':
      return search([...elements()], listOf(first))
    case 'key':
      return search(isMap(value) ? [...value.keys()] : [], [first])
    default:
      return undefined
  }
}

/** A value that fits an entry by these rules. */
export function fitting(values: unknown[], entries: unknown[], rules: Rules): { value: unknown } | undefined {
  if (entries.length === 0) return undefined
  const index = findElements(new Comparer(rules), values, entries).findIndex(entry => entry !== -1)
  return index === -1 ? undefined : { value: values[index] }
}
