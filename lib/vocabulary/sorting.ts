import { print, roomFor } from '../report/print'
import { settings } from '../report/settings'
import { isError, isObject, kindOf } from '../values/kinds'

/** The first pair that is out of place ends at `index`. The verdict is `undefined` if some pair has no order. */
export interface Disorder {
  readonly index: number
  readonly verdict: false | undefined
}

type Tagged<Name extends string> = { readonly [Symbol.toStringTag]: `Temporal.${Name}` }

/** A point in time of the Temporal API, from the platform or from a polyfill. */
export type TemporalPoint = Tagged<
  'Instant' | 'ZonedDateTime' | 'PlainDateTime' | 'PlainDate' | 'PlainTime' | 'PlainYearMonth'
>

/** An object that has an order of its own. */
export type Comparable =
  | TemporalPoint
  | Tagged<'Duration'>
  | { compareTo(other: never): number | bigint | null }
  | { comparedTo(other: never): number | bigint | null }
  | { cmp(other: never): number | bigint | null }

const TEMPORAL_POINT = /^Temporal\.(?:Instant|ZonedDateTime|Plain(?:DateTime|Date|Time|YearMonth))$/
const COMPARING_METHODS = ['compareTo', 'comparedTo', 'cmp']

/** What a value is ordered by: its type, the name of its Temporal class, or the name of its comparing method. */
export function scaleOf(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number'
  if (typeof value === 'string') return 'string'
  const kind = kindOf(value)
  if (kind === undefined || kind === 'date') return kind
  const object = value as Record<PropertyKey, unknown>
  if (kind !== 'temporal') return COMPARING_METHODS.find(method => typeof object[method] === 'function')
  const name = String(object[Symbol.toStringTag])
  return name === 'Temporal.Duration' || TEMPORAL_POINT.test(name) ? name : undefined
}

export const isTemporalPoint = (value: unknown): boolean => TEMPORAL_POINT.test(scaleOf(value) ?? '')

/** Durations in months or years have no order, which Temporal says by a `RangeError`. */
function temporalOrder(a: object, b: unknown): number {
  try {
    return (a.constructor as unknown as { compare(a: unknown, b: unknown): number }).compare(a, b)
  } catch (error) {
    if (isError(error) && error.name === 'RangeError') return NaN
    throw error
  }
}

/**
 * A method that expects its own class finds no fields on a primitive, and often calls that a tie. So it is handed text
 * only if its object has a text of its own, and a number only if that text is one. bn.js takes neither.
 */
function takesPrimitive(value: object, primitive: unknown): boolean {
  if (typeof value.toString !== 'function' || 'isBN' in Object(value.constructor)) return false
  const text = String(value)
  return typeof primitive === 'string' ? !text.startsWith('[object ') : !Number.isNaN(Number(text))
}

function ownOrder(a: object, method: string, b: unknown): number {
  const order: unknown = Reflect.get(a, method).call(a, b)
  return typeof order === 'number' || typeof order === 'bigint' ? Number(order) : NaN
}

/** The order of `<` and `>`, for two numbers, texts or dates. */
export function operatorOrder(a: unknown, b: unknown): number {
  const first = a as number
  const second = b as number
  return first < second ? -1 : first > second ? 1 : first <= second ? 0 : NaN
}

/** `NaN` for values that have no order between them. A decimal also has one with a number. */
export function naturalOrder(a: unknown, b: unknown): number {
  const [scale, other] = [scaleOf(a), scaleOf(b)]
  if (scale === undefined || other === undefined) return NaN
  if (COMPARING_METHODS.includes(scale)) {
    const fits = isObject(b) ? scale in b : takesPrimitive(a as object, b)
    return fits ? ownOrder(a as object, scale, b) : NaN
  }
  if (scale !== other) return NaN
  if (scale.startsWith('Temporal.')) return temporalOrder(a as object, b)
  return operatorOrder(a, b)
}

export function findDisorder(
  elements: ArrayLike<unknown>,
  compare: (a: unknown, b: unknown) => number,
): Disorder | undefined {
  let first: Disorder | undefined
  for (let index = 1; index < elements.length; index++) {
    const order = compare(elements[index - 1], elements[index])
    if (Number.isNaN(order)) return { index, verdict: undefined }
    if (order > 0) first ??= { index, verdict: false }
  }
  return first
}

export function disorderLines(elements: ArrayLike<unknown>, disorder: Disorder | undefined): string[] {
  if (disorder === undefined) return []
  const { phrases } = settings()
  const { index, verdict } = disorder
  const phrase = verdict === false ? phrases.outOfOrder : phrases.unordered
  const shown = (at: number, other: number): string => print(elements[at], roomFor(4), { neighbour: elements[other] })
  return [phrase(shown(index - 1, index), `[${index - 1}]`, shown(index, index - 1), `[${index}]`)]
}
