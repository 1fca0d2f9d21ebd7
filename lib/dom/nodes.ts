import { judge } from '../index'
import { type Explanation, type It, print, type Writer } from '../internal'
import type { DomElement, DomNode } from './types'

/** The rest of what the checks read. The optional members are those of form controls. */
export interface HostElement extends DomElement {
  readonly ownerDocument: HostDocument
  readonly parentElement: HostElement | null
  readonly children: Iterable<HostElement>
  readonly style: HostStyle
  readonly type?: string
  readonly value?: unknown
  readonly checked?: boolean
  readonly selected?: boolean
  readonly multiple?: boolean
  readonly options?: Iterable<HostElement>
  readonly elements?: Iterable<HostElement>
  readonly willValidate?: boolean
  readonly validity?: Record<string, boolean>
  hasAttribute(name: string): boolean
  getAttributeNames(): string[]
  getRootNode(options?: { composed: boolean }): { readonly activeElement?: unknown; readonly host?: HostElement }
  querySelectorAll(selector: string): Iterable<HostElement>
}

interface HostDocument {
  readonly defaultView: { getComputedStyle(element: HostElement): HostStyle } | null
  readonly activeElement: HostElement | null
  readonly body: HostElement | null
  createElementNS(namespace: string, tag: string): HostElement
}

export interface HostStyle {
  getPropertyValue(name: string): string
  setProperty(name: string, value: string): void
}

export const isNode = (value: unknown): value is DomNode =>
  typeof (value as DomNode | null)?.nodeType === 'number' && 'ownerDocument' in (value as object)

export const isElement = (value: unknown): value is HostElement => isNode(value) && value.nodeType === 1

export const tagOf = (element: DomElement): string => element.tagName.toLowerCase()

export const isCustom = (element: DomElement): boolean => tagOf(element).includes('-')

export const isCheckable = (element: HostElement): boolean =>
  tagOf(element) === 'input' && (element.type === 'checkbox' || element.type === 'radio')

export const isAttached = (element: HostElement): boolean =>
  element.getRootNode({ composed: true }) === element.ownerDocument

const MAX_ATTRIBUTES = 6
const MAX_ATTRIBUTE_LENGTH = 60

/** Names an element other than the subject, whose content would only distract. */
export function openingTag(element: HostElement): string {
  const attributes = element.getAttributeNames().map(name => {
    const value = element.getAttribute(name) ?? ''
    const shown = value.length > MAX_ATTRIBUTE_LENGTH ? `${value.slice(0, MAX_ATTRIBUTE_LENGTH)}…` : value
    return value === '' ? name : `${name}=${JSON.stringify(shown)}`
  })
  if (attributes.length > MAX_ATTRIBUTES) attributes.splice(MAX_ATTRIBUTES, Infinity, '…')
  return `<${[tagOf(element), ...attributes].join(' ')}>`
}

/** A verdict on a node, and its words. */
export interface Finding<Words = Partial<Explanation>> {
  readonly verdict: boolean | undefined
  readonly explain: (writer: Writer) => Words
}

const MAX_TAG_WIDTH = 500
const CONTENT_WIDTH = 140

/** A node's markup, with the opening tag, where most causes are, and only the start of a long content. */
export function markupOf(node: unknown): string {
  const { outerHTML = '', innerHTML = '' } = node as { outerHTML?: string; innerHTML?: string }
  return print(node, Math.min(outerHTML.length - innerHTML.length, MAX_TAG_WIDTH) + CONTENT_WIDTH)
}

/** Words that show the subject's markup: in the sentence if they name no cause, and otherwise below it. */
export function withMarkup<Words extends Partial<Explanation>>(
  words: Words,
  node: unknown,
  { phrases }: Writer,
): Words {
  if (words.but === undefined) return { ...words, but: phrases.was(markupOf(node)) }
  return { ...words, details: [...(words.details ?? []), phrases.elementMarkup(markupOf(node))] }
}

export function judgeNode(it: It, { verdict, explain }: Finding<Explanation>): void {
  const node = it.content
  judge(it, verdict, writer => withMarkup(explain(writer), node, writer))
}
