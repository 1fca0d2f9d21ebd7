import { Comparer } from '../compare/comparer'
import { DEFAULT_RULES } from '../compare/rules'
import { firstOccurrences } from '../compare/unordered/search'
import { type Adjective, builtInAdjective, type NarrowingAdjective } from '../core'
import { someLines } from '../report/judgement'
import { print, roomFor } from '../report/print'
import { settings } from '../report/settings'
import { keysOf } from '../values/fields'
import { elementsOf } from '../values/elements'
import { isCollection, isDate, isNullish, isObject, isPlain } from '../values/kinds'
import type { Verdict } from '../compare/adjective'
import { type Comparable, disorderLines, findDisorder, naturalOrder } from './sorting'

const universal = { universal: true, ignoresContent: true }
const narrowing = { ...universal, narrows: true }

/** Exactly `null`. `isNot(Null)` also fails on `undefined`, so that a missed `map.get` cannot pass, and narrows. */
export const Null: NarrowingAdjective<unknown, null, null | undefined> = builtInAdjective(
  'null',
  value => value === null,
  {
    ...narrowing,
    alsoRejects: value => value === undefined,
  },
)
/** Exactly `undefined`. It narrows. */
export const Undefined: NarrowingAdjective<unknown, undefined> = builtInAdjective(
  'undefined',
  value => value === undefined,
  narrowing,
)
/** `null` or `undefined`. It narrows. */
export const Nullish: NarrowingAdjective<unknown, null | undefined> = builtInAdjective('nullish', isNullish, narrowing)
/** True in a condition. It does not narrow. */
export const Truthy: Adjective<unknown> = builtInAdjective('truthy', Boolean, universal)
/** False in a condition. It does not narrow. */
export const Falsy: Adjective<unknown> = builtInAdjective('falsy', value => !value, universal)
/** Any value, `undefined` too. As a field's expected value it still demands the field. */
export const Anything: Adjective<unknown> = builtInAdjective('anything', () => true, { universal: true })

type Numeric = number | bigint

const ofNumbers =
  (test: (value: Numeric) => Verdict) =>
  (value: unknown): Verdict =>
    typeof value === 'number' || typeof value === 'bigint' ? test(value) : undefined

const parity = (value: Numeric): number => Math.abs(typeof value === 'bigint' ? Number(value % 2n) : value % 2)

/** Greater than 0. It does not apply to `NaN`. */
export const Positive: Adjective<Numeric> = builtInAdjective(
  'positive',
  ofNumbers(n => (n === n ? n > 0 : undefined)),
)
/** Less than 0. It does not apply to `NaN`. */
export const Negative: Adjective<Numeric> = builtInAdjective(
  'negative',
  ofNumbers(n => (n === n ? n < 0 : undefined)),
)
/** `0`, `-0` or `0n`. */
export const Zero: Adjective<Numeric> = builtInAdjective(
  'zero',
  ofNumbers(n => n === 0 || n === 0n),
)
/** An odd integer. 2.5, `NaN` and the infinities are neither odd nor even. */
export const Odd: Adjective<Numeric> = builtInAdjective(
  'odd',
  ofNumbers(n => parity(n) === 1),
)
/** An even integer. */
export const Even: Adjective<Numeric> = builtInAdjective(
  'even',
  ofNumbers(n => parity(n) === 0),
)
/** A number without a fraction, or any bigint. */
export const Integer: Adjective<Numeric> = builtInAdjective(
  'integer',
  ofNumbers(n => typeof n === 'bigint' || Number.isInteger(n)),
)
/** Neither an infinity nor `NaN`. */
export const Finite: Adjective<Numeric> = builtInAdjective(
  'finite',
  ofNumbers(n => typeof n === 'bigint' || Number.isFinite(n)),
)
/** The number `NaN`. It does not apply to other types, such as text. */
export const NotANumber: Adjective<Numeric> = builtInAdjective('notANumber', ofNumbers(Number.isNaN))

