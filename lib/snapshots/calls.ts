import type { ParserPlugin } from '@babel/parser'
import type { CallExpression, Identifier, Node, OptionalCallExpression, SourceLocation } from '@babel/types'
import { isObject } from '../internal'
import { Obstacle } from './obstacle'

/** A call of `matchesSnapshot` in a source file. */
export interface Call {
  /** The line of the method's name. */
  readonly line: number
  /** The columns that engines and compilers give such a call: its dot, its name or its parenthesis. */
  readonly columns: readonly number[]
  /** Where the name starts. */
  readonly offset: number
  /** Nothing if the argument is code, which cannot be rewritten. */
  readonly argument: Argument | undefined
}

/** A literal, or the empty place for one. */
export interface Argument {
  readonly start: number
  readonly end: number
  readonly value: string | undefined
}

const DIALECTS: readonly ParserPlugin[][] = [['typescript'], ['typescript', 'jsx'], ['flow', 'jsx']]

function parse(source: string): Node {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a run that writes nothing never loads the parser
  const parser = require('@babel/parser') as typeof import('@babel/parser')
  const errors: Error[] = []
  for (const dialect of DIALECTS) {
    try {
      return parser.parse(source, {
        sourceType: 'unambiguous',
        errorRecovery: true,
        attachComment: false,
        allowAwaitOutsideFunction: true,
        plugins: [...dialect, 'decorators', 'decoratorAutoAccessors', 'deprecatedImportAssert'],
      }).program
    } catch (error) {
      errors.push(error as Error)
    }
  }
  throw new Obstacle(({ phrases, print }) => phrases.sourceUnparsable(print(errors[0].message)))
}

function argumentOf(call: CallExpression | OptionalCallExpression): Argument | undefined {
  const [node] = call.arguments
  const closing = (call.end as number) - 1
  if (call.arguments.length === 0) return { start: closing, end: closing, value: undefined }
  const range = { start: node.start as number, end: node.end as number }
  if (node.type === 'StringLiteral') return { ...range, value: node.value }
  if (node.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined
  return { ...range, value: node.quasis[0].value.cooked }
}

function callAt(node: Node): Call | undefined {
  if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') return undefined
  const { callee } = node
  if (callee.type !== 'MemberExpression' && callee.type !== 'OptionalMemberExpression') return undefined
  const { name, loc } = callee.property as Identifier
  if (callee.computed || name !== 'matchesSnapshot') return undefined
  const { start, end } = loc as SourceLocation
  const columns = [start.column, start.column + 1, end.column + 1]
  return { line: start.line, columns, offset: start.index, argument: argumentOf(node) }
}

/** The calls of `matchesSnapshot`, in the order of the source. */
export function findCalls(source: string): Call[] {
  const calls: Call[] = []
  const waiting: unknown[] = [parse(source)]
  while (waiting.length > 0) {
    const node = waiting.pop()
    if (!isObject(node)) continue
    const call = callAt(node as unknown as Node)
    if (call !== undefined) calls.push(call)
    for (const key in node) if (key !== 'loc') waiting.push(node[key])
  }
  return calls.sort((a, b) => a.offset - b.offset)
}
