import { judge } from '../index'
import {
  capture,
  type Explanation,
  isTrial,
  type It,
  misuse,
  type Position,
  positionOf,
  textDifference,
  userFrames,
  type Writer,
} from '../internal'
import { type Mask, maskOf } from './masking'
import { ciVariable, isUpdateAsked } from './mode'
import { Obstacle } from './obstacle'
import { type Printed, printSubject } from './text'
import { Unprintable } from './views'

/** The method that the user called. */
export type Method = (...args: never[]) => unknown

export const callerOf = (method: Method): Position | undefined => positionOf(userFrames(capture(method))[0])

/** How a snapshot fails its check. */
export interface Mismatch {
  /** Nothing if the snapshot is missing. */
  readonly stored: string | undefined
  /** Whether this run has already settled on the snapshot, for another value. */
  readonly isSettled?: boolean
}

/** One snapshot, in a call or in a file. */
export interface Snapshot {
  claim(writer: Writer): string
  print?(subject: unknown, mask: Mask | undefined): Printed
  /** Compares, and writes if the mode allows it. Nothing if the check holds. It may throw an `Obstacle`. */
  compare(printed: Printed): Mismatch | undefined
}

const UPDATE = 'UPDATE_SNAPSHOTS=1'

function whyFrozen(phrases: Writer['phrases']): string {
  const variable = ciVariable()
  return variable === undefined ? phrases.snapshotsFrozenByRunner('--ci') : phrases.snapshotsFrozen(variable)
}

/** What editors do to a file unasked, and a difference hardly shows. */
function unseenCause(phrases: Writer['phrases'], text: string, stored: string): string[] {
  const trimmed = (each: string): string =>
    each
      .split('\n')
      .map(line => line.trimEnd())
      .join('\n')
      .trimEnd()
  if (stored === `${text}\n`) return [phrases.snapshotGainedLineFeed]
  return trimmed(stored) === trimmed(text) ? [phrases.snapshotDiffersAtLineEnds] : []
}

function explainMismatch({ phrases }: Writer, text: string, mismatch: Mismatch): Omit<Explanation, 'claim'> {
  const { stored, isSettled } = mismatch
  if (stored === undefined) return { but: phrases.snapshotMissing, details: [whyFrozen(phrases)] }
  const { but, lines, diff, excerpt } = textDifference(text, stored)
  // Short texts get no lines, since other checks have both in their sentence.
  const sides = [`${phrases.expectedText} ${excerpt.expected}`, `${phrases.actualText} ${excerpt.actual}`]
  // Where an update was asked for, only CI can have kept it from happening.
  const howToUpdate = isUpdateAsked() ? whyFrozen(phrases) : phrases.updateSnapshots(UPDATE)
  const advice = isSettled ? [phrases.snapshotSettled] : [...unseenCause(phrases, text, stored), howToUpdate]
  const details = [...(but === undefined ? sides : []), ...lines, ...advice]
  return { but: but ?? phrases.snapshotDiffers, details, diff: { ...diff, isShown: true } }
}

/** Gives the verdict on the subject and its snapshot. */
export function judgeSnapshot(it: It, snapshot: Snapshot): It {
  if (isTrial(it)) {
    throw misuse(
      'cannot be negated, nor used in a block that only tries a value (some, none, any, satisfying, eventually): ' +
        'it would store whichever value came first. Move to the one value that you mean, and check that.',
    )
  }
  const fail = (explain: (writer: Writer) => Omit<Explanation, 'claim'>): It =>
    judge(it, false, writer => ({ claim: snapshot.claim(writer), ...explain(writer) }))
  const subject = it.content
  let printed: Printed
  try {
    printed = (snapshot.print ?? printSubject)(subject, maskOf(it))
  } catch (cause) {
    if (cause instanceof Unprintable) throw misuse(cause.message)
    return fail(({ phrases, print }) => ({ but: phrases.readingThrew(print(cause)), cause }))
  }
  let mismatch: Mismatch | undefined
  try {
    mismatch = snapshot.compare(printed)
  } catch (obstacle) {
    if (!(obstacle instanceof Obstacle)) throw obstacle
    return fail(writer => ({ but: writer.phrases.snapshotUnusable, details: [obstacle.explain(writer)] }))
  }
  if (mismatch !== undefined) return fail(writer => explainMismatch(writer, printed.text, mismatch))
  return judge(it, true, writer => ({ claim: snapshot.claim(writer) }))
}
