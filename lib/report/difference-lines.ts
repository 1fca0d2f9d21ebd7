import type { Difference, Differences } from '../compare/differences/differences'
import { anatomyOf, Thrown } from '../values/anatomy'
import { isObject, kindOf } from '../values/kinds'
import type { RuntimeAdjective } from '../values/adjective'
import { profileOf } from '../values/profile'
import { type Findings, findingLines } from './judgement'
import { pathFrom } from './path'
import { adjectiveClaim, print, printThrown } from './print'
import { settings } from './settings'
import { indent } from './text'
import { textDifference } from './text-difference'

const WIDTH = 60

export const typeName = (value: unknown): string =>
  kindOf(value) !== undefined ? profileOf(value as object).name : value === null ? 'null' : typeof value

/** The text that sums up a value which is compared as text, such as a URL. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string' || typeof value === 'bigint') return String(value)
  const kind = kindOf(value)
  const signature = kind === 'url' || kind === 'regexp' || kind === 'boxed' ? anatomyOf(value as object).signature : 0
  return typeof signature === 'string' ? signature : undefined
}

/** What the printed values of a difference do not tell. */
export function differenceNotes({ kind, actual, expected }: Difference, ignoreCase: boolean): string[] {
  const { phrases } = settings()
  const [name, other] = [typeName(actual), typeName(expected)]
  if (kind === 'class') {
    if (name === other) return [phrases.classesOfOneName(name)]
    const isLiteralForInstance = kindOf(actual) === 'instance' && kindOf(expected) === 'plain'
    return [phrases.otherClass(name, other) + (isLiteralForInstance ? `; ${phrases.classesCount}` : '')]
  }
  if (kind === 'opaque') return [isObject(actual) ? phrases.onlyItself(name) : phrases.otherInstance]
  if (kind === 'hidden') return [phrases.hiddenState(name)]
  if (kind === 'custom') return [phrases.ownEquality(name)]
  if (kind !== 'value' || name !== other) return []
  if (name === 'symbol') return String(actual) === String(expected) ? [phrases.otherInstance] : []
  const [text, otherText] = [textOf(actual), textOf(expected)]
  return text === undefined || otherText === undefined ? [] : textDifference(text, otherText, ignoreCase).lines
}

/** Whether the subject is not to blame for an unreadable pair. */
export const blamesExpected = ({ actual, expected }: Difference): boolean =>
  expected instanceof Thrown && !(actual instanceof Thrown)

function linesOf(difference: Difference, path: string, ignoreCase: boolean): string[] {
  const { phrases } = settings()
  const { kind, outcome } = difference
  const label = path || phrases.it
  const [actual, expected] = [print(difference.actual, WIDTH), print(difference.expected, WIDTH)]
  switch (kind) {
    case 'missing':
      return [phrases.partMissing(label, expected)]
    case 'unexpected':
      return [phrases.partUnexpected(label, actual)]
    case 'missingMember':
      return [phrases.memberMissing(label, expected)]
    case 'unexpectedMember':
      return [phrases.memberUnexpected(label, actual)]
    case 'unreadable': {
      const error = printThrown(difference.error)
      return [
        blamesExpected(difference) ? phrases.expectedUnreadable(path, error) : phrases.partUnreadable(label, error),
      ]
    }
    case 'adjective': {
      if (typeof outcome === 'object') return findingLines(outcome as Findings, path)
      return [phrases.sentence(label, adjectiveClaim(difference.expected as RuntimeAdjective, ''), phrases.was(actual))]
    }
  }
  const sentence = phrases.sentence(label, phrases.be('', expected), phrases.was(actual))
  return [sentence, ...indent(differenceNotes(difference, ignoreCase))]
}

/** One line or a few for each difference, by its path after `prefix`. */
export function differenceLines(found: Differences, ignoreCase: boolean, prefix = ''): string[] {
  const { listed, root, count } = found
  const lines = listed.flatMap(each => linesOf(each, prefix + pathFrom(each.place, root), ignoreCase))
  return count > listed.length ? [...lines, settings().phrases.andMore(count - listed.length)] : lines
}
