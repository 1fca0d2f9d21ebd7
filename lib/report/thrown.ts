import { isError } from '../values/kinds'
import { printThrown, roomFor, thrownInFull } from './print'
import { settings } from './settings'
import { indent } from './text'
import { framesAboveOurs, framesOf, locationText, positionOf, userFrames } from '../source/stack'

const MAX_FRAMES = 3
const MAX_CAUSES = 5

/** The errors that an error leads to through `cause`, itself first, up to the first repeat. */
export function causeChain(error: unknown, limit: number): unknown[] {
  const chain = new Set([error])
  for (let last = error; chain.size < limit && isError(last) && last.cause !== undefined && !chain.has(last.cause);) {
    chain.add((last = last.cause))
  }
  return [...chain]
}

/** Where an exception came from. No line starts with "at", which Jest would take for the stack. */
export function originLines(error: Error): string[] {
  const { message, stack } = error
  // The message may hold lines that look like frames.
  const start = typeof stack === 'string' && message !== '' ? stack.indexOf(message) : -1
  const frames = framesAboveOurs({ stack: start === -1 ? stack : stack?.slice(start + message.length) })
  return frames
    .flatMap(frame => {
      const position = positionOf(frame)
      if (position === undefined || /^node:|[/\\]node_modules[/\\](?:mocha|@?vitest|jest)/.test(position.file))
        return []
      const name = /^\s+at ([^(]+) \(/.exec(frame)?.[1]
      return name === undefined ? locationText(position) : `${name} (${locationText(position)})`
    })
    .slice(0, MAX_FRAMES)
    .map((frame, index) => settings().phrases[index === 0 ? 'thrownFrom' : 'calledFrom'](frame))
}

/** What a sentence had no room for of an exception, where it came from, and what caused it. */
export function thrownLines(error: unknown): string[] {
  try {
    const causes = causeChain(error, MAX_CAUSES + 1).slice(1)
    const room = roomFor(1 + causes.length)
    const causeLines = causes.flatMap(cause => {
      const whole = thrownInFull(cause, room)
      return whole.length > 0
        ? [settings().phrases.causedBy(whole[0]), ...indent(whole.slice(1))]
        : settings().phrases.causedBy(printThrown(cause))
    })
    return [...thrownInFull(error, room), ...(isError(error) ? originLines(error) : []), ...causeLines]
  } catch {
    return []
  }
}

const MAX_CLEANED = 20

/** Takes this library's frames out of the stack of an exception, and of those that it holds. A runner prints them all. */
export function dropOwnFrames(thrown: unknown): void {
  const errors = new Set([thrown])
  for (const error of errors) {
    try {
      if (!isError(error) || typeof error.stack !== 'string') continue
      const kept = new Set(userFrames(error))
      const ours = new Set(framesOf(error).filter(frame => !kept.has(frame) && !error.message.includes(frame)))
      if (ours.size > 0)
        Reflect.set(
          error,
          'stack',
          error.stack
            .split('\n')
            .filter(line => !ours.has(line))
            .join('\n'),
        )
      const { errors: inner } = error as Partial<AggregateError>
      for (const each of [error.cause, ...(Array.isArray(inner) ? inner : [])])
        if (errors.size < MAX_CLEANED) errors.add(each)
    } catch {
      // An error that cannot be read keeps its stack.
    }
  }
}
