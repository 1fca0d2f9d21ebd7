import type * as t from '@babel/types'
import { isFunction, type ParsedFile } from '../syntax'
import { methodOf } from './chains'
import { CONDITIONS, type Tests } from './tests'

const IN_CATCH = 'It is in a catch clause, and nothing was thrown. If an error is expected, use throws or rejects.'
const IN_LOOP =
  'It is in a loop over nothing. Check that there are elements, or use each(…), which fails on an empty list.'
const IN_BRANCH = 'It is in a branch that was not taken. Check the condition too, or remove the branch.'
const IN_HELPER = 'It is in a function that nothing called. Call that, or remove it.'
const IN_CALLBACK =
  'It is in a callback that was not called, or that left early. Await it, or check that it was called.'
const LEFT_EARLY = 'The code before it returned or threw, or its test did not run. Move it, or remove it.'

const LOOPS = /^(?:For|ForIn|ForOf|While)Statement$/

function reasonAt(node: t.Node, parent: t.Node): string | undefined {
  if (node.type === 'CatchClause') return IN_CATCH
  if (LOOPS.test(parent.type)) return IN_LOOP
  if (CONDITIONS.test(parent.type)) return IN_BRANCH
  if (!isFunction(node)) return undefined
  if (node.type === 'FunctionDeclaration' || parent.type === 'VariableDeclarator') return IN_HELPER
  const method = parent.type === 'CallExpression' ? methodOf(parent) : undefined
  return method === 'forEach' || method === 'map' ? IN_LOOP : IN_CALLBACK
}

/** The likely cause, and what to do: the nearest construct around a check in which no other check has run either. */
export function whyNeverRan(check: t.Node, file: ParsedFile, isIdle: (node: t.Node) => boolean, tests: Tests): string {
  const { tree } = file
  for (let node = check; node !== tree.program && isIdle(node); node = tree.parentOf(node)) {
    const parent = tree.parentOf(node)
    if (tests.declares(parent)) break
    const isBlock = parent.type === 'CallExpression' && /\b(?:mustSatisfy|group)$/.test(file.textOf(parent.callee))
    const reason = isBlock ? undefined : reasonAt(node, parent)
    if (reason !== undefined) return reason
  }
  return LEFT_EARLY
}
