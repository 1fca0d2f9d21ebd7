import { hostProcess } from '../host'

/** A captured stack. Reading `stack` is what formats it, source maps and all, so that is left until a report. */
export interface Trace {
  stack?: unknown
}

export interface Position {
  readonly file: string
  readonly line: number
  readonly column: number
}

const FRAME = /^\s+at |^[^\s@]*@.*:\d+:\d+$/
/** Both a function's name and a path may hold a parenthesis, so a frame is split where an absolute path starts. */
const POSITIONS = [
  /^\s+at .*? \(((?:[/\\]|[A-Za-z][\w+.-]*:[/\\]).*):(\d+):(\d+)\)$/,
  /^\s+at .*? \((.+):(\d+):(\d+)\)$/,
  /^\s+at (?:async )?(.+):(\d+):(\d+)$/,
  /^[^@]*@(.+):(\d+):(\d+)$/,
]

/** Bun drops the frame of a tail call, so the user's next frame may lie below many of ours. */
const MIN_FRAMES = hostProcess?.versions?.bun === undefined ? 10 : 50

/** The stack from the caller of `boundary` outwards. */
export function capture(boundary: (...args: never[]) => unknown): Trace {
  const trace: Trace = {}
  const limit = Error.stackTraceLimit
  const raised = limit < MIN_FRAMES && Reflect.set(Error, 'stackTraceLimit', MIN_FRAMES)
  Error.captureStackTrace?.(trace, boundary)
  if (raised) Error.stackTraceLimit = limit
  return trace
}

/** A trace of the caller of `boundary` alone, which costs a fraction of a whole stack. */
export function captureCaller(boundary: (...args: never[]) => unknown): Trace {
  const trace: Trace = {}
  const limit = Error.stackTraceLimit
  const isLowered = Reflect.set(Error, 'stackTraceLimit', 1)
  Error.captureStackTrace?.(trace, boundary)
  if (isLowered) Error.stackTraceLimit = limit
  return trace
}

export function framesOf(trace: Trace | undefined): string[] {
  try {
    const stack = trace?.stack
    return typeof stack === 'string' ? stack.split('\n').filter(line => FRAME.test(line)) : []
  } catch {
    return []
  }
}

function pathOf(file: string): string {
  if (!file.startsWith('file://')) return file
  const path = file.slice('file://'.length).replace(/[?#].*/, '')
  try {
    return decodeURIComponent(path).replace(/^\/(?=[A-Za-z]:)/, '')
  } catch {
    return path
  }
}

export function positionOf(frame: string | undefined): Position | undefined {
  if (frame === undefined || /(?:\(|at )eval at /.test(frame)) return undefined
  for (const pattern of POSITIONS) {
    const [, file, line, column] = pattern.exec(frame) ?? []
    if (file !== undefined) return { file: pathOf(file), line: Number(line), column: Number(column) }
  }
  return undefined
}

export function locationText({ file, line, column }: Position): string {
  let folder: string | undefined
  try {
    folder = hostProcess?.cwd?.()
  } catch {
    // The working folder has been removed.
  }
  const isInside = folder !== undefined && file.startsWith(folder) && /[/\\]/.test(file[folder.length])
  return `${isInside ? file.slice((folder as string).length + 1) : file}:${line}:${column}`
}

/** What this library calls a block through. */
const ASYNC_STORAGE = /^node:(?:async_hooks$|internal\/async_local_storage\/)/

let ownLocations: string[] | undefined

const fileOf = (frame: string | undefined): string => (positionOf(frame)?.file ?? '').replaceAll('\\', '/')

/** The folder of this library's bundles, or of its source. There is no telling in a bundle with other code. */
function findOwnLocations(): string[] {
  const file = fileOf(framesOf(capture(capture))[0])
  const folder = /^(.*\/)(?:source\/stack\.ts|(?<=\/dist\/(?:browser\/)?)library\.[cm]js)$/s.exec(file)?.[1]
  return folder === undefined ? [] : [folder]
}

const isOwnFile = (file: string): boolean => (ownLocations ??= findOwnLocations()).some(own => file.startsWith(own))

function isOurs(frame: string): boolean {
  const file = fileOf(frame)
  return ASYNC_STORAGE.test(file) || isOwnFile(file)
}

/** The positions of a trace up to where this library called the code. None if its frames cannot be told from others. */
export function positionsAboveOurs(trace: Trace): Position[] {
  if ((ownLocations ??= findOwnLocations()).length === 0) return []
  const frames = framesOf(trace)
  const end = frames.findIndex(frame => isOwnFile(fileOf(frame)))
  return (end === -1 ? frames : frames.slice(0, end)).flatMap(frame => positionOf(frame) ?? [])
}

/** The frames that are not this library's. There may be none, where the engine drops the frames of tail calls. */
export const userFrames = (trace: Trace | undefined): string[] => framesOf(trace).filter(frame => !isOurs(frame))

/** The frames of code under test, up to where this library called it. */
export function framesAboveOurs(trace: Trace): string[] {
  const frames = framesOf(trace)
  const first = frames.findIndex(isOurs)
  return first > 0 ? frames.slice(0, first) : userFrames(trace)
}

export function locationOf(trace: Trace | undefined): string | undefined {
  const position = userFrames(trace)
    .map(positionOf)
    .find(each => each !== undefined)
  return position === undefined || position.file.startsWith('node:') ? undefined : locationText(position)
}
