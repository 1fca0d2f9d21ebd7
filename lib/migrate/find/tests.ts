import type * as t from '@babel/types'
import { dottedName, isFunction, keyOf, unwrap, type Variable } from '../../syntax'
import type { SourceFile } from '../source-file'

const TEST = /^[fx]?(test|it)\b(?!\.(describe|suite|before|after))|^\w+\.test$/
const HOOK = /(^|\.)(before|beforeEach|beforeAll|setup)$/

/** The name of what is called, which for `test.each(rows)(…)` is `test.each`. */
function calleeOf({ callee }: t.CallExpression): string {
  if (callee.type === 'TaggedTemplateExpression') return dottedName(callee.tag)
  return dottedName(callee.type === 'CallExpression' ? callee.callee : callee)
}

/** The name of the function to which a callback is handed, or else `''`. */
export function receiverOf(callback: t.Node, { tree }: SourceFile): string {
  const call = tree.parentOf(callback)
  return isFunction(callback) && call.type === 'CallExpression' && call.callee !== callback ? calleeOf(call) : ''
}

export const isTest = (node: t.Node, file: SourceFile): node is t.Function => TEST.test(receiverOf(node, file))

/** The function of the innermost test around a node. */
export function testAround(node: t.Node, file: SourceFile): t.Function | undefined {
  const found = file.tree.above(node, each => isTest(each, file))
  return isFunction(found) ? found : undefined
}

interface ParameterPath {
  readonly parameter: Variable
  readonly path: readonly string[]
}

/** The parameter that an expression is a part of, through destructuring and aliases, and the keys that lead there. */
export function parameterPathOf(expression: t.Node, file: SourceFile): ParameterPath | undefined {
  const path: string[] = []
  let node = unwrap(expression)
  for (; node.type === 'MemberExpression'; node = unwrap(node.object)) path.unshift(keyOf(node) ?? '')
  const variable = node.type === 'Identifier' ? file.variables.of(node) : undefined
  if (variable?.keys === undefined || variable.isReassigned) return undefined
  const { declaration, id, keys } = variable
  if (isFunction(declaration) && !('id' in declaration && declaration.id === id)) {
    return { parameter: variable, path: [...keys, ...path] }
  }
  const value = file.variables.valueOf(variable)
  // An alias of a later variable could lead back to itself.
  const isEarlier = value !== undefined && (value.end! <= node.start! || node === id)
  const outer = isEarlier ? parameterPathOf(value, file) : undefined
  return outer && { parameter: outer.parameter, path: [...outer.path, ...keys, ...path] }
}

/** How a test counts its assertions. */
export type Counter = 'expect.assertions' | 'expect.hasAssertions' | 't.plan'

function counterIn(call: t.CallExpression, file: SourceFile): Counter | undefined {
  const name = /\bexpect\.(assertions|hasAssertions)$/.exec(dottedName(call.callee))?.[0]
  if (name) return name as Counter
  const path = parameterPathOf(call.callee, file)?.path
  return path?.join() === 'plan' ? 't.plan' : undefined
}

const hasPlan = (options: t.Node): boolean =>
  options.type === 'ObjectExpression' &&
  options.properties.some(field => field.type === 'ObjectProperty' && keyOf(field) === 'plan')

/** Which tests of a file count their assertions. */
export class Counters {
  private readonly ofTests = new Map<t.Node, Counter>()
  /** Those that a hook sets for its suite, or a helper for any test of the file. */
  private readonly ofSuites = new Map<t.Node, Counter>()

  constructor(private readonly file: SourceFile) {
    const { tree } = file
    for (const call of file.calls) {
      const planned = call.arguments.some(hasPlan) && call.arguments.find(each => isTest(each, file))
      if (planned) this.ofTests.set(planned, 't.plan')
      const counter = counterIn(call, file)
      if (counter === undefined) continue
      const test = testAround(call, file)
      const hook = tree.above(call, node => HOOK.test(receiverOf(node, file)))
      if (test) this.ofTests.set(test, counter)
      else this.ofSuites.set(tree.above(hook, isFunction), counter)
    }
  }

  /** The counter of the test that runs a node. Code outside the tests may run in any of them. */
  at(node: t.Node): Counter | undefined {
    const test = isTest(node, this.file) ? node : testAround(node, this.file)
    if (test === undefined) return this.ofTests.values().next().value ?? this.ofSuites.values().next().value
    return this.ofTests.get(test) ?? this.ofSuites.get(this.file.tree.above(test, suite => this.ofSuites.has(suite)))
  }
}
