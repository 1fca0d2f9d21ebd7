import { print } from '../report/print'
import { settings } from '../report/settings'
import { isDate } from '../values/kinds'

/** The first pair that is out of place ends at `index`. The verdict is `undefined` if some pair has no order. */
export interface Disorder {
  readonly index: number
  readonly verdict: false | undefined
}

const sortOf = (value: unknown): string | undefined => {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number'
  return typeof value === 'string' ? 'string' : isDate(value) ? 'date' : undefined
}

/** `NaN` for values that have no order between them. */
export function naturalOrder(a: unknown, b: unknown): number {
  if (sortOf(a) === undefined || sortOf(a) !== sortOf(b)) return NaN
  const [first, second] = [a, b] as number[]
  return first < second ? -1 : first > second ? 1 : first <= second ? 0 : NaN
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
  return [phrase(print(elements[index - 1], 60), `[${index - 1}]`, print(elements[index], 60), `[${index}]`)]
}
