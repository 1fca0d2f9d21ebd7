import { type Adjective, adjective, UsageError } from '../index'
import { isExpectedText, isThenable, print, type Writer } from '../internal'
import { judgeChecked, judgeDisabled, judgeFocused, judgeInvalid, judgeRequired } from './controls'
import { type Finding, type HostElement, isAttached, isElement, isNode, withMarkup } from './nodes'
import type { DomElement, DomNode } from './types'
import { judgeText, normalised } from './text'
import { judgeVisible } from './visibility'

type Name = (writer: Pick<Writer, 'phrases' | 'print'>) => string

const notApplying = (value: unknown): Finding => ({
  verdict: undefined,
  explain: ({ phrases, actual, not }) => {
    if (value === null) return { details: not === '' ? [] : [phrases.forAbsence] }
    return { but: phrases.doesNotApply(actual), details: isThenable(value) ? [phrases.notAwaited] : [] }
  },
})

const showingMarkup = (node: DomNode, { verdict, explain }: Finding): Finding => ({
  verdict,
  explain: writer => withMarkup(explain(writer), node, writer),
})

const state = (
  name: Name,
  judge: (element: HostElement) => Finding,
  ofNull = notApplying(null),
): Adjective<DomElement> =>
  adjective<DomElement>(name, {
    judge: value =>
      isElement(value) ? showingMarkup(value, judge(value)) : value === null ? ofNull : notApplying(value),
  })

/**
 * Attached to its document, perhaps through shadow roots. It is the one adjective that applies to `null`, though not
 * to `undefined`.
 *
 * @example assertThat(screen.queryByRole('alert')).isNot(InDocument)
 */
export const InDocument: Adjective<DomElement> = state(
  ({ phrases }) => phrases.inDocument,
  element => {
    const verdict = isAttached(element)
    return { verdict, explain: ({ phrases }) => (verdict ? {} : { but: phrases.wasDetached }) }
  },
  { verdict: false, explain: () => ({}) },
)

/**
 * In the document, and hidden neither by itself nor by an ancestor: by `hidden`, `display`, `visibility`, `opacity: 0`
 * or a closed `<details>`. Size and position do not count, and nor does what is outside a shadow root.
 *
 * @example assertThat(screen.getByRole('dialog')).is(Visible)
 */
export const Visible: Adjective<DomElement> = state(({ phrases }) => phrases.elementVisible, judgeVisible)

/**
 * A form control or a custom element with the attribute `disabled`, or inside one, such as a `<fieldset>`. It does not
 * apply to other elements, and `aria-disabled` does not count.
 *
 * @example assertThat(screen.getByRole('button')).isNot(Disabled)
 */
export const Disabled: Adjective<DomElement> = state(({ phrases }) => phrases.elementDisabled, judgeDisabled)

/**
 * A checkbox or a radio button that is checked, or a role such as `switch` with `aria-checked="true"`. It does not
 * apply to other elements.
 *
 * @example assertThat(screen.getByLabelText('Gift wrap')).is(Checked)
 */
export const Checked: Adjective<DomElement> = state(({ phrases }) => phrases.elementChecked, judgeChecked)

/**
 * The active element of its document. For a focus inside a shadow root, that is the root's host.
 *
 * @example assertThat(screen.getByLabelText('Email')).is(Focused)
 */
export const Focused: Adjective<DomElement> = state(({ phrases }) => phrases.elementFocused, judgeFocused)

/**
 * A form field with `required`, or a field or a role such as `textbox` with `aria-required="true"`. It does not apply
 * to other elements.
 *
 * @example assertThat(screen.getByLabelText('Email')).is(Required)
 */
export const Required: Adjective<DomElement> = state(({ phrases }) => phrases.elementRequired, judgeRequired)

/**
 * An element with an `aria-invalid` other than `"false"`, a field that breaks a constraint, or a form with such a
 * field. It fires no `invalid` event.
 *
 * @example assertThat(screen.getByLabelText('Email')).is(Invalid)
 */
export const Invalid: Adjective<DomElement> = state(({ phrases }) => phrases.elementInvalid, judgeInvalid)

/**
 * The adjective for `hasText`: a string is the whole text.
 *
 * @example assertThat(screen.getAllByRole('listitem')).containsExactly([withText('Eggs'), withText(/milk/i)])
 */
export function withText(text: string | RegExp | Adjective<string>): Adjective<DomNode> {
  if (!isExpectedText(text)) {
    throw new UsageError(`withText needs a string, a RegExp or an adjective, but was given ${print(text)}.`)
  }
  return adjective<DomNode>(({ phrases, print }) => phrases.withText(print(normalised(text))), {
    judge: value => (isNode(value) ? showingMarkup(value, judgeText(value, text)) : notApplying(value)),
  })
}
