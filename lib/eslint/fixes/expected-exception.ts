import type { TSESTree } from '@typescript-eslint/utils'
import type { ExpectedException } from '../library/catches'
import { chainOf, functionProviding, wholeChainOf } from '../library/contexts'
import type { Chain } from '../library/contexts'
import { exportNameOf } from '../library/exports'
import { endOf, isFunction, isTypeScript, soleExpressionOf, stringOf, usesKeyword } from '../source/syntax'
import type { Call, FunctionNode, Lint, Node, Span } from '../source/syntax'
import { argumentText, commentsLost, commentText, endsInSemicolon, mentions, newLineAt } from '../source/text'
import type { Fix } from '../source/text'
import { freeName, readsOf, variableOf } from '../source/variables'
import { importOf } from './imports'

/** The arguments of `throws` or `rejects`, the edits that import what they name, and the source that they copy. */
interface Arguments {
  text: string
  /** The rest of the chain, after the closing parenthesis. */
  after?: string
  fixes: Fix[]
  kept: Span[]
}

/** The edits that turn a `try` statement into one check, if its parts can move into functions. */
export function rewriteAsCheck(lint: Lint, expected: ExpectedException, method: string): Fix[] | undefined {
  const { statement, attempt, catchBody, checks } = expected
  if (usesKeyword(lint, statement, 'YieldExpression') || usesKeyword(lint, catchBody, 'AwaitExpression'))
    return undefined
  const sibling = firstCallOf(lint, checks[0]).callee
  const isChained = exportNameOf(lint, sibling) === 'assertThat'
  const opener = importOf(lint, isChained ? 'assertThat' : 'mustSatisfy', sibling, statement)
  const passed = typedArguments(lint, expected, method) ?? untypedArguments(lint, expected, sibling)
  if (!opener || !passed) return undefined

  const { expression } = attempt
  const operation = expression.type === 'AwaitExpression' ? expression.argument : expression
  // The function is async so that an exception before the promise is made still counts, as it did for the catch.
  const opening = method === 'rejects' ? `await ${opener.text}(async () =>` : `${opener.text}(() =>`
  const step = `.${method}(${passed.text})${passed.after ?? ''}`
  const context = freeName(['it', 'call'], name => isWordIn(step, name))
  const check = `${opening} ${argumentText(lint, operation)}${isChained ? `)${step}` : `, ${context} => ${context}${step})`}`
  const comments = commentsLost(lint, statement, [operation, ...passed.kept]).map(
    comment => commentText(lint, comment) + newLineAt(lint, statement),
  )
  const text = comments.join('') + check + (needsSemicolon(lint, expected) ? ';' : '')
  return [...opener.fixes, ...passed.fixes, { range: statement.range, text }]
}

const isWordIn = (text: string, word: string): boolean => text.split(/[^\w$]+/).includes(word)

/** The `assertThat(…)` that a check starts from, or else the check. */
function firstCallOf(lint: Lint, check: Call): Call {
  const chain = chainOf(lint, check)
  const root = chain && wholeChainOf(lint, chain).root
  return root?.type === 'CallExpression' ? root : check
}

/** The catch's only check, if its subject is the error itself and it can do without the catch's variable. */
function soleCheckOf(lint: Lint, { checks, error }: ExpectedException): Call | undefined {
  const isAlone = checks.length === 1 && variableOf(lint, error)!.references.length === 1
  return isAlone && firstCallOf(lint, checks[0]).arguments[0].type === 'Identifier' ? checks[0] : undefined
}

/** The block of such a check, if that is a `mustSatisfy`. */
function soleBlockOf(lint: Lint, expected: ExpectedException): FunctionNode | undefined {
  const check = soleCheckOf(lint, expected)
  const block = check?.arguments[1]
  return check && exportNameOf(lint, check.callee) === 'mustSatisfy' && isFunction(block) ? block : undefined
}

