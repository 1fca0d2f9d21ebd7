import { defineContext } from '../../core'
import type { EntriesOrWider, Value } from '../../core/types/wider'
import { isList } from '../../values/kinds'
import type { EqualityTag } from '../../vocabulary/tags'
import type { ElementOf } from '../collection/collection'
import { isSubsetOf } from '../collection/set'

/** Further checks on an array or a typed array. */
export interface SubsetContext<E> {
  /**
   * Every element fits one of the entries. Duplicates do not count, and an empty list is a subset of any.
   *
   * @example it.isSubsetOf(['read', 'write', 'admin'])
   */
  isSubsetOf<Path extends string = never, const Given extends Value = never>(
    entries: EntriesOrWider<E, Given, Path>,
    ...tags: EqualityTag<E, Path>[]
  ): this
}

declare module '../../index' {
  interface Contexts<T> {
    'must-satisfy:list': {
      subject: ArrayLike<unknown> & Iterable<unknown> & object
      context: SubsetContext<ElementOf<T>>
    }
  }
}

defineContext('must-satisfy:list', isList, { isSubsetOf })
