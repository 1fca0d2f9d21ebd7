import {
  assertThat,
  containing,
  type Context,
  Empty,
  extend,
  greaterThan,
  mustSatisfy,
  not,
  Positive,
} from 'must-satisfy'
import { Checked, Disabled, Focused, InDocument, Invalid, Required, Visible, withText } from 'must-satisfy/dom'
import { a, typeOf } from './support'

// Adjectives
assertThat(a<HTMLElement>()).is(Visible).isNot(Disabled).is(Focused.or(Invalid)).is(not(Required)).isNot(Empty)
assertThat(a<HTMLInputElement | null>()).isNot(InDocument).is(Checked).hasValue('Ann')
assertThat(a<SVGElement>()).is(Visible).hasClass('icon')
assertThat(a<HTMLElement[]>()).containsExactly([withText('Eggs'), withText(/milk/i)])
assertThat(a<NodeListOf<Element>>()).contains(withText(containing('a')).and(Visible))
assertThat({ dialog: a<HTMLElement>() }).hasFields({ dialog: Visible })
// @ts-expect-error: for elements
assertThat('text').is(Visible)
// @ts-expect-error: getAllBy… gives a list
assertThat(a<HTMLElement[]>()).is(InDocument)
// @ts-expect-error: findBy… has to be awaited
assertThat(a<Promise<HTMLElement>>()).is(InDocument)
// @ts-expect-error: a text node has no state
assertThat(a<Text>()).is(Visible)
// @ts-expect-error: text, and no number
withText(5)

// Checks
mustSatisfy(a<HTMLElement>(), it => {
  it.hasText('a').hasText(/a/).not.hasText(containing('a'))
  it.hasAttribute('href').not.hasAttribute('href', /a/).hasClass('a b').hasClass(/a/)
  it.hasValue().hasValue(5).hasValue(null).hasValue(['a']).hasValue(greaterThan(1)).hasValue(containing('a'))
  it.hasStyle({ display: 'flex', opacity: 0, '--gap': '4px' })
  it.hasAccessibleName().not.hasAccessibleName('a').hasAccessibleDescription(/a/)
  // @ts-expect-error: an adjective of numbers
  it.hasText(Positive)
  // @ts-expect-error: an attribute's value is text
  it.hasAttribute('tabindex', 0)
  // @ts-expect-error: a missing value would weaken the check, strict only
  it.hasAttribute('href', a<string | undefined>())
  // @ts-expect-error: several classes go in one text
  it.hasClass('a', 'b')
  // @ts-expect-error: a checkbox takes Checked
  it.hasValue(true)
  // @ts-expect-error: an object, and no CSS text
  it.hasStyle('display: flex')
})
assertThat(a<HTMLFormElement>()).hasAttribute('action').is(Invalid).query('input').is(Required)
assertThat(a<HTMLSelectElement>()).hasValue(['a']).isNot(Disabled)
assertThat(a<ChildNode | null>()).hasText('a')
// @ts-expect-error: a text node has no attributes
assertThat(a<Text>()).hasAttribute('id')
// @ts-expect-error: for nodes
assertThat({ textContent: 'a' }).hasText('a')
// @ts-expect-error: for one element
assertThat(a<HTMLElement[]>()).hasClass('a')

// Steps
typeOf(assertThat(a<HTMLElement>()).query('a').content).is<Element>()
typeOf(assertThat(document).queryAll('a').content).is<Element[]>()
typeOf(assertThat(a<ShadowRoot>()).query<HTMLInputElement>('input').property('checked').content).is<boolean>()
typeOf(assertThat(a<HTMLElement>()).query('a', link => link.hasText('a')).content).is<HTMLElement>()
assertThat(a<any>()).query('a').hasText('a')
// @ts-expect-error: a step cannot be negated
assertThat(document).not.query('a')
// @ts-expect-error: the matches are a list
assertThat(document).queryAll('a').hasText('a')

// A helper for any element, and a method of one's own
export const isReady = <T extends HTMLElement>(it: Context<T>) => it.hasClass('ready')
declare module 'must-satisfy/dom' {
  interface ElementContext {
    hasRole(role: string): this
  }
}
extend('must-satisfy:element', { hasRole: (it, role) => it.hasAttribute('role', role) })
assertThat(a<HTMLElement>()).not.hasRole('alert').hasText('a')
