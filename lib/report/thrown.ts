import { isError } from '../values/kinds'
import { printThrown } from './print'
import { settings } from './settings'
import { framesAboveOurs, locationText, positionOf } from '../source/stack'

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

function originLines(error: Error): string[] {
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

/** Where an exception came from, and what caused it. No line starts with "at", which Jest would take for the stack. */
export function thrownLines(error: unknown): string[] {
  try {
    if (!isError(error)) return []
    const causes = causeChain(error, MAX_CAUSES + 1).slice(1)
    return [...originLines(error), ...causes.map(cause => settings().phrases.causedBy(printThrown(cause)))]
  } catch {
    return []
  }
}
