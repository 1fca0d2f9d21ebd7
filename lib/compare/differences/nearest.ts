import { anatomyOf, type Fields, isReactElement, keysOf } from '../../values/anatomy'
import { isObject, kindOf } from '../../values/kinds'
import { adjectiveOf, type Evidence } from '../../values/adjective'
import { lazyPattern } from '../../values/lazy-pattern'
import { profileOf } from '../../values/profile'
import type { Comparer } from '../comparer'
import type { RuleCursor } from '../rules'
import { foldCase } from '../primitives'

const DEPTH = 6
const MAX_KEYS = 50
const MAX_TEXT = 1000

const unseen = lazyPattern(String.raw`[\s\p{Cf}]`, 'gu')
const blur = (text: string): string => foldCase(text.normalize('NFKC')).replace(unseen(), '')

/** The fields of a record or a list; of a well-known library's object, those that are its data. */
function fieldsOf(entry: unknown): { keys: PropertyKey[]; fields: Fields } | undefined {
  const kind = adjectiveOf(entry) ? undefined : kindOf(entry)
  if (kind !== 'plain' && kind !== 'instance' && kind !== 'array') return undefined
  const fields = entry as Fields
  return profileOf(fields).library || isReactElement(fields) ? anatomyOf(fields) : { keys: keysOf(fields), fields }
}

/** The failures of a block, each of which may know how many differences it stands for. */
interface Measured extends Evidence {
  readonly judgements?: readonly { distance?(): number }[]
}

/** How far a value is from satisfying a block: one for each failed check, or for each difference that it found. */
export function distanceOf({ failed, judgements = [] }: Measured): number {
  return judgements.reduce((sum, judgement) => sum + (judgement.distance?.() ?? 1) - 1, failed)
}

/** Finds the element that comes closest to an entry, within one budget of work for all entries. */
export class NearestMisses {
  private budget = 1_500_000

  constructor(private readonly comparer: Comparer) {}

  /** The index of the most similar candidate, or -1 if none has anything in common with the entry. */
  find(entry: unknown, elements: ArrayLike<unknown>, candidates: Iterable<number>, cursor: RuleCursor): number {
    if (!isObject(entry) && typeof entry !== 'string') return -1
    return this.best(candidates, index => this.score(elements[index], entry, cursor))
  }

  /** The other way round: the index of the entry that an element comes closest to, or -1. */
  findEntry(element: unknown, entries: ArrayLike<unknown>, candidates: Iterable<number>, cursor: RuleCursor): number {
    return this.best(candidates, index => this.score(element, entries[index], cursor))
  }

  private best(candidates: Iterable<number>, scoreOf: (index: number) => number): number {
    let best = -1
    let bestScore = 0
    for (const index of candidates) {
      if (this.budget < 0) break
      const { steps } = this.comparer
      const score = scoreOf(index)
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
      const adjective = adjectiveOf(entry)
      if (adjective === undefined) return this.likeness(element, entry, cursor, DEPTH)
      this.budget -= 50
      const outcome = this.comparer.callbacks.test(adjective, element)
      if (typeof outcome !== 'object') return 0
      return (outcome.verdict === false ? 1 : 0.001) / distanceOf(outcome)
    } catch (error) {
      return Number(this.comparer.cannotRead(error))
    }
  }

  /** From 0 to 1: the share of the entry's fields that the element has right. */
  private likeness(element: unknown, entry: unknown, cursor: RuleCursor, depth: number): number {
    this.budget--
    if (element === entry) return 1
    const wanted = depth > 0 && isObject(element) ? fieldsOf(entry) : undefined
    if (wanted === undefined || wanted.keys.length === 0) return Number(this.comparer.equal(element, entry, cursor))
    const found = profileOf(element as object).library ? anatomyOf(element as object).fields : (element as Fields)
    this.budget -= wanted.keys.length / 10
    let sum = 0
    const sample = wanted.keys.slice(0, MAX_KEYS)
    for (const key of sample) {
      const inner = cursor.at(key)
      if (inner !== undefined && key in found) sum += this.likeness(found[key], wanted.fields[key], inner, depth - 1)
    }
    return sum / sample.length
  }
}
