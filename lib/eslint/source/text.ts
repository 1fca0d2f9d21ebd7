import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { encloses, nodesIn } from './syntax'
import type { FunctionNode, Lint, Node, Span } from './syntax'

export type Fix = TSESLint.RuleFix
export type Suggestion = TSESLint.SuggestionReportDescriptor<string>

/** An expression's source, fit to stand as an argument. */
export function argumentText(lint: Lint, node: Node): string {
  const text = lint.sourceCode.getText(node)
  return node.type === 'SequenceExpression' ? `(${text})` : text
}

/** Source for a message: on one line, and short. */
export function excerpt(text: string): string {
  const characters = [...text.replace(/\s*\n\s*/g, ' ')]
  return characters.length > 60 ? `${characters.slice(0, 59).join('')}…` : characters.join('')
}

/** A function or a catch clause up to its body: the place to underline, since the body may be long. */
export function headOf(lint: Lint, node: FunctionNode | TSESTree.CatchClause): TSESTree.SourceLocation {
  return { start: node.loc.start, end: lint.sourceCode.getTokenBefore(node.body)!.loc.end }
}

function indentOf(lint: Lint, node: Node): string {
  return /^\s*/.exec(lint.sourceCode.lines[node.loc.start.line - 1])![0]
}

/** A line break in the file's own style, and the indentation of the node's line. */
export function newLineAt(lint: Lint, node: Node): string {
  return (lint.sourceCode.text.includes('\r\n') ? '\r\n' : '\n') + indentOf(lint, node)
}

export function mentions(lint: Lint, node: Node, name: string): boolean {
  return nodesIn(lint, node).some(inner => inner.type === 'Identifier' && inner.name === name)
}

export function haveSameTokens({ sourceCode }: Lint, a: Node, b: Node): boolean {
  const [first, second] = [a, b].map(node => sourceCode.getTokens(node))
  return first.length === second.length && first.every((token, index) => token.value === second[index].value)
}

/** The comments in `node` that a rewrite would lose if it copied only the `kept` parts. */
export function commentsLost(lint: Lint, node: Node, kept: Span[]): TSESTree.Comment[] {
  return lint.sourceCode.getCommentsInside(node).filter(comment => !kept.some(part => encloses(part, comment)))
}

export const commentText = (lint: Lint, { range }: TSESTree.Comment): string => lint.sourceCode.text.slice(...range)

/**
 * Replaces an expression by `text`, which copies its `kept` parts. Its other comments go after the text,
 * since a line break before it could end a `return`.
 */
export function rewrite(lint: Lint, node: Node, text: string, kept: Span[]): Fix {
  const comments = commentsLost(lint, node, kept).map(
    comment => ` ${commentText(lint, comment)}${comment.type === 'Line' ? newLineAt(lint, node) : ''}`,
  )
  return { range: node.range, text: text + comments.join('') }
}

export const insertion = (at: number, text: string): Fix => ({ range: [at, at], text })

export const endsInSemicolon = (lint: Lint, node: Node): boolean => lint.sourceCode.getLastToken(node)?.value === ';'
