import { anatomyOf } from '../../values/anatomy'
import { type Fields, hasField, keysOf } from '../../values/fields'
import { isObject, isRevoked } from '../../values/kinds'
import { adjectiveOf, type Evidence } from '../adjective'
import { lazyPattern } from '../../values/lazy-pattern'
import { profileOf } from '../../values/profile'
import type { Comparer } from '../comparer'
import type { RuleCursor } from '../rules'
import { foldCase } from '../primitives'
import { commonEnd, firstDifference } from './text-gaps'

const DEPTH = 6
const MAX_KEYS = 50
const MAX_TEXT = 500
/** Texts of this length are near each other if this share of them, at the start and the end, is the same. */
const LONG_TEXT = 24
const MIN_COMMON = 0.8
/** More misses than this that are equally near tell no more than the first. */
export const MAX_TIES = 3

export const fewTies = <Miss>(ties: Miss[]): Miss[] => (ties.length > MAX_TIES ? ties.slice(0, 1) : ties)

const invisible = lazyPattern(String.raw`[\s\p{Cf}]`, 'gu')
const normalised = (text: string): string => foldCase(text.normalize('NFKC')).replace(invisible(), '')

/** The fields of a record or a list; of a well-known library's object, those that are its data. */
function fieldsOf(entry: unknown): { keys: PropertyKey[]; fields: Fields } | undefined {
  if (!isObject(entry) || isRevoked(entry) || adjectiveOf(entry) !== undefined) return undefined
  const profile = profileOf(entry)
  if (profile.kind !== 'plain' && profile.kind !== 'instance' && profile.kind !== 'array') return undefined
  return profile.library ? anatomyOf(entry, profile) : { keys: keysOf(entry), fields: entry }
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
    return this.findAll(entry, elements, candidates, cursor)[0] ?? -1
  }

  /** The same, with the candidates that are as similar, if those are few. */
  findAll(entry: unknown, elements: ArrayLike<unknown>, candidates: Iterable<number>, cursor: RuleCursor): number[] {
    if (!isObject(entry) && typeof entry !== 'string') return []
    return this.best(candidates, index => this.score(elements[index], entry, cursor))
  }

  /** The other way round: the index of the entry that an element comes closest to, or -1. */
  findEntry(element: unknown, entries: ArrayLike<unknown>, candidates: Iterable<number>, cursor: RuleCursor): number {
    return this.best(candidates, index => this.score(element, entries[index], cursor))[0] ?? -1
  }

  private best(candidates: Iterable<number>, scoreOf: (index: number) => number): number[] {
    let [best, bestScore]: [number[], number] = [[], 0]
    for (const index of candidates) {
      if (this.budget < 0) break
      const { steps } = this.comparer
      const score = scoreOf(index)
      this.budget -= this.comparer.steps - steps
      if (score > bestScore) [best, bestScore] = [[index], score]
      else if (score === bestScore && score > 0 && best.length <= MAX_TIES) best.push(index)
    }
    return fewTies(best)
  }

  /** 1 for texts that differ only in case, form or white space; a little less for long ones that are mostly alike. */
  private textLikeness(element: string, entry: string): number {
    const longer = Math.max(element.length, entry.length)
    if (longer < MAX_TEXT && normalised(element) === normalised(entry)) return 1
    if (longer < LONG_TEXT) return 0
    const start = firstDifference(element, entry)
    const common = start + commonEnd(element.slice(start), entry.slice(start), false)
    this.budget -= Math.min(common, 10_000) / 10 + common / 1000
    return common / longer < MIN_COMMON ? 0 : common / (longer + 1)
  }

  private score(element: unknown, entry: unknown, cursor: RuleCursor): number {
    this.budget--
    try {
      if (typeof entry === 'string') return typeof element === 'string' ? this.textLikeness(element, entry) : 0
      const adjective = adjectiveOf(entry)
      if (adjective === undefined) return this.likeness(element, entry, cursor, DEPTH)
      this.budget -= 50
      const outcome = this.comparer.callbacks.test(adjective, element, cursor.rules)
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
    const profile = profileOf(element as object)
    const found = profile.library ? anatomyOf(element as object, profile).fields : (element as Fields)
    this.budget -= wanted.keys.length / 10
    let sum = 0
    const sample = wanted.keys.slice(0, MAX_KEYS)
    for (const key of sample) {
      const inner = cursor.at(key)
      if (inner !== undefined && hasField(found, key))
        sum += this.likeness(found[key], wanted.fields[key], inner, depth - 1)
    }
    return sum / sample.length
  }
}
