import type * as t from '@babel/types'
import { mayBeUndeclared } from './scopes'
import type { Site } from './sites'
import { bare, baseOf, isCall, isChainLink, isMember, operandsOf, type Link, type Node } from './syntax'

/** Parts of an expression that have no value of their own. */
const VALUELESS = new Set(['Import', 'ObjectMethod', 'ObjectProperty', 'PrivateName', 'SpreadElement', 'Super'])

/** Text to put around a node. Of two wrappings that meet at one place, the later ends up inside. */
export type Wrapping = readonly [node: Node, before: string, after: string]

/**
 * Makes an expression store the values of its parts as it runs: `a.b` becomes `v(0,v(1,a).b)`. Text is only
 * inserted, and never a line break or a function, so lines, order, `this`, `await` and `yield` are as they were.
 */
export class Probes {
  readonly slots = new Map<Node, number>()
  readonly wrappings: Wrapping[] = []

  /** @param sites The expressions of all sites. One that lies within this one records its parts itself. */
  constructor(
    private readonly site: Site,
    private readonly sites: ReadonlySet<Node>,
    private readonly variable: string,
    private readonly isWanted: (node: Node) => boolean,
  ) {
    this.record(site.expression)
  }

  private record(expression: Node, always = false): void {
    if (expression !== this.site.expression && this.sites.has(expression)) return
    const node = bare(expression)
    if (!VALUELESS.has(node.type) && (always || this.isWanted(node))) {
      const [open, close] = node.type === 'SequenceExpression' ? ['(', ')'] : ['', '']
      this.wrappings.push([node, `${this.storing(node)}${open}`, `${close})`])
    }
    this.recordParts(node)
  }

  private slotFor(node: Node): number {
    if (!this.slots.has(node)) this.slots.set(node, this.slots.size)
    return this.slots.get(node) as number
  }

  // The space keeps the name apart from a keyword before it. V8 compiles a call sooner than an assignment.
  private storing(node: Node): string {
    return ` ${this.variable}(${this.slotFor(node)},`
  }

  private recordParts(node: Node): void {
    if (isChainLink(node)) return this.recordChain(node)
    if (mayBeUndeclared(node, this.site.scope)) return
    if (node.type === 'ObjectProperty' && node.shorthand) return this.recordShorthand(node)
    const parts = operandsOf(node)
    if (isCall(node) || node.type === 'TaggedTemplateExpression') this.recordCallee(parts.shift() as Node)
    const isCompared = node.type === 'BinaryExpression' && node.operator === '===' && this.isWanted(node)
    for (const part of parts) this.record(part, isCompared)
  }

  private recordShorthand({ value }: t.ObjectProperty): void {
    const { name } = value as t.Identifier
    // Written in full, this key would set the prototype.
    this.wrappings.push([value, name === '__proto__' ? '["__proto__"]:' : `${name}:`, ''])
    this.record(value)
  }

  // A callee that passed through a probe would lose its `this`, and `eval` would no longer be direct.
  private recordCallee(expression: Node): void {
    const callee = bare(expression)
    if (callee.type === 'OptionalMemberExpression') return
    if (isMember(callee) || callee.type === 'SequenceExpression') this.recordParts(callee)
    else if (callee.type !== 'Identifier') this.record(callee)
  }

  /**
   * Parentheses end an optional chain, so `a?.b.c` cannot become `v(1,a?.b).c`. The short circuit is spelled out
   * instead: `v(0,a) is nullish ? undefined : v(1,v(0)?.b).c`.
   */
  private recordChain(last: Link): void {
    const links = linksUpTo(last)
    const [first] = links
    const base = baseOf(first)
    // An optional call needs its `this`, so it cannot be spelled out, and the chain stays whole from there on.
    const optionalCall = links.findIndex(link => isCall(link) && link.optional)
    const inner = links
      .slice(0, optionalCall < 0 ? -1 : optionalCall)
      .filter((link, index) => this.isWanted(link) && !(isMember(link) && isCall(links[index + 1])))

    if (inner.length > 0) {
      const tested = `${this.variable}(${this.slotFor(bare(base))})`
      const openings = inner.map(link => this.storing(link)).reverse()
      this.wrappings.push([last, '(', ')'])
      for (const link of inner) this.wrappings.push([link, '', ')'])
      this.wrappings.push([base, '', ` ===null||${tested}===void 0?void 0:${openings.join('')}${tested}`])
    }
    if (isCall(first)) this.recordCallee(base)
    else this.record(base, inner.length > 0)
    for (const link of links) for (const part of operandsOf(link).slice(1)) this.record(part)
  }
}

/** The links of a chain from its last `?.name` or `?.[key]` on, or all of them if it has only optional calls. */
function linksUpTo(link: Link): Link[] {
  let base = baseOf(link)
  while (base.type === 'TSNonNullExpression') base = base.expression
  return isChainLink(base) && !(isMember(link) && link.optional) ? [...linksUpTo(base), link] : [link]
}
