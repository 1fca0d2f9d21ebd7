import { qualifiedNameOf } from '../source/qualified-names'
import type { Lint, Node } from '../source/syntax'

/** A function of another assertion library, such as chai's `assert.equal`. */
export interface OtherAssertion {
  library: string
  /** The last name on the way to it: `equal`, or `assert` for the function itself. */
  name: string
}

// The other members of `expect` are matchers and set-up, which assert nothing.
const expectFunctions = /^expect(\.(assertions|fail|hasAssertions|poll|soft|unreachable))?$/
const assertFunctions = /^assert(\.strict)?(\.(?!AssertionError$|CallTracker$)\w+)?$/

const libraries = new Map<string | undefined, { library: string; itself?: string }>([
  [undefined, { library: 'Jest' }],
  ['@jest/globals', { library: 'Jest' }],
  ['expect', { library: 'Jest', itself: 'expect' }],
  ['vitest', { library: 'Vitest' }],
  ['chai', { library: 'chai' }],
  ['assert', { library: 'node:assert', itself: 'assert' }],
  ['assert/strict', { library: 'node:assert', itself: 'assert' }],
])

export function otherAssertionOf(lint: Lint, node: Node): OtherAssertion | undefined {
  const name = qualifiedNameOf(lint, node)
  const source = name && libraries.get(name.module?.replace(/^node:/, ''))
  if (!source) return undefined

  const path = source.itself && name.path[0] !== source.itself ? [source.itself, ...name.path] : name.path
  const dotted = path.join('.')
  // A global named `assert` could be anyone's.
  const asserts = expectFunctions.test(dotted) || (name.module !== undefined && assertFunctions.test(dotted))
  return asserts ? { library: source.library, name: path.at(-1)! } : undefined
}
