import type { SourceLocation } from '@babel/types'
import { type Call, endOf, isCall, isMember, keyOf, parseFile, rangeOf, textOf, unwrap, walk } from '../syntax'
import { Obstacle } from './obstacle'

/** A literal, or the empty place for one. */
export interface Argument {
  readonly start: number
  readonly end: number
  readonly value: string | undefined
}

/** A call of `matchesSnapshot`, as a place to write to. */
export interface Slot {
  /** Where the method's name starts. */
  readonly offset: number
  /** Nothing if the argument is code, which cannot be rewritten. */
  readonly argument: Argument | undefined
}

/** The same call, as a stack names it. */
export interface SnapshotCall extends Slot {
  /** The line of the method's name. */
  readonly line: number
  /** The columns that engines and compilers give such a call: its dot, its name or its parenthesis. */
  readonly columns: readonly number[]
}

/** A call such as `toMatchInlineSnapshot`, which the runner writes to. */
export interface RunnerCall {
  readonly offset: number
  readonly isEmpty: boolean
}

/** The calls in a source file, in the order of its text. */
export interface Calls {
  readonly ours: SnapshotCall[]
  readonly runners: RunnerCall[]
}

function argumentOf(call: Call): Argument | undefined {
  const closing = endOf(call) - 1
  if (call.arguments.length === 0) return { start: closing, end: closing, value: undefined }
  const node = unwrap(call.arguments[0])
  const value = textOf(node)
  return value === undefined ? undefined : { ...rangeOf(node), value }
}

function parse(text: string, file: string): ReturnType<typeof parseFile> {
  try {
    return parseFile(text, file, { isTolerant: true })
  } catch (error) {
    throw new Obstacle(({ phrases, print }) => phrases.sourceUnparsable(print((error as Error).message)))
  }
}

export function findCalls(text: string, file: string): Calls {
  const calls: Calls = { ours: [], runners: [] }
  walk(parse(text, file).program, node => {
    if (!isCall(node)) return
    const callee = unwrap(node.callee)
    if (!isMember(callee) || callee.computed) return
    const { start, end } = callee.property.loc as SourceLocation
    if (keyOf(callee) === 'matchesSnapshot') {
      const columns = [start.column, start.column + 1, end.column + 1]
      calls.ours.push({ line: start.line, columns, offset: start.index, argument: argumentOf(node) })
    } else if (keyOf(callee)?.endsWith('InlineSnapshot')) {
      calls.runners.push({ offset: start.index, isEmpty: node.arguments.every(each => textOf(each) === undefined) })
    }
  })
  // A chain is walked from its last call to its first.
  for (const list of [calls.ours, calls.runners]) list.sort((a, b) => a.offset - b.offset)
  return calls
}
