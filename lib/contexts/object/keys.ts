import { type Adjective, type Block, type Context, type It, moveTo } from '../../core'
import type { Tag } from '../../vocabulary/tags'

/** Checks on the keys of something that is no map. */
export interface KeyChecks<Key, Listed> {
  /**
   * A key is this one, or fits this adjective, whatever its value.
   *
   * @example it.containsKey('id')
   */
  containsKey(key: Key | Adjective<string>, ...tags: Tag<'case'>[]): this
  /**
   * No key is this one, or fits this adjective.
   *
   * @example it.doesntContainKey('password')
   */
  doesntContainKey(key: Key | Adjective<string>, ...tags: Tag<'case'>[]): this
  /**
   * Moves the chain to the list of keys. It is no check by itself.
   *
   * @example it.keys().containsExactly(['id', 'name'])
   */
  keys(): Context<Listed[]>
  /** Runs a block on the list of keys. */
  keys(block: Block<Listed[]>): this
}

/** A map with these keys in the subject's place, so that the checks and the words are those of a map. */
export const asMap = (it: It, keys: readonly unknown[]): Context<Map<unknown, unknown>> =>
  moveTo(it, new Map<unknown, unknown>(keys.map(key => [key, undefined])))
