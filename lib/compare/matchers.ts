import { isCollection, isNullish, isThenable } from '../values/kinds'
import { UsageError } from '../values/usage-error'
import { Comparer } from './comparer'
import { DEFAULT_RULES } from './rules'

/** Prints the values inside the name of an adjective or a matcher. */
export type Print = (value: unknown) => string

/** Another library's matcher, in the terms of an adjective. */
export interface Matcher {
  readonly test: (value: unknown) => boolean | undefined
  readonly describe: (print: Print) => string
}

/** A matcher of Jest, Vitest or Jasmine, or a user's object with such a method. */
interface Asymmetric {
  asymmetricMatch(value: unknown, helpers: unknown): unknown
  toAsymmetricMatcher?(): unknown
  jasmineToString?(print: Print): unknown
  readonly $$typeof?: unknown
  readonly sample?: unknown
}

interface SinonMatcher {
  test(value: unknown): unknown
  readonly message: string
}

/** Some matchers compare their parts with an equality that their caller supplies. */
function equal(actual: unknown, expected: unknown): boolean {
  const comparer = new Comparer(DEFAULT_RULES)
  const isEqual = comparer.equal(actual, expected)
  if (!isEqual && comparer.unreadable !== undefined) throw comparer.unreadable.error
  return isEqual
}

const JASMINE_HELPERS = {
  equals: (a: unknown, b: unknown): boolean => equal(a, b) || equal(b, a),
  contains: (list: unknown, entry: unknown): boolean =>
    isCollection(list) && [...list].some(element => equal(element, entry)),
}

/** Without such a tester, Vitest's matchers take any two sets or maps for equal. */
const VITEST_TESTERS = [
  (expected: unknown, actual: unknown): boolean | undefined =>
    isCollection(expected) && !Array.isArray(expected) ? equal(actual, expected) : undefined,
]

const isFromJestOrVitest = (matcher: Asymmetric): boolean => matcher.$$typeof === Symbol.for('jest.asymmetricMatcher')

function describe(matcher: Asymmetric, print: Print): string {
  if (typeof matcher.jasmineToString === 'function') return String(matcher.jasmineToString(print))
  if (typeof matcher.toAsymmetricMatcher === 'function') return String(matcher.toAsymmetricMatcher())
  if (isFromJestOrVitest(matcher)) return `${String(matcher)} ${print(matcher.sample)}`
  const text = typeof matcher.toString === 'function' ? String(matcher) : ''
  return /^(?:\[object |$)/.test(text) ? 'asymmetricMatch(…)' : text
}

/** Matchers answer with any truthy or falsy value, and some throw on `null`. */
function ask(test: (value: unknown) => unknown, value: unknown): boolean | undefined {
  let answer: unknown
  try {
    answer = test(value)
  } catch (error) {
    if (isNullish(value) && !(error instanceof UsageError)) return undefined
    throw error
  }
  if (!isThenable(answer)) return Boolean(answer)
  answer.then(undefined, () => {})
  throw new UsageError('A matcher returned a promise, which would match anything. Give it a synchronous test.')
}

const hasMethod = (value: object, name: string): boolean =>
  name in value && typeof (value as Record<string, unknown>)[name] === 'function'

const isSinonMatcher = (value: object): value is SinonMatcher =>
  ['test', 'message'].every(key => Object.hasOwn(value, key)) &&
  ['test', 'and', 'or'].every(name => hasMethod(value, name))

/** Recognises the matchers of Jest, Vitest, Jasmine and sinon by their methods. */
export function readMatcher(value: object): Matcher | undefined {
  if (isSinonMatcher(value)) {
    return {
      test: subject => ask(each => value.test(each), subject),
      describe: () => `sinon.match: ${value.message}`,
    }
  }
  if (!hasMethod(value, 'asymmetricMatch')) return undefined
  const matcher = value as Asymmetric
  const helpers = isFromJestOrVitest(matcher) ? VITEST_TESTERS : JASMINE_HELPERS
  return {
    test: subject => ask(each => matcher.asymmetricMatch(each, helpers), subject),
    describe: print => describe(matcher, print),
  }
}
