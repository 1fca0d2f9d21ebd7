import { JSDOM } from 'jsdom'
import { assertThat } from '../../../lib'
import { Checked, Disabled, Focused, InDocument, Invalid, Required, Visible, withText } from '../../../lib/dom'
import { readResponse } from '../../../lib/http'

const { document } = new JSDOM().window

function seite(markup: string) {
  document.body.innerHTML = markup
  return (document.querySelector('#k') ?? document.body.firstElementChild) as HTMLElement
}

const auf = (wert: unknown): any => assertThat(wert)
const im = (markup: string) => auf(seite(markup))

function fokussiert(element: HTMLElement) {
  element.focus()
  return element
}

function imSchatten() {
  const root = seite('<p></p>').attachShadow({ mode: 'open' })
  root.innerHTML = '<input>'
  return fokussiert(root.firstElementChild as HTMLElement)
}

const antwort = async (body: string | null, init: ResponseInit) => auf(await readResponse(new Response(body, init)))

/** The names of elements' classes, of attributes and of constraints. */
export const WORDS = `hidden valueMissing rgb red Response
  HTMLParagraphElement HTMLInputElement HTMLSelectElement HTMLDetailsElement HTMLFormElement HTMLElement Element`

/** Markup, and names from the DOM and from our API, which are the same in every language. */
export const QUOTED = /<\/?[a-z][^<>]*>|aria-\w+|\.value\b|\bcolor:|\b(?:DOM|HTTP|Checked|InDocument|hasAttribute)\b/g

export const CASES = [
  () => auf(null).is(Visible),
  () => auf(null).isNot(Visible),
  () => auf(document.createElement('p')).is(InDocument),
  () => auf(document.implementation.createHTMLDocument().createElement('p')).is(Visible),
  () => im('<p hidden><b id="k"></b></p>').is(Visible),
  () => im('<details></details>').is(Visible),
  () => im('<details><p id="k"></p></details>').is(Visible),
  () => im('<p aria-disabled="true"></p>').is(Disabled),
  () => im('<p></p>').is(Checked),
  () => im('<p role="switch"></p>').is(Checked),
  () => im('<p></p>').is(Required),
  () => im('<input>').is(Focused),
  () => auf(fokussiert(seite('<input><input>')).nextSibling).is(Focused),
  () => auf(imSchatten()).is(Focused),
  () => im('<input>').is(Invalid),
  () => im('<input required>').isNot(Invalid),
  () => im('<form><input required></form>').isNot(Invalid),
  () => im('<p></p>').is(withText('k')),
  () => im('<p>k x</p>').hasText('k'),
  () => im('<p></p>').hasAttribute('k'),
  () => im('<p></p>').hasClass('k'),
  () => im('<p class="x"></p>').hasClass('k'),
  () => im('<p style="color: red"></p>').hasStyle({ color: 'red', '--k': '1' }),
  () => im('<p></p>').hasValue(),
  () => im('<input type="radio">').hasValue('k'),
  () => im('<input>').hasValue(1),
  () => im('<input type="number">').hasValue('k'),
  () => im('<select multiple></select>').hasValue('k'),
  () => im('<p></p>').hasAccessibleName(),
  () => im('<p></p>').hasAccessibleDescription('k'),
  () => im('<p></p>').query('b'),
  () => auf([withText('k')]).isEqualTo(1),
  () => auf(1).hasText('k'),
  () => auf(1).query('p'),
  () => auf(1).hasClass('k'),
  () => auf(1).hasStatus(200),
  () => auf(new Response('k')).hasStatus(201),
  async () => (await antwort(null, { status: 302, headers: { location: '/k' } })).hasStatus(200),
  async () => (await antwort(null, { headers: { x: '1' } })).hasHeader('k'),
  async () => (await antwort('k', { headers: { 'content-type': 'application/json' } })).body().isEqualTo(1),
]
