import { elementsOf } from '../values/elements'
import { isCollection, isMap } from '../values/kinds'
import type { HeldCheck, Inspection } from './inspection'

const entriesIn = (value: unknown): unknown[] => (isCollection(value) ? Array.from(elementsOf(value)) : [value])

/** A search may come to a twin before it comes to the very instance that it is after. */
function holdsByIdentity({ asks, args: [first], place: { value }, elements }: HeldCheck): boolean {
  switch (asks) {
    case 'one of':
      return entriesIn(first).includes(value)
    case 'key':
      return isMap(value) && value.has(first)
    case 'element':
      return elements().includes(first)
    case 'any element':
    case 'all elements': {
      const present = new Set(elements())
      return entriesIn(first).every(entry => present.has(entry))
    }
    default:
      return false
  }
}

/** An equality that has held for two instances whose `#private` fields may differ. */
export const privateState: Inspection = check => {
  const className = check.comparer?.unseenClass
  if (className === undefined || check.negated || holdsByIdentity(check)) return undefined
  const advice = `Say what counts with defineEquality(${className}, …), or check what you can see with hasFields.`
  return {
    complaint: `found two instances of ${className} equal without seeing all of their #private state. ${advice}`,
  }
}
