// The states of form controls, and of elements that have their roles.
import type { Writer } from '../internal'
import { type Finding, type HostElement, isAttached, isCheckable, isCustom, markupOf, openingTag, tagOf } from './nodes'

const words = (list: string): ReadonlySet<string | null> => new Set(list.split(' '))

const FIELDS = words('input select textarea')
const CONTROLS = words('input select textarea button fieldset optgroup option')
const CHECKABLE_ROLES = words('checkbox menuitemcheckbox menuitemradio option radio switch treeitem')
const REQUIRABLE_ROLES = words('checkbox combobox gridcell listbox radiogroup spinbutton textbox tree')
const NEVER_REQUIRED_TYPES = words('color hidden image range reset submit')
const CONSTRAINTS = words(
  'valueMissing typeMismatch patternMismatch tooShort tooLong rangeUnderflow rangeOverflow stepMismatch badInput customError',
)

/** The attribute that decides is named, since the markup that a report shows may end before it. */
const byAttribute = (verdict: boolean, element: HostElement, name: string): Finding => ({
  verdict,
  explain: writer => ({ but: hadAttribute(writer, name, element.getAttribute(name)) }),
})

function hadAttribute({ phrases, print }: Writer, name: string, value: string | null): string {
  if (value === null) return phrases.hadNoAttribute(name)
  return phrases.hadInstead(phrases.theAttribute(value === '' ? name : `${name}=${print(value)}`))
}

const canBeDisabled = (element: HostElement): boolean => CONTROLS.has(tagOf(element)) || isCustom(element)

/** What is in a fieldset's first legend stays enabled. */
const isFirstLegend = (child: HostElement, parent: HostElement): boolean =>
  tagOf(parent) === 'fieldset' && [...parent.children].find(each => tagOf(each) === 'legend') === child

function disablerOf(element: HostElement): HostElement | undefined {
  if (element.hasAttribute('disabled')) return element
  for (let child = element, parent; (parent = child.parentElement); child = parent) {
    if (parent.hasAttribute('disabled') && canBeDisabled(parent) && !isFirstLegend(child, parent)) return parent
  }
  return undefined
}

export function judgeDisabled(element: HostElement): Finding {
  const applies = canBeDisabled(element)
  const disabler = applies ? disablerOf(element) : undefined
  if (disabler === element) return byAttribute(true, element, 'disabled')
  return {
    verdict: applies ? disabler !== undefined : undefined,
    explain: ({ phrases }) => {
      if (disabler) return { but: phrases.ancestorHad(openingTag(disabler), phrases.theAttribute('disabled')) }
      const details = element.getAttribute('aria-disabled') === 'true' ? [phrases.ariaDisabledIgnored] : []
      return { but: applies ? phrases.hadNoAttribute('disabled') : phrases.cannotBeDisabled, details }
    },
  }
}

export function judgeChecked(element: HostElement): Finding {
  if (isCheckable(element)) {
    // The markup shows only the initial state.
    const { checked } = element
    return { verdict: checked, explain: ({ phrases }) => ({ but: phrases.hadInstead(`.checked = ${checked}`) }) }
  }
  if (!CHECKABLE_ROLES.has(element.getAttribute('role'))) {
    return { verdict: undefined, explain: ({ phrases }) => ({ but: phrases.cannotBeChecked }) }
  }
  return byAttribute(element.getAttribute('aria-checked') === 'true', element, 'aria-checked')
}

export function judgeRequired(element: HostElement): Finding {
  const isField = FIELDS.has(tagOf(element))
  if (!isField && !REQUIRABLE_ROLES.has(element.getAttribute('role'))) {
    return { verdict: undefined, explain: ({ phrases }) => ({ but: phrases.cannotBeRequired }) }
  }
  const heedsAttribute = tagOf(element) === 'input' ? !NEVER_REQUIRED_TYPES.has(element.getAttribute('type')) : isField
  if (heedsAttribute && element.hasAttribute('required')) return byAttribute(true, element, 'required')
  const flag = element.getAttribute('aria-required')
  return byAttribute(flag === 'true', element, heedsAttribute && flag === null ? 'required' : 'aria-required')
}

/** As `checkValidity` decides, which would also fire `invalid` events at the page. */
const breaksConstraint = (field: HostElement): boolean => field.willValidate === true && !field.validity?.valid

export function judgeInvalid(element: HostElement): Finding {
  const flag = element.getAttribute('aria-invalid')
  if (flag !== null && flag !== 'false') return byAttribute(true, element, 'aria-invalid')
  const isField = FIELDS.has(tagOf(element))
  const fields = isField ? [element] : tagOf(element) === 'form' ? [...(element.elements ?? [])] : []
  const field = fields.find(breaksConstraint)
  return {
    verdict: field !== undefined,
    explain: ({ phrases, print }) => {
      if (field === undefined) return isField ? { but: phrases.acceptedValue(print(element.value)) } : {}
      const broken = [...CONSTRAINTS].filter(name => field.validity?.[name as string]).join(', ')
      return {
        but: isField ? phrases.brokeConstraint(broken) : phrases.hadInvalidField(openingTag(field), broken),
        details: [phrases.valueOfPath('.value', print(field.value))],
      }
    },
  }
}

export function judgeFocused(element: HostElement): Finding {
  const { activeElement, body } = element.ownerDocument
  if (activeElement === element) return { verdict: true, explain: () => ({}) }
  if (!isAttached(element)) return { verdict: false, explain: ({ phrases }) => ({ but: phrases.wasDetached }) }
  const root = element.getRootNode()
  const { host } = root
  if (host !== undefined && root.activeElement === element) {
    return { verdict: undefined, explain: ({ phrases }) => ({ but: phrases.focusInShadow(openingTag(host)) }) }
  }
  return {
    verdict: false,
    explain: ({ phrases }) => ({
      but:
        activeElement && activeElement !== body ? phrases.focusWasOn(markupOf(activeElement)) : phrases.nothingFocused,
    }),
  }
}