/** The chain of such a check, if it is the whole of a block or starts from an `assertThat` that has no clue. */
function soleChainOf(lint: Lint, expected: ExpectedException): (Chain & { node: Node }) | undefined {
  const block = soleBlockOf(lint, expected)
  const node = block ? soleExpressionOf(block) : soleCheckOf(lint, expected)
  const chain = node && chainOf(lint, node)
  if (!chain) return undefined
  const { root, links } = chain
  const canMove =
    root.type === 'CallExpression'
      ? !block && root.arguments.length === 1
      : functionProviding(lint, chain) === block && (links.length === 1 || block?.type === 'ArrowFunctionExpression')
  return canMove ? { ...chain, node } : undefined
}

/** A chain that starts with `isOfType(SomeError)` gives that class up as the first argument. */
function typedArguments(lint: Lint, expected: ExpectedException, method: string): Arguments | undefined {
  const chain = soleChainOf(lint, expected)
  const first = chain?.links[0]
  if (!chain || first?.name !== 'isOfType' || first.call?.arguments.length !== 1) return undefined
  const [type] = first.call.arguments
  if (stringOf(type) !== undefined) return undefined

  const typeText = argumentText(lint, type)
  if (chain.links.length === 1) return { text: typeText, fixes: [], kept: [type] }
  const rest: Span = { range: [endOf(first.call), endOf(chain.node)] }
  const restText = lint.sourceCode.text.slice(...rest.range)
  if (!/^\s*(\.|\/[/*])/.test(restText)) return undefined
  const { root } = chain
  const copied = { fixes: [], kept: [type, rest] }
  if (root.type === 'CallExpression' && method === 'throws') return { text: typeText, after: restText, ...copied }
  const name = root.type === 'Identifier' ? root.name : freeName(['error'], word => isWordIn(restText, word))
  return { text: `${typeText}, ${name} => ${name}${restText}`, ...copied }
}

// A catch takes any value, where `throws` without a type asks for an Error.
function untypedArguments(lint: Lint, expected: ExpectedException, sibling: Node): Arguments | undefined {
  const { statement, error, catchBody } = expected
  const anything = importOf(lint, 'Anything', sibling, statement)
  if (!anything) return undefined
  const { fixes } = anything
  const block = error.typeAnnotation ? undefined : soleBlockOf(lint, expected)
  if (block) return { text: `${anything.text}, ${lint.sourceCode.getText(block)}`, fixes, kept: [block] }

  const thrown = freeName(['thrown'], name => name === error.name || mentions(lint, catchBody, name))
  const [first] = catchBody.body
  const isOnOwnLine = first.loc.start.line > catchBody.loc.start.line
  const declaration = `const ${errorDeclaration(lint, error)} = ${thrown}.content`
  const semicolon = !isOnOwnLine || endsInSemicolon(lint, first) ? ';' : ''
  const opening = `{${isOnOwnLine ? newLineAt(lint, first) : ' '}${declaration}${semicolon}`
  const body = opening + lint.sourceCode.getText(catchBody).slice(1)
  return { text: `${anything.text}, ${thrown} => ${body}`, fixes, kept: [error, catchBody] }
}

/** TypeScript that reads `error.message` with no cast has a catch variable of type `any`, annotated or not. */
function errorDeclaration(lint: Lint, error: TSESTree.Identifier): string {
  const isRead = readsOf(variableOf(lint, error)!).some(use => use.parent?.type === 'MemberExpression')
  const isImplicitAny = isTypeScript(lint) && isRead && !error.typeAnnotation
  return lint.sourceCode.getText(error) + (isImplicitAny ? ': any' : '')
}

function needsSemicolon(lint: Lint, { statement, attempt }: ExpectedException): boolean {
  const next = lint.sourceCode.getTokenAfter(statement)
  if (endsInSemicolon(lint, attempt)) return true
  if (!next || next.value === '}') return false
  return next.loc.start.line === statement.loc.end.line || /^[([`+\-/<]/.test(next.value)
}
