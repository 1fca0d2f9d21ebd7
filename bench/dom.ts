import { expect as jest } from 'expect'
import { assertThat } from 'must-satisfy'
import { Disabled, InDocument, Visible } from 'must-satisfy/dom'
import { type Contenders, race } from './checks'
import { many } from './records'
import type { Comparison } from './table'

// The declarations of these two need the DOM lib, which the rest of the project must not see.
/* eslint-disable @typescript-eslint/no-require-imports, @typescript-eslint/no-explicit-any */
const load = (): [jsdom: any, matchers: any] => [require('jsdom'), require('@testing-library/jest-dom/matchers')]

const row = (index: number): string =>
  `<tr><td><div><button class="pay primary" type="button">Pay <b>${index}</b></button></div></td></tr>`

/** jest-dom has the column of `expect`. The subjects are the buttons of a table with 100 rows, in jsdom. */
const onButtons = (work: string, contenders: Contenders<[any, string]>): Comparison => ({
  work,
  against: 'expect',
  measure: () => {
    const [{ JSDOM }, matchers] = load()
    jest.extend(matchers)
    const { document } = new JSDOM(`<main><form><table>${many(100, row).join('')}</table></form></main>`).window
    const buttons = [...document.querySelectorAll('button')]
    return race(
      buttons.map((button, index): [any, string] => [button, `Pay ${index}`]),
      contenders,
    )
  },
})

const jestDom = jest as (element: unknown) => any

export const dom: Comparison[] = [
  onButtons('DOM: in the document, enabled, text, class, attribute', {
    'must-satisfy': (button, text) => {
      assertThat(button).is(InDocument)
      assertThat(button).isNot(Disabled)
      assertThat(button).hasText(text)
      assertThat(button).hasClass('pay')
      assertThat(button).hasAttribute('type', 'button')
    },
    expect: (button, text) => {
      jestDom(button).toBeInTheDocument()
      jestDom(button).toBeEnabled()
      jestDom(button).toHaveTextContent(text)
      jestDom(button).toHaveClass('pay')
      jestDom(button).toHaveAttribute('type', 'button')
    },
  }),
  onButtons('DOM: visible, style, accessible name', {
    'must-satisfy': (button, text) => {
      assertThat(button).is(Visible)
      assertThat(button).hasStyle({ display: 'inline-block' })
      assertThat(button).hasAccessibleName(text)
    },
    expect: (button, text) => {
      jestDom(button).toBeVisible()
      jestDom(button).toHaveStyle({ display: 'inline-block' })
      jestDom(button).toHaveAccessibleName(text)
    },
  }),
]
