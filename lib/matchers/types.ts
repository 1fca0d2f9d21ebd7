import type { ContextOf, Narrowed } from '../core/types'
import type { Negatable } from '../core/types/methods'

/** It finds the subject's type through `this`, which after `not` is no whole context. */
type Check<Received, Args extends unknown[], IsAsync> = Negatable &
  (<T extends Received | null | undefined, Self>(
    this: Self & ContextOf<T>,
    ...args: Args
  ) => IsAsync extends true ? Promise<void> : Narrowed<Self, T>)

type IsAsync<Result> = Result extends PromiseLike<unknown> ? true : false

/** Some packages, such as jest-extended, declare their matchers as `expect` offers them: with no subject or result. */
type CheckFor<Matcher> = Matcher extends (...args: infer Args) => infer Result
  ? unknown extends Result
    ? Check<unknown, Args, false>
    : Matcher extends (received: infer Received, ...args: infer Rest) => unknown
      ? Check<unknown extends Received ? unknown : Received, Rest, true extends IsAsync<Result> ? true : false>
      : never
  : never

/**
 * The methods that `fromMatchers` makes of an object of matchers, to merge into a context. Each is offered on the
 * subjects that its matcher's first parameter takes.
 *
 * @example interface AnyContext<T> extends MatcherChecks<typeof matchers> {}
 */
export type MatcherChecks<Matchers> = {
  [Name in keyof Matchers as string extends Name ? never : Exclude<Name, 'default' | number>]: CheckFor<Matchers[Name]>
}
