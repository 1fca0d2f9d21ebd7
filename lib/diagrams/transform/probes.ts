import type * as t from '@babel/types'
import type MagicString from 'magic-string'
import { endOf, isCall, isMember, startOf, unwrap, type Variables } from '../../syntax'
import { HIDDEN, type Comparison } from '../runtime/protocol'
import { anchorOf } from './anchors'
import { counterpartsOf } from './counterparts'
import { baseOf, isChainLink, type Link, linkBefore, type Node, operandsOf } from './expressions'
import { shownStartOf, type Original } from './outline'
import type { Site } from './sites'

/** Parts of an expression that have no value of their own. */
const VALUELESS = new Set(['Import', 'ObjectMethod', 'ObjectProperty', 'PrivateName', 'SpreadElement', 'Super'])

const NO_SLOT = -1

/** Puts text around a node, outside whatever was put around it or its parts before. */
export function wrap(output: MagicString, node: Node, before: string, after: string): void {
  output.prependRight(startOf(node), before).appendLeft(endOf(node), after)
}

/**
 * Makes an expression store the values of its parts as it runs: `a.b` becomes `v(0,v(1,a).b)`. Text is only
 * inserted, and never a line break or a function, so lines, order, `this`, `await` and `yield` are as they were.
 */
export class Probes {
  readonly anchors: number[] = []
  readonly comparisons: Comparison[] = []
  /** The offset in the original code from which anchors and comparisons are counted. */
  private readonly shownStart: number
  /** The space keeps the name apart from a keyword before it. */
  private readonly callee: string
  /** Only for an expression that a compiler changed. */
  private readonly counterparts: ReadonlyMap<Node, Node> | undefined

  /** @param recorded The expressions of all sites. One that lies within this site records its parts itself. */
  constructor(
    private readonly output: MagicString,
    private readonly site: Site,
    private readonly original: Original,
    private readonly recorded: ReadonlySet<Node>,
    variable: string,
  ) {
    const { expression } = site
    this.shownStart = shownStartOf(original)
    this.callee = ` ${variable}(`
    this.counterparts = expression === original.expression ? undefined : counterpartsOf(expression, original.expression)
    this.record(expression)
  }

  /**
   * Returns the slot, if the value gets one.
   *
   * @param always Whether the value is needed even if the diagram does not show it.
   */
  private record(expression: Node, always = false): number {
    if (expression !== this.site.expression && this.recorded.has(expression)) return NO_SLOT
    const node = unwrap(expression)
    const hasValue = !VALUELESS.has(node.type)
    const anchor = hasValue ? this.anchorOf(node) : HIDDEN
    if (anchor === HIDDEN && !(always && hasValue)) {
      this.recordParts(node, NO_SLOT)
      return NO_SLOT
    }
    const slot = this.anchors.push(anchor) - 1
    this.recordParts(node, anchor === HIDDEN ? NO_SLOT : slot)
    if (node.type === 'SequenceExpression') wrap(this.output, node, '(', ')')
    wrap(this.output, node, `${this.callee}${slot},`, ')')
    return slot
  }

  private anchorOf(node: Node): number {
    const written = this.counterparts ? this.counterparts.get(node) : node
    const anchor = written && anchorOf(written, this.original.code)
    return anchor === undefined ? HIDDEN : anchor - this.shownStart
  }

  /** @param slot That of the node itself, if its value is shown. */
  private recordParts(node: Node, slot: number): void {
    if (isChainLink(node)) return this.recordChain(node)
    switch (node.type) {
      case 'BinaryExpression':
        if (node.operator === '===' && slot !== NO_SLOT) return this.recordComparison(node, slot)
        break
      case 'CallExpression':
      case 'TaggedTemplateExpression':
        this.recordCallee(node.type === 'CallExpression' ? node.callee : node.tag)
        return this.recordOperands(node, 1)
      case 'ObjectProperty':
        if (node.shorthand) return this.recordShorthand(node.value as t.Identifier)
        break
      case 'UnaryExpression':
        if (mayBeUndeclared(node, this.site.variables)) return
    }
    this.recordOperands(node, 0)
  }

  private recordOperands(node: Node, from: number): void {
    for (const operand of operandsOf(node).slice(from)) this.record(operand)
  }

  private recordComparison(node: t.BinaryExpression, slot: number): void {
    const left = this.record(node.left, true)
    const right = this.record(node.right, true)
    const { counterparts, shownStart } = this
    if (counterparts && !(counterparts.has(unwrap(node.left)) && counterparts.has(unwrap(node.right)))) return
    const written = counterparts?.get(node) ?? node
    this.comparisons.push([slot, left, right, startOf(written) - shownStart, endOf(written) - shownStart])
  }

  private recordShorthand(value: t.Identifier): void {
    this.record(value)
    // Written in full, this key would set the prototype.
    wrap(this.output, value, value.name === '__proto__' ? '["__proto__"]:' : `${value.name}:`, '')
  }

  // A callee that passed through a probe would lose its `this`, and `eval` would no longer be direct.
  private recordCallee(expression: Node): void {
    const callee = unwrap(expression)
    if (callee.type === 'MemberExpression' || callee.type === 'SequenceExpression') this.recordOperands(callee, 0)
    else if (callee.type !== 'Identifier' && !isMember(callee)) this.record(callee)
  }

  /**
   * Parentheses end an optional chain, so `a?.b.c` cannot become `v(1,a?.b).c`. The short circuit is spelled out
   * instead: `v(0,a) is nullish ? undefined : v(1,v(0)?.b).c`.
   */
  private recordChain(last: Link): void {
    const { output } = this
    const links = linksUpTo(last)
    const base = baseOf(links[0])
    const shown = new Set<Link>()
    let openings = ''
    for (const [index, link] of links.slice(0, -1).entries()) {
      // An optional call needs its `this`, so it cannot be spelled out, and the chain stays whole from there on.
      if (link.optional && isCall(link)) break
      const anchor = isMember(link) && isCall(links[index + 1]) ? HIDDEN : this.anchorOf(link)
      if (anchor === HIDDEN) continue
      shown.add(link)
      openings = `${this.callee}${this.anchors.push(anchor) - 1},${openings}`
    }

    if (shown.size > 0) {
      const tested = `${this.callee}${this.record(base, true)})`
      output.appendLeft(endOf(base), ` ===null||${tested}===void 0?void 0:${openings}${tested}`)
    } else if (isCall(links[0])) this.recordCallee(base)
    else this.record(base)

    for (const link of links) {
      this.recordOperands(link, 1)
      if (shown.has(link)) output.appendLeft(endOf(link), ')')
    }
    if (shown.size > 0) wrap(output, last, '(', ')')
  }
}

/** Whether an expression is `typeof` a name that no declaration in sight has. */
function mayBeUndeclared({ operator, argument }: t.UnaryExpression, variables: Variables): boolean {
  const operand = unwrap(argument)
  return operator === 'typeof' && operand.type === 'Identifier' && !variables.of(operand)
}

/** The links of a chain from its last `?.name` or `?.[key]` on, or all of them if it has only optional calls. */
function linksUpTo(link: Link): Link[] {
  const before = link.optional && isMember(link) ? undefined : linkBefore(baseOf(link))
  return before ? [...linksUpTo(before), link] : [link]
}