/** Text, a collection or a plain object; dates, functions and promises are ruled out by a member of theirs. */
type Sized = string | (object & { readonly getTime?: never; readonly bind?: never; readonly then?: never })

const [ELEMENT_NODE, COMMENT_NODE] = [1, 8]

const isElement = (value: unknown): value is { localName: string; childNodes: Iterable<{ nodeType: number }> } =>
  isObject(value) && value.nodeType === ELEMENT_NODE && isObject(value.childNodes) && !isPlain(value)

/**
 * Text, a collection, a map or a plain object with nothing in it, or a DOM element with at most comments. It does not
 * apply to instances of other classes, nor to an `<input>` or a `<textarea>`: use `hasValue('')`.
 */
export const Empty: Adjective<Sized> = builtInAdjective('empty', value => {
  if (typeof value === 'string') return value === ''
  // What has been typed into a field is no child of it.
  if (isElement(value) && ['input', 'textarea'].includes(value.localName)) return undefined
  // A form and a select are also collections, of their controls and options.
  if (isElement(value)) return [...value.childNodes].every(node => node.nodeType === COMMENT_NODE)
  if (isCollection(value)) return elementsOf(value).length === 0
  return isPlain(value) ? keysOf(value).length === 0 : undefined
})

/** Text that is empty or only white space. */
export const Blank: Adjective<string> = builtInAdjective('blank', value =>
  typeof value === 'string' ? value.trim() === '' : undefined,
)

/** A date whose time is a number. */
export const ValidDate: Adjective<Date> = builtInAdjective('validDate', value =>
  isDate(value) ? !Number.isNaN(value.getTime()) : undefined,
)

function isDistinct(value: unknown): Verdict {
  if (!isCollection(value)) return undefined
  const comparer = new Comparer(DEFAULT_RULES)
  const distinct = firstOccurrences(comparer, elementsOf(value)).every((first, index) => first === index)
  return distinct && comparer.unreadable !== undefined ? undefined : distinct
}

function duplicateLines(collection: unknown): string[] {
  if (!isCollection(collection)) return []
  const { phrases } = settings()
  const elements = elementsOf(collection)
  const repeats = new Map<number, number[]>()
  firstOccurrences(new Comparer(DEFAULT_RULES), elements).forEach((first, index) => {
    if (first !== index && !repeats.get(first)?.push(index)) repeats.set(first, [first, index])
  })
  return someLines([...repeats], ([first, indexes]) => {
    const positions = indexes.slice(0, 10).map(index => `[${index}]`)
    if (indexes.length > 10) positions.push(`… +${indexes.length - 10}`)
    return phrases.duplicate(print(elements[first], roomFor(2 * repeats.size)), positions.join(', '))
  })
}

/** A collection of unique elements, with no duplicates: no two are equal, as `isEqualTo` has it. */
export const Distinct: Adjective<Iterable<unknown> & object> = builtInAdjective('distinct', isDistinct, {
  details: duplicateLines,
})

function isSorted(value: unknown): Verdict {
  if (!isCollection(value)) return undefined
  const elements = elementsOf(value)
  if (elements.length === 1 && naturalOrder(elements[0], elements[0]) !== 0) return undefined
  const disorder = findDisorder(elements, naturalOrder)
  return disorder === undefined || disorder.verdict
}

type Sortable = Numeric | string | Date | Comparable

/**
 * In ascending order, ties allowed: numbers, bigints, dates, texts (by code unit), Temporal values, or objects with
 * `compareTo`, `comparedTo` or `cmp`. Other orders take `isSortedBy`.
 */
export const Sorted: Adjective<Iterable<Sortable> & object> = builtInAdjective('sorted', isSorted, {
  details: collection => {
    const elements = isCollection(collection) ? elementsOf(collection) : []
    return disorderLines(elements, findDisorder(elements, naturalOrder))
  },
})
