import { type Context, judge, step, UsageError } from '../index'
import { callText, isObject, isThenable, print, withoutAnsi } from '../internal'
import { matcherContext } from './matcher-context'
import type { MatcherChecks } from './types'

export type { MatcherChecks }

type Matcher = (this: object, received: unknown, ...args: unknown[]) => unknown

interface MatcherCall {
  readonly it: Context<unknown>
  readonly name: string
  readonly args: readonly unknown[]
  readonly isNot: boolean
}

interface MatcherResult {
  readonly pass: boolean
  readonly message?: string | (() => string)
}

/** A matcher's message without its colours and empty lines. */
function messageLines({ message }: MatcherResult): string[] {
  const text = typeof message === 'function' ? message() : message
  return withoutAnsi(String(text ?? ''))
    .split(/\r?\n/)
    .filter(line => line.trim() !== '')
}

function conclude({ it, name, args, isNot }: MatcherCall, outcome: MatcherResult | { thrown: unknown }): void {
  judge(it, 'pass' in outcome ? outcome.pass !== isNot : undefined, ({ phrases, not }) => {
    const claim = phrases.satisfy((not === '') === isNot ? phrases.not : '', callText(name, args))
    if ('pass' in outcome) return { claim, details: messageLines(outcome) }
    const { thrown } = outcome
    if (!isObject(thrown) || typeof thrown.message !== 'string') {
      return { claim, but: phrases.matcherThrew, details: [print(thrown)] }
    }
    return { claim, but: phrases.matcherThrew, details: messageLines({ pass: false, message: thrown.message }) }
  })
}

function expectResult(name: string, result: unknown): MatcherResult {
  if (isObject(result) && typeof result.pass === 'boolean') return result as unknown as MatcherResult
  throw new UsageError(
    `The matcher ${name} must return { pass, message }, with true or false as pass, but returned ${print(result)}.`,
  )
}

function run(matcher: Matcher, call: MatcherCall): Context<unknown> | Promise<void> {
  const { it, name, args, isNot } = call
  const received = it.content
  let result: unknown
  try {
    result = matcher.call(matcherContext(isNot), received, ...args)
  } catch (thrown) {
    conclude(call, { thrown })
    return it
  }
  if (isThenable(result)) {
    return Promise.resolve(result).then(
      settled => conclude(call, expectResult(name, settled)),
      (thrown: unknown) => conclude(call, { thrown }),
    )
  }
  conclude(call, expectResult(name, result))
  return it
}

/** It is a step since only a step may be async, and is told of a `not`. It leaves the chain where it is. */
function checkFor(name: string, matcher: unknown): unknown {
  if (typeof matcher !== 'function') {
    throw new UsageError(`fromMatchers needs a function as ${name}, but was given ${print(matcher)}.`)
  }
  const running =
    (isNot: boolean) =>
    (it: Context<unknown>, ...args: unknown[]): unknown =>
      run(matcher as Matcher, { it, name, args, isNot })
  return step(running(false), { negated: running(true) })
}

/** What `import * as matchers` has besides the matchers, where the package is CommonJS. */
const INTEROP_KEYS = ['default', 'module.exports', '__esModule']

/**
 * Turns an object written for Jest's `expect.extend` into checks of the same names, to hand to `extend`. An async
 * matcher is a check to await. One that throws fails, negated too.
 *
 * @example extend('any', fromMatchers(matchers))
 */
export function fromMatchers<Matchers extends object>(
  matchers: Matchers,
): Record<keyof MatcherChecks<Matchers>, never> {
  const entries = isObject(matchers) ? Object.entries(matchers).filter(([name]) => !INTEROP_KEYS.includes(name)) : []
  if (entries.length === 0) {
    throw new UsageError(
      `fromMatchers needs an object of matchers, as expect.extend takes, but was given ${print(matchers)}.`,
    )
  }
  return Object.fromEntries(entries.map(([name, matcher]) => [name, checkFor(name, matcher)])) as never
}
