import type * as t from '@babel/types'
import { anchorOf } from './anchors'
import type { Insertions } from './insertions'
import type { Typed } from './outline'
import { pairUp } from './pairing'
import { HIDDEN, type Comparison } from './protocol'
import { mayBeUndeclared } from './scopes'
import type { Site } from './sites'
import { bare, baseOf, endOf, isCall, isChainLink, isMember, linkBefore, operandsOf, startOf } from './syntax'
import type { Link, Member, Node } from './syntax'

/** Parts of an expression that have no value of their own. */
const VALUELESS = new Set('Import ObjectMethod ObjectProperty PrivateName Property SpreadElement Super'.split(' '))

const NO_SLOT = -1

/**
 * Makes an expression store the values of its parts as it runs: `a.b` becomes `v(0,v(1,a).b)`. Text is only
 * inserted, and never a line break or a function, so lines, order, `this`, `await` and `yield` are as they were.
 * It is inserted from left to right, which spares a sort.
 */
export class Probes {
  readonly anchors: number[] = []
  readonly comparisons: Comparison[] = []
  private readonly offset: number
  /** The space keeps the name apart from a keyword before it. V8 compiles a call sooner than an assignment. */
  private readonly callee: string
  private readonly pairs: ReadonlyMap<Node, Node> | undefined

  /**
   * @param origin The offset in the typed code from which anchors and comparisons are counted.
   * @param inner The expressions of the other sites that may lie within this one. They record their parts themselves.
   */
  constructor(
    private readonly output: Insertions,
    private readonly site: Site,
    private readonly typed: Typed,
    private readonly origin: number,
    private readonly inner: ReadonlySet<Node> | undefined,
    variable: string,
  ) {
    this.offset = site.offset
    this.pairs = site.expression === typed.expression ? undefined : pairUp(site.expression, typed.expression)
    this.callee = ` ${variable}(`
    this.record(bare(site.expression), false)
  }

  /** Returns the slot, if the value gets one. */
  private record(expression: Node, always: boolean): number {
    if (this.inner?.has(expression)) return NO_SLOT
    const node = bare(expression)
    const { type } = node
    const hasValue = !VALUELESS.has(type)
    const anchor = hasValue ? this.anchorOf(node) : HIDDEN
    if (anchor === HIDDEN && !(always && hasValue)) {
      if (type !== 'Literal') this.recordParts(node, NO_SLOT)
      return NO_SLOT
    }
    const slot = this.anchors.push(anchor) - 1
    const isSequence = type === 'SequenceExpression'
    this.output.open((node.start as number) + this.offset, this.callee + slot + (isSequence ? ',(' : ','))
    if (type !== 'Identifier') this.recordParts(node, anchor === HIDDEN ? NO_SLOT : slot)
    this.output.close((node.end as number) + this.offset, isSequence ? '))' : ')')
    return slot
  }

  private anchorOf(node: Node): number {
    const original = this.pairs ? this.pairs.get(node) : node
    const anchor = original && anchorOf(original, this.typed)
    return anchor === undefined ? HIDDEN : anchor - this.origin
  }

  /** @param slot That of the node itself, if its value is shown. */
  private recordParts(node: Node, slot: number): void {
    switch (node.type) {
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        if (isChainLink(node)) return this.recordChain(node)
        return this.recordMember(node)
      case 'BinaryExpression':
        if (node.operator === '===' && slot !== NO_SLOT) return this.recordComparison(node, slot)
        break
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'TaggedTemplateExpression':
        if (isChainLink(node)) return this.recordChain(node)
        this.recordCallee(node.type === 'TaggedTemplateExpression' ? node.tag : node.callee)
        return this.recordOperands(node, 1)
      case 'ObjectProperty':
      case 'Property':
        if (node.shorthand) return this.recordShorthand(node.value as t.Identifier)
        break
      case 'UnaryExpression':
        if (mayBeUndeclared(node, this.site.scope)) return
    }
    this.recordOperands(node, 0)
  }

  private recordMember(node: Member): void {
    this.record(node.object, false)
    if (node.computed) this.record(node.property, false)
  }

  private recordOperands(node: Node, from: number): void {
    const operands = operandsOf(node)
    for (let index = from; index < operands.length; index++) this.record(operands[index], false)
  }

  private recordComparison(node: t.BinaryExpression, slot: number): void {
    const left = this.record(node.left, true)
    const right = this.record(node.right, true)
    const { pairs } = this
    if (pairs && !(pairs.has(bare(node.left)) && pairs.has(bare(node.right)))) return
    const original = pairs?.get(node) ?? node
    const shift = this.typed.offset - this.origin
    this.comparisons.push([slot, left, right, startOf(original) + shift, endOf(original) + shift])
  }

  private recordShorthand(value: t.Identifier): void {
    // Written in full, this key would set the prototype.
    this.output.open(startOf(value) + this.offset, value.name === '__proto__' ? '["__proto__"]:' : `${value.name}:`)
    this.record(value, false)
  }

  // A callee that passed through a probe would lose its `this`, and `eval` would no longer be direct.
  private recordCallee(expression: Node): void {
    const callee = bare(expression)
    if (isMember(callee)) {
      if (!isChainLink(callee)) this.recordMember(callee)
    } else if (callee.type === 'SequenceExpression') this.recordParts(callee, NO_SLOT)
    else if (callee.type !== 'Identifier') this.record(callee, false)
  }

  /**
   * Parentheses end an optional chain, so `a?.b.c` cannot become `v(1,a?.b).c`. The short circuit is spelled out
   * instead: `v(0,a) is nullish ? undefined : v(1,v(0)?.b).c`.
   */
  private recordChain(last: Link): void {
    const { output, offset } = this
    const links = linksUpTo(last)
    const base = baseOf(links[0])
    const slots: number[] = []
    let openings = ''
    for (let index = 0; index < links.length - 1; index++) {
      const link = links[index]
      // An optional call needs its `this`, so it cannot be spelled out, and the chain stays whole from there on.
      if (link.optional && isCall(link)) break
      const anchor = isMember(link) && isCall(links[index + 1]) ? HIDDEN : this.anchorOf(link)
      if (anchor === HIDDEN) continue
      slots[index] = this.anchors.push(anchor) - 1
      openings = `${this.callee}${slots[index]},${openings}`
    }

    if (openings !== '') {
      output.open(startOf(last) + offset, '(')
      const tested = `${this.callee}${this.record(base, true)})`
      output.close(endOf(base) + offset, ` ===null||${tested}===void 0?void 0:${openings}${tested}`)
    } else if (isCall(links[0])) this.recordCallee(base)
    else this.record(base, false)

    for (let index = 0; index < links.length; index++) {
      this.recordOperands(links[index], 1)
      if (index in slots) output.close(endOf(links[index]) + offset, ')')
    }
    if (openings !== '') output.close(endOf(last) + offset, ')')
  }
}

/** The links of a chain from its last `?.name` or `?.[key]` on, or all of them if it has only optional calls. */
function linksUpTo(link: Link): Link[] {
  const before = link.optional && isMember(link) ? undefined : linkBefore(baseOf(link))
  const links = before ? linksUpTo(before) : []
  links.push(link)
  return links
}
