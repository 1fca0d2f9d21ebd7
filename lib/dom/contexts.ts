import { type Adjective, type Block, type Context, judge, moveTo, step } from '../index'
import { checkWith, defineBuiltIn, expectFunction, type It, needs } from '../internal'
import { judgeAttribute, judgeClass } from './attributes'
import { type HostElement, isElement, isNode, judgeNode } from './nodes'
import type { DomElement, DomNode, DomParent } from './types'
import { judgeStyle } from './style'
import { judgeAccessible, judgeText, textOf } from './text'
import { judgeValue } from './value'

/** What `querySelector` finds in a `T`: the `Element` of its DOM implementation. */
type ElementIn<T> = T extends { querySelector(selector: string): (infer Found extends DomElement) | null }
  ? Found
  : DomElement

/** What `hasValue` takes: for a text field, a number field, or a `<select multiple>`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the element knows which of the three it has
type ExpectedValue = string | RegExp | number | null | readonly string[] | Adjective<any>

export interface NodeChecks {
  /**
   * The `textContent` is this text, whole; or the pattern is found in it; or the adjective holds for it. White space
   * is trimmed and collapsed first, and the text of hidden descendants counts.
   *
   * @example it.hasText('Pay now')
   */
  hasText(text: string | RegExp | Adjective<string>): this
}

export interface ParentNodeChecks<T> {
  /**
   * Moves the chain to the first descendant that matches a CSS selector. It fails if there is none.
   *
   * @example it.query('button[type=submit]').is(Disabled)
   */
  query<Found extends DomElement = ElementIn<T>>(selector: string): Context<Found>
  /** Runs a block on the first descendant that matches. The chain stays where it is. */
  query<Found extends DomElement = ElementIn<T>>(selector: string, block: NoInfer<Block<Found>>): this
  /**
   * Moves the chain to the list of descendants that match a CSS selector, which may be empty. It is no check by itself.
   *
   * @example it.queryAll('li').containsExactly([withText('Eggs'), withText('Milk')])
   */
  queryAll<Found extends DomElement = ElementIn<T>>(selector: string): Context<Found[]>
  /** Runs a block on the list of descendants that match. The chain stays where it is. */
  queryAll<Found extends DomElement = ElementIn<T>>(selector: string, block: NoInfer<Block<Found[]>>): this
}

export interface ElementChecks {
  /**
   * The element has an attribute; and if a value is given, that is its whole value, a pattern found in it, or an
   * adjective that holds for it.
   *
   * @example it.hasAttribute('href', /^\/orders\//)
   */
  hasAttribute(name: string, ...value: [] | [value: string | RegExp | Adjective<string>]): this
  /**
   * The element has this class, all of several that are separated by spaces, or one that matches the pattern. Negated,
   * it holds as soon as one of several is missing.
   *
   * @example it.hasClass('active')
   */
  hasClass(name: string | RegExp): this
  /**
   * A field's current value is this one, or with no argument is neither empty nor 0. That of a number field or a slider role is a
   * number, or `null` if it is empty, and that of a `<select multiple>` a list in any order. A checkbox takes `Checked`.
   *
   * @example it.hasValue('Ann')
   */
  hasValue(...value: [] | [value: ExpectedValue]): this
  /**
   * The computed style has all these values, so give a color as `rgb(…)` or in hex. A property or a value that the DOM
   * implementation cannot parse is a `UsageError`.
   *
   * @example it.hasStyle({ display: 'flex', marginTop: '8px', '--gap': '4px' })
   */
  hasStyle(style: Readonly<Record<string, string | number>>): this
  /**
   * The name that a screen reader announces is this text, as for `hasText`; or with no argument, there is one.
   *
   * @example it.hasAccessibleName('Close')
   */
  hasAccessibleName(...name: [] | [name: string | RegExp | Adjective<string>]): this
  /**
   * The description, as from `aria-describedby` or `title`, is this text; or with no argument, there is one.
   *
   * @example it.hasAccessibleDescription(/at least 8 characters/)
   */
  hasAccessibleDescription(...description: [] | [description: string | RegExp | Adjective<string>]): this
}

/**
 * Checks on any DOM node.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface NodeContext extends NodeChecks {}

/**
 * Steps from an element, a document, a fragment or a shadow root to the elements in it.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface ParentNodeContext<T> extends ParentNodeChecks<T> {}

/**
 * Checks on an element.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface ElementContext extends ElementChecks {}

declare module '../index' {
  interface Contexts<T> {
    'must-satisfy:node': { subject: DomNode; context: NodeContext }
    'must-satisfy:parentNode': { subject: DomParent; context: ParentNodeContext<T> }
    'must-satisfy:element': { subject: DomElement; context: ElementContext }
  }
}

const elementOf = (it: It): HostElement => it.content as HostElement

function select<Found>(selector: unknown, block: unknown, search: (selector: string) => Found): Found {
  if (block !== undefined) expectFunction(block)
  try {
    if (typeof selector === 'string' && selector.trim() !== '') return search(selector)
  } catch {
    // Each implementation throws another error at a selector that it cannot parse.
  }
  throw needs('a valid CSS selector', selector)
}

defineBuiltIn('must-satisfy:node', isNode, {
  hasText: checkWith({ asks: 'text', among: (node: DomNode) => [textOf(node)] }, (it: It, text: unknown) =>
    judgeNode(it, judgeText(it.content as DomNode, text)),
  ),
})

defineBuiltIn('must-satisfy:parentNode', value => isNode(value) && 'querySelector' in value, {
  query: step((it, selector, block) => {
    const found = select(selector, block, valid => it.content.querySelector(valid) as DomElement | null)
    judge(it, found !== null || undefined, ({ phrases, not, print }) => ({
      claim: phrases.containMatchFor(found === null ? '' : not, print(selector)),
    }))
    return found === null ? (it as never) : moveTo(it, found, { label: `.query(${JSON.stringify(selector)})`, block })
  }),
  queryAll: step((it, selector, block) => {
    const found = select(selector, block, valid => [...elementOf(it).querySelectorAll(valid)])
    return moveTo<DomElement[]>(it, found, { label: `.queryAll(${JSON.stringify(selector)})`, block })
  }),
})

defineBuiltIn('must-satisfy:element', isElement, {
  hasAttribute: checkWith({ arity: 2 }, (it: It, name: unknown, ...value: unknown[]) =>
    judgeNode(it, judgeAttribute(elementOf(it), name, value)),
  ),
  hasClass: (it, name) => judgeNode(it, judgeClass(elementOf(it), name)),
  hasValue: checkWith({ arity: 1 }, (it: It, ...value: unknown[]) => judgeNode(it, judgeValue(elementOf(it), value))),
  hasStyle: (it, style) => judgeNode(it, judgeStyle(elementOf(it), style)),
  hasAccessibleName: checkWith({ arity: 1 }, (it: It, ...name: unknown[]) =>
    judgeNode(it, judgeAccessible(elementOf(it), 'Name', name)),
  ),
  hasAccessibleDescription: checkWith({ arity: 1 }, (it: It, ...text: unknown[]) =>
    judgeNode(it, judgeAccessible(elementOf(it), 'Description', text)),
  ),
})
