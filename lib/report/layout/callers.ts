import { framesAboveOurs, locationText, positionOf, type Trace, userFrames } from '../../source/stack'

const MAX_CALLERS = 3

const isUsersFile = (file: string): boolean => !/^node:|[/\\]node_modules[/\\]/.test(file)

/** The user's calls that led to the first frame of a trace, up to where this library or a runner called their code. */
export function callersOf(trace: Trace | undefined): string[] {
  const positions = framesAboveOurs(trace ?? {})
    .map(positionOf)
    .filter(position => position !== undefined)
    .slice(1)
  const end = positions.findIndex(({ file }) => !isUsersFile(file))
  return positions.slice(0, end === -1 ? MAX_CALLERS : Math.min(end, MAX_CALLERS)).map(locationText)
}

/** The frames for a report's stack. A block on one line has two frames there, of which the first says it all. */
export function stackFrames(trace: Trace | undefined): string[] {
  const frames = userFrames(trace)
  const lineOf = (frame: string | undefined): string => {
    const position = positionOf(frame)
    return position === undefined ? String(frame) : `${position.file}:${position.line}`
  }
  return frames.filter((frame, index) => index === 0 || lineOf(frame) !== lineOf(frames[index - 1]))
}
