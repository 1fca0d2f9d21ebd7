import { unseenState } from '../compare/unseen-state'
import { elementsOf } from '../values/elements'
import { isCollection } from '../values/kinds'
import type { Call, Inspection } from './call'

/** The checks that hold because values are equal. */
const COMPARING =
  /^(?:is(?:EqualTo|EquivalentTo|OneOf|SubsetOf|SupersetOf)?|hasFields|contains\w*|startsWith|endsWith|wasCalledWith)$/

const membersOf = (value: unknown): unknown[] => (isCollection(value) ? Array.from(elementsOf(value)) : [value])

/** A search may come to a twin before it comes to the very instance that it is after. */
function holdsByIdentity({ name, args: [first], place: { value } }: Call): boolean {
  if (name === 'isOneOf') return membersOf(first).includes(value)
  if (!/^contains(?!SubList|InOrder)/.test(name)) return false
  const elements = new Set(membersOf(value))
  return (name === 'contains' ? [first] : membersOf(first)).every(entry => elements.has(entry))
}

/** Runs a call so that it neither sees nor changes what earlier calls, or the call around its block, have compared. */
export function withOwnComparisons(call: () => unknown): unknown {
  const { className } = unseenState
  unseenState.className = undefined
  try {
    return call()
  } finally {
    unseenState.className = className
  }
}

/** An equality that has held for two instances whose `#private` fields may differ. */
export const privateState: Inspection = call => {
  const { className } = unseenState
  if (className === undefined || call.negated || !COMPARING.test(call.name) || holdsByIdentity(call)) return undefined
  const advice = `Say what counts with defineEquality(${className}, …), or check what you can see with hasFields.`
  return {
    complaint: `found two instances of ${className} equal without seeing all of their #private state. ${advice}`,
  }
}
