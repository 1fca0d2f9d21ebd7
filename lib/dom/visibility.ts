import type { Writer } from '../internal'
import { type Finding, type HostElement, type HostStyle, isAttached, openingTag } from './nodes'

type StyleOf = (element: HostElement) => HostStyle

const HIDING_STYLES = [
  ['display', 'none'],
  ['visibility', 'hidden'],
  ['visibility', 'collapse'],
  ['opacity', '0'],
] as const

const had = ({ phrases }: Writer, element: HostElement, culprit: HostElement, cause: string): string =>
  culprit === element ? phrases.hadInstead(cause) : phrases.ancestorHad(openingTag(culprit), cause)

/** `visibility` is inherited, so the element to blame is the outermost of those that share the value. */
function sourceOf(element: HostElement, visibility: string, styleOf: StyleOf): HostElement {
  let source = element
  while (source.parentElement && styleOf(source.parentElement).getPropertyValue('visibility') === visibility) {
    source = source.parentElement
  }
  return source
}

type Cause = (writer: Writer) => string

/** Attributes are looked at first, since a computed style costs far more. */
function hiddenByAttribute(element: HostElement): Cause | undefined {
  let child: HostElement | undefined
  for (let each: HostElement | null = element; each; child = each, each = each.parentElement) {
    const culprit = each
    if (each.hasAttribute('hidden'))
      return writer => had(writer, element, culprit, writer.phrases.theAttribute('hidden'))
    if (each.nodeName === 'DETAILS' && child?.nodeName !== 'SUMMARY' && !each.hasAttribute('open')) {
      return ({ phrases }) => (culprit === element ? phrases.wasClosed : phrases.wasInsideClosed(openingTag(culprit)))
    }
  }
  return undefined
}

function hiddenByStyle(element: HostElement, styleOf: StyleOf): Cause | undefined {
  for (let each: HostElement | null = element; each; each = each.parentElement) {
    const [holder, style] = [each, styleOf(each)]
    const hiding = HIDING_STYLES.find(([name, value]) => style.getPropertyValue(name) === value)
    if (hiding === undefined) continue
    const [name, value] = hiding
    return writer =>
      had(writer, element, name === 'visibility' ? sourceOf(holder, value, styleOf) : holder, `${name}: ${value}`)
  }
  return undefined
}

export function judgeVisible(element: HostElement): Finding {
  const view = element.ownerDocument.defaultView
  if (!view) return { verdict: undefined, explain: ({ phrases }) => ({ but: phrases.hadNoWindow }) }
  const cause: Cause | undefined = isAttached(element)
    ? (hiddenByAttribute(element) ?? hiddenByStyle(element, each => view.getComputedStyle(each)))
    : ({ phrases }) => phrases.wasDetached
  return { verdict: cause === undefined, explain: writer => ({ but: cause?.(writer) }) }
}
