// What each context inherits. A user's signature hides ours in the context, so a subject is offered both.
import type { AnyChecks } from './any'
import type { AsyncIterableChecks, YieldedBy } from './async-iterable'
import type { CollectionChecks, ElementOf } from './collection/collection'
import type { ListChecks } from './collection/list'
import type { KeyOf, MapChecks, ValueOf } from './collection/map'
import type { SetChecks } from './collection/set'
import type { DateChecks } from './date'
import type { ErrorChecks } from './error'
import type { FunctionChecks, ResultOf } from './function/function'
import type { PromiseChecks } from './function/promise'
import type { NumberChecks } from './number'
import type { GottenFrom, NamedValuesChecks } from './object/named-values'
import type { ObjectChecks } from './object/object'
import type { RecordChecks } from './object/record'
import type { BoundOf, OrderedChecks } from './ordered'
import type { StringChecks } from './string/string'
import type { TimeChecks } from './time'

declare module '../core/types/offered' {
  interface Inherited<T> {
    any: AnyChecks<T>
    object: ObjectChecks<T>
    string: StringChecks
    number: NumberChecks & OrderedChecks<number>
    bigint: OrderedChecks<bigint>
    date: DateChecks
    error: ErrorChecks
    collection: CollectionChecks<ElementOf<T>>
    list: ListChecks<ElementOf<T>, T>
    set: SetChecks<ElementOf<T>>
    map: MapChecks<KeyOf<T>, ValueOf<T>>
    function: FunctionChecks<ResultOf<T>>
    promise: PromiseChecks<Awaited<T>>
    asyncFunction: PromiseChecks<Awaited<ResultOf<T>>>
    'must-satisfy:asyncIterable': AsyncIterableChecks<YieldedBy<T>>
    'must-satisfy:namedValues': NamedValuesChecks<GottenFrom<T>>
    'must-satisfy:ordered': OrderedChecks<BoundOf<T>>
    'must-satisfy:record': RecordChecks<T>
    'must-satisfy:time': TimeChecks<T extends Date ? Date : T>
  }
}
