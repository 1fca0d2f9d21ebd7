import type ts from 'typescript'
import type { RuleDefinition } from '../create-rule'
import { blockCallOf, type Chain, chainOf, functionProviding, wholeChainOf } from '../library/contexts'
import { exportNameOf } from '../library/exports'
import { isAnyOf, isFunction, keyOf, resultsOf, stringOf } from '../source/syntax'
import type { Call, Lint, Node } from '../source/syntax'
import { Types } from '../source/types'
import { literalOf } from '../source/values'
import { isGlobal, variableOf } from '../source/variables'

/** A check, with `isNotOfType` and the like read as the negation of their opposites. */
interface Question {
  readonly method: string
  readonly negated: boolean
  readonly argument: Node
}

const KINDS = { String: 'string', Number: 'number', BigInt: 'bigint', Boolean: 'boolean', Array: 'array' }

export const noUnnecessaryCheck: RuleDefinition = {
  description: "Disallow checks that the subject's type already guarantees",
  meta: {
    type: 'problem',
    messages: {
      neverMissing: 'The type {{type}} is never {{missing}}, so this always holds. Check what the value should be.',
      alwaysTruthy: 'The type {{type}} is always truthy, even when empty, so this always holds. Check its content.',
      alwaysOfType: 'The type {{type}} guarantees this already. Check what the value should be.',
      alwaysPresent: 'The type {{type}} always has this property. Check its value, as with hasFields.',
    },
  },

  create(lint) {
    const types = Types.of(lint)
    return {
      CallExpression(call) {
        const chain = chainOf(lint, call)
        const question = chain && questionOf(chain, call)
        if (!question) return
        if (!types) throw noTypes(lint)
        const context = chain.links.at(chain.links.at(-2)?.name === 'not' ? -2 : -1)!.member.object
        const subject = types.propertyOf(types.at(context), 'content')
        if (!subject || types.isAbsent(subject)) return
        const finding = findingOf(lint, types, subject, question)
        if (!finding || isOnlyAssumed(lint, types, call)) return
        const data = { type: types.textOf(subject), missing: finding.missing }
        lint.report({ node: chain.links.at(-1)!.member.property, messageId: finding.messageId, data })
      },
    }
  },
}

function noTypes(lint: Lint): Error {
  return new Error(
    `must-satisfy/no-unnecessary-check needs type information, and has none for ${lint.filename}. ` +
      "Set typescript-eslint's parserOptions.projectService, or use configs.strict for this file.",
  )
}

function questionOf({ links }: Chain, { arguments: args }: Call): Question | undefined {
  const name = links.at(-1)?.name
  // With a block, the call is there for the checks inside it.
  if (name === undefined || args.length !== 1) return undefined
  const method = name.replace(/^isNot/, 'is')
  return { method, negated: (links.at(-2)?.name === 'not') !== (method !== name), argument: args[0] }
}

function findingOf(
  lint: Lint,
  types: Types,
  subject: ts.Type,
  question: Question,
): { messageId: string; missing?: string } | undefined {
  const { method, negated, argument } = question
  const allows = { null: types.allowsNull(subject), undefined: types.allowsUndefined(subject) }
  const rejected = missingValuesRejectedBy(lint, question)
  if (rejected.length > 0) {
    return rejected.some(value => allows[value])
      ? undefined
      : { messageId: 'neverMissing', missing: rejected.join(' or ') }
  }
  if (allows.null || allows.undefined) return undefined
  if (method === 'is' && exportNameOf(lint, argument) === (negated ? 'Falsy' : 'Truthy')) {
    return types.allowsPrimitive(subject) ? undefined : { messageId: 'alwaysTruthy' }
  }
  if (method === 'isOfType' && !negated) {
    const kind = stringOf(argument) ?? Object.entries(KINDS).find(([name]) => isGlobal(lint, argument, name))?.[1]
    return kind && types.isAlways(subject, kind) ? { messageId: 'alwaysOfType' } : undefined
  }
  const key = method === 'hasProperty' && !negated ? stringOf(argument) : undefined
  const property = key === undefined ? undefined : types.propertyOf(subject, key)
  return property && !types.allowsUndefined(property) ? { messageId: 'alwaysPresent' } : undefined
}

/** For a check that rejects nothing but `null` or `undefined`: which of them. */
function missingValuesRejectedBy(lint: Lint, { method, negated, argument }: Question): ('null' | 'undefined')[] {
  if (!negated || !/^is(EqualTo|SameAs)?$/.test(method)) return []
  const adjective = exportNameOf(lint, argument)
  if (adjective === 'Null' || adjective === 'Nullish') return ['null', 'undefined']
  const literal = adjective === 'Undefined' ? { value: undefined } : literalOf(lint, argument)
  if (!literal || (literal.value !== null && literal.value !== undefined)) return []
  return [literal.value === null ? 'null' : 'undefined']
}

/** Whether the compiler has taken the subject's type on trust, at this call or at one on the way to it. */
function isOnlyAssumed(lint: Lint, types: Types, call: Call): boolean {
  const found = chainOf(lint, call)
  if (!found || found.links.length === 0)
    return call.arguments.length > 0 && isAssumedValue(lint, types, call.arguments[0])
  const { root, links } = wholeChainOf(lint, found)
  const isAssumedStep = ({ name, member, call }: Chain['links'][number]): boolean => {
    const [argument] = call?.arguments ?? []
    if (name === 'its' || name === 'map') return isAssumedValue(lint, types, argument)
    const holder = name === 'property' ? types.propertyOf(types.at(member.object), 'content') : undefined
    return holder !== undefined && !types.propertyOf(holder, stringOf(argument) ?? '')
  }
  if (links.some(isAssumedStep)) return true
  const block = functionProviding(lint, found)
  const before = root.type === 'CallExpression' ? root : block && blockCallOf(lint, block)?.call
  return before !== undefined && isOnlyAssumed(lint, types, before)
}

/** A cast, a `!`, or a read by index, which the compiler takes to find something. */
function isAssumedValue(lint: Lint, types: Types, node: Node | undefined, seen: Node[] = []): boolean {
  if (!node || seen.includes(node)) return false
  const isAssumed = (inner: Node | undefined): boolean => isAssumedValue(lint, types, inner, [...seen, node])
  if (isAnyOf(node, ['TSAsExpression', 'TSTypeAssertion', 'TSNonNullExpression'])) return true
  if (isFunction(node)) return seen.length === 0 && resultsOf(lint, node).some(isAssumed)
  switch (node.type) {
    case 'AwaitExpression':
      return isAssumed(node.argument)
    case 'ChainExpression':
      return isAssumed(node.expression)
    case 'MemberExpression':
      return !types.propertyOf(types.at(node.object), keyOf(node) ?? '') || isAssumed(node.object)
    case 'Identifier': {
      const variable = variableOf(lint, node)
      const declarator = variable?.defs[0]?.node
      if (declarator?.type !== 'VariableDeclarator') return false
      // A variable with an annotation may have been given an `any`, or nothing yet.
      const isDeclared = declarator.id.typeAnnotation !== undefined
      return isDeclared || declarator.id.type === 'ArrayPattern' || isAssumed(declarator.init ?? undefined)
    }
    default:
      return false
  }
}
