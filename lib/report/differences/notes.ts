import { brandOf } from '../../compare/pairing/classes'
import type { Difference } from '../../compare/differences/differences'
import { anatomyOf } from '../../values/anatomy'
import { Thrown } from '../../values/fields'
import { isObject, isPlain, isRevoked } from '../../values/kinds'
import { type Profile, profileOf } from '../../values/profile'
import { holdsRequest } from '../../values/responses'
import { print, SENTENCE_WIDTH } from '../print'
import { Outliner } from '../printing/outline'
import { settings } from '../settings'

const profileIfObject = (value: unknown): Profile | undefined =>
  isObject(value) && !isRevoked(value) ? profileOf(value) : undefined

export const typeName = (value: unknown): string =>
  profileIfObject(value)?.name ?? (value === null ? 'null' : typeof value)

/** Whether the subject is not to blame for an unreadable pair. */
export const blamesExpected = ({ actual, expected }: Difference): boolean =>
  expected instanceof Thrown && !(actual instanceof Thrown)

/** The text in a value; or all of a value that prints without quotes, such as a bigint, if it is too long to scan. */
function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value
  if (!isObject(value) && typeof value !== 'bigint') return undefined
  try {
    const { name, text, parts } = new Outliner().appearance(value)
    return parts === undefined ? (text ?? (name.length > SENTENCE_WIDTH ? name : undefined)) : undefined
  } catch {
    return undefined
  }
}

/** The texts of two values of one type that print as text, such as URLs and buffers, if those texts differ. */
export function textsOf(actual: unknown, expected: unknown): [actual: string, expected: string] | undefined {
  const a = textOf(actual)
  const b = a === undefined || typeName(actual) !== typeName(expected) ? undefined : textOf(expected)
  return a === undefined || b === undefined || a === b ? undefined : [a, b]
}

const ISO_INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)$/

/** The milliseconds of a point in time, whichever way it is held; or `NaN`. */
function timeOf(value: unknown): number {
  if (typeof value === 'string') return value.length < 50 && ISO_INSTANT.test(value) ? Date.parse(value) : NaN
  const profile = profileIfObject(value)
  if (profile?.kind === 'date') return Number(anatomyOf(value as object, profile).signature)
  if (profile?.kind === 'temporal') return Number((value as { epochMilliseconds?: number }).epochMilliseconds)
  return profile?.library ? (anatomyOf(value as object, profile).time ?? NaN) : NaN
}

const UNITS = [86_400_000, 3_600_000, 60_000, 1000, 1]

/** By how much one point in time misses another. */
export function timeNotes(actual: unknown, expected: unknown): string[] {
  const { phrases } = settings()
  const offset = timeOf(actual) - timeOf(expected)
  if (Number.isNaN(offset)) return []
  if (offset === 0) return [phrases.sameMillisecond]
  const amounts = UNITS.map((unit, index) => Math.floor((Math.abs(offset) % (UNITS[index - 1] ?? Infinity)) / unit))
  return [phrases.timeOffset(amounts, offset > 0)]
}

/** A prototype that is no class's shows its fields, since it has no name. */
function prototypeText(value: object): string {
  const prototype: unknown = Object.getPrototypeOf(value)
  if (!isObject(prototype)) return 'null'
  return Object.hasOwn(prototype, 'constructor') ? `${profileOf(value).name}.prototype` : print(prototype)
}

/** How two classes of one name differ. */
export function sameNameNote(actual: object, expected: object): string {
  const { phrases } = settings()
  const [found, wanted] = [prototypeText(actual), prototypeText(expected)]
  if (found !== wanted) return phrases.otherPrototype(found, wanted)
  const [brand, other] = [brandOf(actual), brandOf(expected)]
  if (brand !== other) return phrases.otherMake(brand, other)
  return found.endsWith('.prototype') ? phrases.classesOfOneName(typeName(actual)) : phrases.prototypesAlike(found)
}

function opaqueNote(actual: unknown): string {
  const { phrases } = settings()
  // Neither a namespace such as Math nor an iterator has a class that defineEquality would take.
  if (!isObject(actual) || isPlain(actual)) return phrases.otherInstance
  return Symbol.iterator in actual && 'next' in actual ? phrases.iteratorsDiffer : phrases.onlyItself(typeName(actual))
}

/** Why two values differ, where their printed forms do not tell. */
export function reasonNotes({ kind, actual, expected }: Difference): string[] {
  const { phrases } = settings()
  const [name, other] = [typeName(actual), typeName(expected)]
  switch (kind) {
    case 'class':
      return [name === other ? sameNameNote(actual as object, expected as object) : phrases.otherClass(name, other)]
    case 'opaque':
      return [opaqueNote(actual)]
    case 'identity':
      return [phrases.otherInstance]
    case 'hidden':
      return [phrases.hiddenState(name)]
    case 'custom':
      return [phrases.ownEquality(name)]
    default:
      if (holdsRequest(actual) && holdsRequest(expected)) return [phrases.requestLeftOut]
      return name === 'symbol' && other === name && String(actual) === String(expected) ? [phrases.otherInstance] : []
  }
}
