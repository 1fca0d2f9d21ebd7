import { type Explanation, isExpectedText, isRegExp, needs, type Writer } from '../internal'
import { type Finding, type HostElement, isCheckable, isCustom, tagOf } from './nodes'
import { judgeMatch } from './text'

const RANGE_ROLES = ['meter', 'progressbar', 'slider', 'spinbutton']

const hasRangeRole = (element: HostElement): boolean => RANGE_ROLES.includes(element.getAttribute('role') ?? '')

/** Text; a number or `null` for a number field; a list for a `<select multiple>`; or nothing. */
function valueOf(element: HostElement): unknown {
  const { value } = element
  if (tagOf(element) === 'select') {
    const chosen = [...(element.options ?? [])].filter(option => option.selected).map(option => option.value)
    return element.multiple ? chosen : chosen[0]
  }
  if (tagOf(element) === 'input' && element.type === 'number') return value === '' ? null : Number(value)
  if (value !== undefined && value !== null) return value
  const now = hasRangeRole(element) ? element.getAttribute('aria-valuenow') : null
  return now === null ? undefined : Number(now)
}

/** Nothing for an adjective, which says for itself what it applies to. */
function kindOf(value: unknown): 'Text' | 'Number' | 'List' | undefined {
  if (typeof value === 'string' || isRegExp(value)) return 'Text'
  if (typeof value === 'number' || value === null) return 'Number'
  return Array.isArray(value) ? 'List' : undefined
}

function haveSameMembers(one: unknown[], other: unknown[]): boolean {
  const [first, second] = [new Set(one), new Set(other)]
  return first.size === second.size && one.every(member => second.has(member))
}

export function judgeValue(element: HostElement, args: unknown[]): Finding<Explanation> {
  const [expected] = args
  const wanted = Number.isNaN(expected) ? undefined : kindOf(expected)
  if (args.length > 0 && wanted === undefined && !isExpectedText(expected)) {
    throw needs('a string, a RegExp, a number, null, a list or an adjective', expected)
  }
  const claim = ({ phrases, not }: Writer, text?: string): string => phrases.haveValue(not, text)
  const finding = (verdict: boolean | undefined, but: (writer: Writer) => string): Finding<Explanation> => ({
    verdict,
    explain: writer => ({
      claim: claim(writer, args.length > 0 ? writer.print(expected) : undefined),
      but: but(writer),
    }),
  })
  if (isCheckable(element)) return finding(undefined, ({ phrases }) => phrases.valueIsChecked)
  const value = valueOf(element)
  if (value === undefined) {
    const couldHaveOne = tagOf(element) === 'select' || isCustom(element) || hasRangeRole(element)
    return couldHaveOne
      ? finding(false, ({ phrases }) => phrases.hadNone)
      : finding(undefined, ({ phrases }) => phrases.takesNoValue)
  }
  const had = ({ phrases, print }: Writer): string => phrases.hadInstead(print(value))
  if (args.length === 0) return finding(Array.isArray(value) ? value.length > 0 : Boolean(value), had)
  const kind = kindOf(value)
  if (wanted !== undefined && wanted !== kind) {
    // Only a custom element could ever have a value of another kind.
    if (kind === undefined || isCustom(element)) return finding(false, had)
    return finding(undefined, ({ phrases, print }) => phrases[`valueIs${kind}`](print(value)))
  }
  if (wanted === 'Number') return finding(value === expected, had)
  if (wanted === 'List') return finding(haveSameMembers(value as unknown[], expected as unknown[]), had)
  return judgeMatch(value, expected, '.value', claim)
}
