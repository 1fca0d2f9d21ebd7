import { hostProcess } from '../host'
import { remembering } from './remembering'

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

/** A line of a stack, and the position that it names. */
interface Frame {
  readonly text: string
  readonly position: Position | undefined
  /** The position's file with `/` for a separator, or `''`. */
  readonly file: string
}

// A report asks several things of one stack, and a retry loop brings the same stack again and again.
const parseFrame = remembering(500, (text): Frame => {
  const position = parsePosition(text)
  return { text, position, file: position?.file.replaceAll('\\', '/') ?? '' }
})

const parseStack = remembering(20, (stack): readonly Frame[] =>
  stack
    .split('\n')
    .filter(line => FRAME.test(line))
    .map(parseFrame),
)

function parse(trace: Trace | undefined): readonly Frame[] {
  try {
    const stack = trace?.stack
    return typeof stack === 'string' ? parseStack(stack) : []
  } catch {
    return []
  }
}

const textsOf = (frames: readonly Frame[]): string[] => frames.map(({ text }) => text)

export const framesOf = (trace: Trace | undefined): string[] => textsOf(parse(trace))

/** The position that a trace starts at. */
export const startOf = (trace: Trace): Position | undefined => parse(trace)[0]?.position

function pathOf(file: string): string {
  if (!file.startsWith('file://')) return file
  const path = file.slice('file://'.length).replace(/[?#].*/, '')
  try {
    return decodeURIComponent(path).replace(/^\/(?=[A-Za-z]:)/, '')
  } catch {
    return path
  }
}

function parsePosition(frame: string): Position | undefined {
  if (/(?:\(|at )eval at /.test(frame)) return undefined
  for (const pattern of POSITIONS) {
    const [, file, line, column] = pattern.exec(frame) ?? []
    if (file !== undefined) return { file: pathOf(file), line: Number(line), column: Number(column) }
  }
  return undefined
}

export const positionOf = (frame: string | undefined): Position | undefined =>
  frame === undefined ? undefined : parseFrame(frame).position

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

/** This file, as a stack names it. It stays unknown while stacks cannot be read, as when a test has replaced their format. */
let ownFile: string | undefined
let ownFolder: string | undefined

/** The folder of this library's bundles, or of its source. There is no telling in a bundle with other code. */
function folderOfLibrary(): string | undefined {
  if (ownFile !== undefined) return ownFolder
  ownFile = parse(capture(capture))[0]?.file
  ownFolder = /^(.*\/)(?:source\/stack\.ts|(?<=\/dist\/(?:browser\/)?)library\.[cm]js)$/s.exec(ownFile ?? '')?.[1]
  return ownFolder
}

function isInOwnFile({ file }: Frame): boolean {
  const folder = folderOfLibrary()
  return folder !== undefined && file.startsWith(folder)
}

const isOurs = (frame: Frame): boolean => ASYNC_STORAGE.test(frame.file) || isInOwnFile(frame)

/** The positions of a trace up to where this library called the code. None if its frames cannot be told from others. */
export function positionsAboveOurs(trace: Trace): Position[] {
  if (folderOfLibrary() === undefined) return []
  const frames = parse(trace)
  const end = frames.findIndex(isInOwnFile)
  return (end === -1 ? frames : frames.slice(0, end)).map(({ position }) => position).filter(each => each !== undefined)
}

/** The frames that are not this library's. There may be none, where the engine drops the frames of tail calls. */
export const userFrames = (trace: Trace | undefined): string[] => textsOf(parse(trace).filter(frame => !isOurs(frame)))

/** The frames of code under test, up to where this library called it. */
export function framesAboveOurs(trace: Trace): string[] {
  const frames = parse(trace)
  const first = frames.findIndex(isOurs)
  return first > 0 ? textsOf(frames.slice(0, first)) : userFrames(trace)
}

export function locationOf(trace: Trace | undefined): string | undefined {
  const position = parse(trace).find(frame => frame.position !== undefined && !isOurs(frame))?.position
  return position === undefined || position.file.startsWith('node:') ? undefined : locationText(position)
}
