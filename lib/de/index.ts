import { atLeast, atMost, type Contexts, type EqualityTag, exactly, InTheSameOrder, type Tag } from '../index'
import type { Collection } from '../core/types/expected'
import type { EntriesOrWider, EntryOrWider, Value } from '../core/types/wider'
import { checkWith, defineBuiltIn, extendBuiltIn } from '../internal'

export { german } from './phrases'

type Part = string | number | RegExp
type Ordered = Contexts<never>['sequel']['context']

/** What may follow `enthaeltGenau`. */
export interface ReihenfolgeContext {
  /**
   * `and`, in German. Only `enthaeltGenau` offers it.
   *
   * @example it.enthaeltGenau([1, 2]).und(InGleicherReihenfolge)
   */
  und(order: Tag<'order'>): this
}

declare module '../index' {
  interface StringContext {
    /**
     * `contains`, in German.
     *
     * @example it.enthaelt('Fehler', zumindest(1), hoechstens(3))
     */
    enthaelt(part: Part, ...tags: Tag<'case' | 'count'>[]): this
    /**
     * `doesntContain`, in German.
     *
     * @example it.enthaeltNicht('Passwort')
     */
    enthaeltNicht(part: Part, ...tags: Tag<'case'>[]): this
    /**
     * `containsAllOf`, in German.
     *
     * @example it.enthaeltAlle(['Bern', 3011])
     */
    enthaeltAlle(parts: Collection<Part>, ...tags: Tag<'case'>[]): this
  }
  interface CollectionContext<E> {
    /**
     * `contains`, in German.
     *
     * @example it.enthaelt(Negative, hoechstens(2))
     */
    enthaelt<Path extends string = never, const Given extends Value = never>(
      entry: EntryOrWider<E, Given, Path>,
      ...tags: (Tag<'count'> | EqualityTag<E, Path>)[]
    ): this
    /**
     * `doesntContain`, in German.
     *
     * @example it.enthaeltNicht(null)
     */
    enthaeltNicht<Path extends string = never, const Given extends Value = never>(
      entry: EntryOrWider<E, Given, Path>,
      ...tags: EqualityTag<E, Path>[]
    ): this
    /**
     * `containsAllOf`, in German.
     *
     * @example it.enthaeltAlle(['Geschenk', 'Express'])
     */
    enthaeltAlle<Path extends string = never, const Given extends Value = never>(
      entries: EntriesOrWider<E, Given, Path>,
      ...tags: EqualityTag<E, Path>[]
    ): this
    /**
     * `containsExactly`, in German: one to one, in any order unless `und` follows.
     *
     * @example it.enthaeltGenau([1, 2]).und(InGleicherReihenfolge)
     */
    enthaeltGenau<Path extends string = never, const Given extends Value = never>(
      entries: EntriesOrWider<E, Given, Path>,
      ...tags: EqualityTag<E, Path>[]
    ): this & Ordered & ReihenfolgeContext
  }
  interface Contexts<T> {
    reihenfolge: { subject: never; context: ReihenfolgeContext }
  }
}

/** `atLeast`, in German. It combines with `hoechstens`. */
export const zumindest: typeof atLeast = atLeast
/** `atMost`, in German, which includes never. It combines with `zumindest`. */
export const hoechstens: typeof atMost = atMost
/** `exactly`, in German. */
export const genau: typeof exactly = exactly
/** `InTheSameOrder`, in German: for `enthaeltGenau(…).und`. */
export const InGleicherReihenfolge: Tag<'order'> = InTheSameOrder

/** A second name for a method. */
function aliasOf(name: string): (it: unknown, ...args: unknown[]) => unknown {
  type Chain = Record<string, (...args: unknown[]) => unknown>
  return checkWith({ arity: Infinity }, (it, ...args) => (it as Chain)[name](...args))
}

const membership = {
  enthaelt: aliasOf('contains'),
  enthaeltNicht: aliasOf('doesntContain'),
  enthaeltAlle: aliasOf('containsAllOf'),
}
extendBuiltIn('string', membership)
extendBuiltIn('collection', { ...membership, enthaeltGenau: aliasOf('containsExactly') })
defineBuiltIn('reihenfolge', () => true, { und: aliasOf('and') })
