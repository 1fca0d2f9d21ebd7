import type * as t from '@babel/types'
import { anchorOf } from './anchors'
import type { Insertions } from './insertions'
import type { Typed } from './outline'
import { pairUp } from './pairing'
import type { Comparison, Mark } from './protocol'
import { mayBeUndeclared } from './scopes'
import type { Site } from './sites'
import { bare, baseOf, endOf, isCall, isChainLink, isMember, linkBefore, operandsOf, startOf } from './syntax'
import type { Link, Node } from './syntax'

/** Parts of an expression that have no value of their own. */
const VALUELESS = new Set('Import ObjectMethod ObjectProperty PrivateName Property SpreadElement Super'.split(' '))

const NO_SLOT = -1

/**
 * Makes an expression store the values of its parts as it runs: `a.b` becomes `v(0,v(1,a).b)`. Text is only
 * inserted, and never a line break or a function, so lines, order, `this`, `await` and `yield` are as they were.
 * It is inserted from left to right, which spares a sort.
 */
export class Probes {
  readonly marks: Mark[] = []
  readonly comparisons: Comparison[] = []
  private slots = 0
  private readonly offset: number
  private readonly pairs: ReadonlyMap<Node, Node> | undefined

  /**
   * @param origin The offset in the typed code from which marks and comparisons are counted.
   * @param sites The expressions of all sites. One that lies within this one records its parts itself.
   */
  constructor(
    private readonly output: Insertions,
    private readonly site: Site,
    private readonly typed: Typed,
    private readonly origin: number,
    private readonly sites: ReadonlySet<Node>,
    private readonly variable: string,
  ) {
    this.offset = site.offset
    this.pairs = site.expression === typed.expression ? undefined : pairUp(site.expression, typed.expression)
    this.recordNode(bare(site.expression), false)
  }

  private record(expression: Node, always: boolean): number {
    return this.sites.has(expression) ? NO_SLOT : this.recordNode(bare(expression), always)
  }

  private recordNode(node: Node, always: boolean): number {
    const { type } = node
    const anchor = VALUELESS.has(type) ? undefined : this.anchorOf(node)
    if (anchor === undefined && (!always || VALUELESS.has(type))) {
      this.recordParts(node, NO_SLOT)
      return NO_SLOT
    }
    const slot = this.slotAt(anchor)
    const isSequence = type === 'SequenceExpression'
    this.output.open(startOf(node) + this.offset, isSequence ? `${this.storing(slot)}(` : this.storing(slot))
    if (type !== 'Identifier') this.recordParts(node, anchor === undefined ? NO_SLOT : slot)
    this.output.close(endOf(node) + this.offset, isSequence ? '))' : ')')
    return slot
  }

  private anchorOf(node: Node): number | undefined {
    const original = this.pairs ? this.pairs.get(node) : node
    return original && anchorOf(original, this.typed)
  }

  private slotAt(anchor: number | undefined): number {
    if (anchor !== undefined) this.marks.push([this.slots, anchor - this.origin])
    return this.slots++
  }

  // The space keeps the name apart from a keyword before it. V8 compiles a call sooner than an assignment.
  private storing(slot: number): string {
    return ` ${this.variable}(${slot},`
  }

  /** @param slot That of the node itself, if its value is shown. */
  private recordParts(node: Node, slot: number): void {
    let isCalled = false
    switch (node.type) {
      case 'BinaryExpression':
        if (node.operator === '===' && slot !== NO_SLOT) return this.recordComparison(node, slot)
        break
      case 'CallExpression':
      case 'MemberExpression':
      case 'OptionalCallExpression':
      case 'OptionalMemberExpression':
        if (isChainLink(node)) return this.recordChain(node)
        isCalled = isCall(node)
        break
      case 'ObjectProperty':
      case 'Property':
        if (node.shorthand) return this.recordShorthand(node.value as t.Identifier)
        break
      case 'TaggedTemplateExpression':
        isCalled = true
        break
      case 'UnaryExpression':
        if (mayBeUndeclared(node, this.site.scope)) return
    }
    const parts = operandsOf(node)
    if (isCalled) this.recordCallee(parts[0])
    for (let index = isCalled ? 1 : 0; index < parts.length; index++) this.record(parts[index], false)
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
      if (!isChainLink(callee)) this.recordParts(callee, NO_SLOT)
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
      const anchor = isMember(link) && isCall(links[index + 1]) ? undefined : this.anchorOf(link)
      if (anchor !== undefined) openings = this.storing((slots[index] = this.slotAt(anchor))) + openings
    }

    if (openings !== '') {
      output.open(startOf(last) + offset, '(')
      const tested = `${this.variable}(${this.record(base, true)})`
      output.close(endOf(base) + offset, ` ===null||${tested}===void 0?void 0:${openings}${tested}`)
    } else if (isCall(links[0])) this.recordCallee(base)
    else this.record(base, false)

    for (let index = 0; index < links.length; index++) {
      const parts = operandsOf(links[index])
      for (let part = 1; part < parts.length; part++) this.record(parts[part], false)
      if (index in slots) output.close(endOf(links[index]) + offset, ')')
    }
    if (openings !== '') output.close(endOf(last) + offset, ')')
  }
}

/** The links of a chain from its last `?.name` or `?.[key]` on, or all of them if it has only optional calls. */
function linksUpTo(link: Link): Link[] {
  const before = link.optional && isMember(link) ? undefined : linkBefore(link)
  const links = before ? linksUpTo(before) : []
  links.push(link)
  return links
}
