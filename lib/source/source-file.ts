// The user's files. Each is read once, and again when it has changed, as it does under a runner's watch mode.
import { fileSystem } from '../host'
import { remembering } from './remembering'
import { startOf, type Trace } from './stack'

/** A place in a file's text. */
export interface Spot {
  readonly source: string
  readonly offset: number
}

interface SourceFile {
  /** Its size and the time of its last change, when it was read. */
  version?: string
  /** The texts that its running code may have been loaded from. */
  sources: readonly string[]
  readonly answers: Map<string, unknown>
}

// Taken on loading, so that what a test's stub returns is not remembered as a file's text.
const { statSync, readFileSync } = fileSystem() ?? {}

/** The files that snapshots have been written into. */
const rewrites = new Map<string, { readonly before: string; readonly after: string }>()

const known = remembering(50, (): SourceFile => ({ sources: [], answers: new Map() }))

/** Notes that a file has been rewritten under running code, whose positions are still those of `before`. */
export function noteRewrite(path: string, before: string, after: string): void {
  rewrites.set(path, { before, after })
  known(path).version = undefined
}

function read(path: string): SourceFile | undefined {
  if (statSync === undefined || readFileSync === undefined) return undefined
  try {
    const { size, mtimeMs } = statSync(path)
    const [file, version] = [known(path), `${size} ${mtimeMs}`]
    if (file.version === version) return file
    const source = readFileSync(path, 'utf8')
    const rewrite = rewrites.get(path)
    const sources = rewrite?.after === source ? [rewrite.before, source] : [source]
    file.answers.clear()
    return Object.assign(file, { version, sources: sources.map(each => each.replace(/^\ufeff/, '')) })
  } catch {
    return undefined
  }
}

function offsetOf(source: string, line: number, column: number): number {
  const ends = /\r\n|[\n\r\u2028\u2029]/g
  for (let passed = 1; passed < line; passed++) if (ends.exec(source) === null) return -1
  return ends.lastIndex + column - 1
}

/**
 * Answers a question about the code that a trace starts at, once for each position. `answer` gets that position in the
 * file's text: twice if a snapshot has moved the file's lines during this run. Nothing if the file cannot be read.
 */
export function askSource<Answer>(
  trace: Trace,
  question: string,
  answer: (spots: readonly Spot[]) => Answer,
): Answer | undefined {
  const position = startOf(trace)
  const file = position && read(position.file)
  if (position === undefined || file === undefined) return undefined
  const key = `${position.line}:${position.column} ${question}`
  if (!file.answers.has(key)) {
    const spots = file.sources.map(source => ({ source, offset: offsetOf(source, position.line, position.column) }))
    file.answers.set(key, answer(spots.filter(({ offset }) => offset >= 0)))
  }
  return file.answers.get(key) as Answer
}
