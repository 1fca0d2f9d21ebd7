import { keysOf } from '../../values/anatomy'
import { isObject, kindOf } from '../../values/kinds'
import { isAdjective } from '../../values/adjective'
import { lazyPattern } from '../../values/lazy-pattern'
import type { Comparer } from '../comparer'
import type { RuleCursor } from '../rules'
import { foldCase } from '../primitives'

const DEPTH = 6
const MAX_KEYS = 50
const MAX_TEXT = 1000

const unseen = lazyPattern(String.raw`[\s\p{Cf}]`, 'gu')
const blur = (text: string): string => foldCase(text.normalize('NFKC')).replace(unseen(), '')

/** Finds the element that comes closest to an entry, within one budget of work for all entries. */
export class NearestMisses {
  private budget = 1_500_000

  constructor(private readonly comparer: Comparer) {}

  /** The index of the most similar candidate, or -1 if none has anything in common with the entry. */
  find(entry: unknown, elements: ArrayLike<unknown>, candidates: Iterable<number>, cursor: RuleCursor): number {
    if (!isObject(entry) && typeof entry !== 'string') return -1
    let best = -1
    let bestScore = 0
    for (const index of candidates) {
      if (this.budget < 0) break
      const { steps } = this.comparer
      const score = this.score(elements[index], entry, cursor)
      this.budget -= this.comparer.steps - steps
      if (score > bestScore) [best, bestScore] = [index, score]
    }
    return best
  }

  private score(element: unknown, entry: unknown, cursor: RuleCursor): number {
    this.budget--
    try {
      if (typeof entry === 'string') {
        const short = typeof element === 'string' && element.length + entry.length < MAX_TEXT
        return Number(short && blur(element) === blur(entry))
      }
      if (!isAdjective(entry)) return this.likeness(element, entry, cursor, DEPTH)
      this.budget -= 20
      const outcome = this.comparer.callbacks.test(entry, element)
      if (typeof outcome !== 'object') return 0
      return (outcome.verdict === false ? 1 : 0.001) / outcome.failed
    } catch (error) {
      return Number(this.comparer.cannotRead(error))
    }
  }

  /** From 0 to 1: the share of the entry's fields that the element has right. */
  private likeness(element: unknown, entry: unknown, cursor: RuleCursor, depth: number): number {
    this.budget--
    if (element === entry) return 1
    const kind = isAdjective(entry) ? undefined : kindOf(entry)
    const hasFields = kind === 'plain' || kind === 'instance' || kind === 'array'
    const keys = hasFields && depth > 0 && isObject(element) ? keysOf(entry as object) : []
    if (keys.length === 0) return Number(this.comparer.equal(element, entry, cursor))
    this.budget -= keys.length / 10
    let sum = 0
    const sample = keys.slice(0, MAX_KEYS)
    for (const key of sample) {
      const inner = cursor.at(key)
      const [a, b] = [element, entry] as Record<PropertyKey, unknown>[]
      if (inner !== undefined && key in a) sum += this.likeness(a[key], b[key], inner, depth - 1)
    }
    return sum / sample.length
  }
}
