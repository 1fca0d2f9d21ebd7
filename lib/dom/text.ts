import { computeAccessibleDescription, computeAccessibleName } from 'dom-accessibility-api'
import { type Explanation, expectExpectedText, matchText, print, type Writer } from '../internal'
import type { Finding, HostElement } from './nodes'
import type { DomNode } from './types'

const normalise = (text: string): string => text.replace(/\s+/g, ' ').trim()

/** The expected text is normalised too, or one with a line break could never be found, and its negation never fail. */
export const normalised = (expected: unknown): unknown =>
  typeof expected === 'string' ? normalise(expected) : expected

/** Room in the sentence for a text that the details have whole. */
const EXCERPT_WIDTH = 60

/** A value beside what is expected of it. `label` is its path in the findings of an adjective. */
export function judgeMatch(
  actual: unknown,
  expected: unknown,
  label: string,
  claim: (writer: Writer, expected: string) => string,
): Finding<Explanation> {
  const match = matchText(actual, expected)
  return {
    verdict: match.verdict,
    explain: writer => {
      const { details, diff, isLong, ...sides } = match.describe(writer, label)
      const isInDetails = isLong ?? (details.length > 0 && typeof expected !== 'string')
      const [wanted, found] = isInDetails
        ? [print(expected, EXCERPT_WIDTH), print(actual, EXCERPT_WIDTH)]
        : [sides.expected, sides.actual]
      return { claim: claim(writer, wanted), but: writer.phrases.hadInstead(found), details, diff }
    },
  }
}

/** The `textContent` of a document is always `null`. */
export const textOf = (node: DomNode & { readonly documentElement?: DomNode }): string =>
  normalise(node.textContent || (node.documentElement?.textContent ?? ''))

export const judgeText = (node: DomNode, expected: unknown): Finding<Explanation> =>
  judgeMatch(textOf(node), normalised(expected), '.textContent', ({ phrases, not }, text) =>
    phrases.haveText(not, text),
  )

const ACCESSIBLE = { Name: computeAccessibleName, Description: computeAccessibleDescription }

export function judgeAccessible(
  element: HostElement,
  part: keyof typeof ACCESSIBLE,
  args: unknown[],
): Finding<Explanation> {
  const claim = ({ phrases, not }: Writer, text?: string): string => phrases[`haveAccessible${part}`](not, text)
  if (args.length > 0) expectExpectedText(args[0])
  if (!element.ownerDocument.defaultView) {
    return { verdict: undefined, explain: writer => ({ claim: claim(writer), but: writer.phrases.hadNoWindow }) }
  }
  const text = normalise(ACCESSIBLE[part](element as never))
  if (args.length > 0) return judgeMatch(text, normalised(args[0]), `.accessible${part}`, claim)
  return {
    verdict: text !== '',
    explain: writer => ({
      claim: claim(writer),
      but: text === '' ? writer.phrases.hadNone : writer.phrases.hadInstead(writer.print(text)),
    }),
  }
}
