import type { Rule } from 'eslint'
import type * as ESTree from 'estree'
import { chainOf } from '../library/contexts'
import { exportNameOf } from '../library/exports'
import { importOf } from '../library/imports'
import { endOf, isFunction, isTypeScript, parentOf, soleExpressionOf, startOf } from '../source/syntax'
import { stringOf, suspends, typeSyntaxOf } from '../source/syntax'
import type { Call, FunctionNode, Lint, Node } from '../source/syntax'
import { argumentText, commentsLost, commentText, mentions, newLineAt } from '../source/text'
import { freeName, variableOf } from '../source/variables'

/** A `try` of one call, whose `catch` only asserts on the error. */
export interface ExpectedException {
  statement: ESTree.TryStatement
  attempt: ESTree.ExpressionStatement
  error: ESTree.Identifier
  catchBody: ESTree.BlockStatement
  assertions: Call[]
  method: 'throws' | 'rejects'
}

/** The arguments of `throws` or `rejects`, the edits that import what they name, and the source that they copy. */
interface Arguments {
  text: string
  fixes: Rule.Fix[]
  kept: Node[]
}

/** The edits that turn the statement into one `mustSatisfy`, if its parts can move into functions. */
export function rewritingAsCheck(lint: Lint, expected: ExpectedException): Rule.Fix[] | undefined {
  const { statement, attempt, catchBody, assertions, method } = expected
  if (suspends(lint, statement, 'YieldExpression') || suspends(lint, catchBody, 'AwaitExpression')) return undefined
  const entry = importOf(lint, 'mustSatisfy', assertions[0].callee, statement)
  const passed = typedArguments(lint, expected) ?? untypedArguments(lint, expected)
  if (!entry || !passed) return undefined

  const context = freeName(['it', 'call'], name => passed.text.split(/[^\w$]+/).includes(name))
  const { expression } = attempt
  const operation = expression.type === 'AwaitExpression' ? expression.argument : expression
  // The function is async so that an exception before the promise is made still counts, as it did for the catch.
  const opening = method === 'rejects' ? `await ${entry.text}(async () =>` : `${entry.text}(() =>`
  const check = `${opening} ${argumentText(lint, operation)}, ${context} => ${context}.${method}(${passed.text}))`
  const comments = commentsLost(lint, statement, [operation, ...passed.kept]).map(
    comment => commentText(lint, comment) + newLineAt(lint, statement),
  )
  const text = comments.join('') + check + (needsSemicolon(lint, expected) ? ';' : '')
  return [...entry.fixes, ...passed.fixes, { range: statement.range!, text }]
}

/** The block of a lone `mustSatisfy(error, block)`, if it can do without the catch's variable. */
function soleBlockOf(lint: Lint, { assertions, error }: ExpectedException): FunctionNode | undefined {
  const [{ callee, arguments: passed }, ...more] = assertions
  const [subject, block] = passed
  const isAlone = more.length === 0 && variableOf(lint, error)!.references.length === 1
  const fits = isAlone && exportNameOf(lint, callee) === 'mustSatisfy' && subject.type === 'Identifier'
  return fits && isFunction(block) ? block : undefined
}

/** A block that starts with `isOfType(SomeError)` gives that class up as the first argument. */
function typedArguments(lint: Lint, expected: ExpectedException): Arguments | undefined {
  const block = soleBlockOf(lint, expected)
  const check = block && soleExpressionOf(block)
  const chain = check && chainOf(lint, check)
  const first = chain?.links[0]
  if (!chain || first?.name !== 'isOfType' || first.call?.arguments.length !== 1) return undefined
  const [type] = first.call.arguments
  const { name } = chain.root
  if (stringOf(type) !== undefined || variableOf(lint, chain.root)!.defs[0].node !== block) return undefined

  const typeText = argumentText(lint, type)
  if (chain.links.length === 1) return { text: typeText, fixes: [], kept: [type] }
  const rest = { range: [endOf(first.call), endOf(check)] } as Node
  const restText = lint.sourceCode.text.slice(startOf(rest), endOf(rest))
  if (!/^\s*(\.|\/[/*])/.test(restText) || block.type !== 'ArrowFunctionExpression') return undefined
  return { text: `${typeText}, ${name} => ${name}${restText}`, fixes: [], kept: [type, rest] }
}

// A catch takes any value, where `throws` without a type asks for an Error.
function untypedArguments(lint: Lint, expected: ExpectedException): Arguments | undefined {
  const { statement, error, catchBody, assertions } = expected
  const anything = importOf(lint, 'Anything', assertions[0].callee, statement)
  if (!anything) return undefined
  const block = typeSyntaxOf(error).typeAnnotation ? undefined : soleBlockOf(lint, expected)
  if (block)
    return { text: `${anything.text}, ${lint.sourceCode.getText(block)}`, fixes: anything.fixes, kept: [block] }

  const thrown = freeName(['thrown'], name => name === error.name || mentions(lint, catchBody, name))
  const [first] = catchBody.body
  const isOnOwnLine = first.loc!.start.line > catchBody.loc!.start.line
  const declaration = `const ${errorDeclaration(lint, error)} = ${thrown}.content`
  const semicolon = !isOnOwnLine || endsInSemicolon(lint, first) ? ';' : ''
  const opening = `{${isOnOwnLine ? newLineAt(lint, first) : ' '}${declaration}${semicolon}`
  const body = opening + lint.sourceCode.getText(catchBody).slice(1)
  return { text: `${anything.text}, ${thrown} => ${body}`, fixes: anything.fixes, kept: [error, catchBody] }
}

/** TypeScript that reads `error.message` with no cast has a catch variable of type `any`, said or not. */
function errorDeclaration(lint: Lint, error: ESTree.Identifier): string {
  const isRead = variableOf(lint, error)!.references.some(
    use => parentOf(use.identifier as Node).type === 'MemberExpression',
  )
  const isImplicitAny = isTypeScript(lint) && isRead && !typeSyntaxOf(error).typeAnnotation
  return lint.sourceCode.getText(error) + (isImplicitAny ? ': any' : '')
}

const endsInSemicolon = (lint: Lint, node: Node): boolean => lint.sourceCode.getLastToken(node)!.value === ';'

function needsSemicolon(lint: Lint, { statement, attempt }: ExpectedException): boolean {
  const next = lint.sourceCode.getTokenAfter(statement)
  if (endsInSemicolon(lint, attempt)) return true
  if (!next || next.value === '}') return false
  return next.loc.start.line === statement.loc!.end.line || /^[([`+\-/<]/.test(next.value)
}
