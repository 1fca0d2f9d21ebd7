// This import keeps the contexts' declarations in the published types.
import './contexts'
import { completeContexts } from './contexts'
import { beforeFirstUse } from './core'

beforeFirstUse(() => completeContexts())

export {
  adjective,
  defineContext,
  extend,
  failuresOf,
  group,
  judge,
  moveTo,
  must,
  mustSatisfy,
  satisfying,
  step,
} from './core'
export { defineEquality } from './contexts/define-equality'
export { AssertionError } from './report/assertion-error'
export { configure } from './report/settings'
export { UsageError } from './values/usage-error'
export {
  Anything,
  Blank,
  Distinct,
  Empty,
  Even,
  Falsy,
  Finite,
  Integer,
  Negative,
  NotANumber,
  Null,
  Nullish,
  Odd,
  Positive,
  Sorted,
  Truthy,
  Undefined,
  ValidDate,
  Zero,
} from './contexts/adjectives'
export {
  AllowingEmpty,
  atLeast,
  atMost,
  exactly,
  excluding,
  Exclusive,
  IgnoringCase,
  IgnoringOrder,
  InTheSameOrder,
  splitCounts,
  UsingEquals,
  within,
} from './contexts/tags'

export type { Adjective, AnyContext, Block, Context, Contexts, Narrowed, NarrowingAdjective } from './core/types'
export type { CollectionContext } from './contexts/collection'
export type { DateContext } from './contexts/date'
export type { ErrorContext } from './contexts/error'
export type { Expected } from './contexts/expected'
export type { FunctionContext } from './contexts/function'
export type { ListContext } from './contexts/list'
export type { MapContext } from './contexts/map'

export type { BigIntContext, NumberContext } from './contexts/number'
export type { ObjectContext } from './contexts/object'
export type { PromiseContext } from './contexts/promise'
export type { SetContext } from './contexts/set'
export type { StringContext } from './contexts/string'
export type { EqualityTag, Tag } from './contexts/tags'
export type { Failure } from './report/assertion-error'
export type { Phrases } from './report/english'
