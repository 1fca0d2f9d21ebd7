import './contexts'
import './types'
import './audit/recorder'

export {
  adjective,
  assertThat,
  defineContext,
  extend,
  failuresOf,
  group,
  judge,
  moveTo,
  must,
  mustSatisfy,
  not,
  satisfying,
  step,
} from './core'
export { containing, containingAllOf, matching, ofType, oneOf, sameAs, withFields } from './vocabulary/value-adjectives'
export { between, closeTo, greaterThan, lessThan } from './vocabulary/order-adjectives'
export { orderedBy } from './contexts/ordered'
export { defineDisplay } from './report/define-display'
export { defineEquality } from './vocabulary/define-equality'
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
} from './vocabulary/adjectives'
export {
  AllowingEmpty,
  atLeast,
  atMost,
  ByIdentity,
  exactly,
  excluding,
  Exclusive,
  IgnoringAnsi,
  IgnoringCase,
  IgnoringOrder,
  IgnoringUndefined,
  IgnoringWhitespace,
  InTheSameOrder,
  Pedantic,
  percent,
  splitCounts,
  UsingEquals,
  within,
} from './vocabulary/tags'

export type { Adjective, AnyContext, Block, Context, Contexts, Narrowed, NarrowingAdjective } from './core/types'
export type { CollectionContext } from './contexts/collection/collection'
export type { DateContext } from './contexts/date'
export type { ErrorContext } from './contexts/error'
export type { Expected } from './core/types/expected'
export type { FunctionContext } from './contexts/function/function'
export type { ListContext } from './contexts/collection/list'
export type { MapContext } from './contexts/collection/map'
export type { BigIntContext, NumberContext } from './contexts/number'
export type { ObjectContext } from './contexts/object/object'
export type { OrderedContext } from './contexts/ordered'
export type { PromiseContext } from './contexts/function/promise'
export type { SetContext } from './contexts/collection/set'
export type { StringContext } from './contexts/string/string'
export type { EqualityTag, Tag } from './vocabulary/tags'
export type { Failure } from './report/assertion-error'
export type { Phrases } from './report/phrases'
