import { isObject } from '../values/kinds'
import type { Slip } from './call'

/** One of a user's contexts that has the method. */
interface Candidate {
  readonly name: string
  readonly recognises: ((value: unknown) => unknown) | undefined
}

function recognises(context: Candidate, value: unknown): boolean {
  try {
    return context.recognises?.(value) === true
  } catch {
    return false
  }
}

/** An instance without fields of each class that a value has, its own class first and `Object` left out. */
function blankInstances(value: unknown): object[] {
  const prototype: unknown = isObject(value) ? Object.getPrototypeOf(value) : null
  if (!isObject(prototype) || Object.getPrototypeOf(prototype) === null) return []
  return [Object.create(prototype), ...blankInstances(prototype)]
}

/** A context does not name its class, so blank instances show whether one is for a subclass of the other's. */
function mayBeSubclasses(subject: unknown, first: Candidate, second: Candidate): boolean {
  const blanks = blankInstances(subject)
  if (blanks.length < 2) return false
  const [a, b] = [first, second].map(context => blanks.findLastIndex(blank => recognises(context, blank)))
  return a !== b || a === -1
}

/** A method that two of a user's contexts offer for one subject: the types pick one, and the run may pick the other. */
export function ambiguousMethod(subject: unknown, contexts: readonly Candidate[]): Slip | undefined {
  const [chosen, ...others] = contexts.filter(context => recognises(context, subject))
  const rival = others.find(other => !mayBeSubclasses(subject, chosen, other))
  const advice = 'Rename one of the methods, or let each context recognise only its own subjects.'
  return (
    rival && {
      complaint: `is defined by the contexts ${rival.name} and ${chosen.name}, and both recognise the subject. ${advice}`,
    }
  )
}
