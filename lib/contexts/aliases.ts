// Further names of four contexts, which users may have merged into or extended. What they merge reaches the context.
import './inherited'
import { anyValue, defineBuiltIn } from '../core'
import { isList } from '../values/kinds'
import type { SchemaChecks } from './any/schema'
import type { ElementOf } from './collection/collection'
import type { SubsetChecks } from './collection/set'
import type { VariantChecks } from './object/variant'
import type { StringChecks } from './string/string'

/** @deprecated Use `StringContext`. */
export interface TextContext extends StringChecks {}
/** @deprecated Use `ListContext`. */
export interface SubsetContext<E> extends SubsetChecks<E> {}
/** @deprecated Use `ObjectContext`. */
export interface VariantContext<T> extends VariantChecks<T> {}
/** @deprecated Use `AnyContext`. */
export interface ConformingContext extends SchemaChecks {}

type List = ArrayLike<unknown> & Iterable<unknown> & object

declare module '../index' {
  interface StringContext extends TextContext {}
  interface ListContext<E> extends SubsetContext<E> {}
  interface ObjectContext<T> extends VariantContext<T> {}
  interface AnyContext<T> extends ConformingContext {}
  interface Contexts<T> {
    'must-satisfy:text': { subject: string; context: TextContext; alias: true }
    'must-satisfy:list': { subject: List; context: SubsetContext<ElementOf<T>>; alias: true }
    'must-satisfy:variant': { subject: object; context: VariantContext<T>; alias: true }
    'must-satisfy:conforming': { subject: unknown; context: ConformingContext; alias: true }
  }
}

defineBuiltIn('must-satisfy:text', value => typeof value === 'string', {})
defineBuiltIn('must-satisfy:list', isList, {})
defineBuiltIn('must-satisfy:variant', anyValue, {})
defineBuiltIn('must-satisfy:conforming', anyValue, {})
