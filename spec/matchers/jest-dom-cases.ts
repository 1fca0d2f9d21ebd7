import { JSDOM } from 'jsdom'
import type { Cases } from './beside-jest'

const { document } = new JSDOM(`
  <p id="hint" class="note wide" style="display: inline" title="Tip">Use <b id="bold">digits</b></p>
  <p id="hidden" hidden></p>
  <form id="form">
    <input id="zip" name="zip" value="12a" required aria-label="Zip" aria-describedby="hint" aria-invalid="true"
      aria-errormessage="hint">
    <input id="terms" name="terms" type="checkbox" checked disabled>
    <input id="news" name="news" type="checkbox">
  </form>
  <div id="all" role="checkbox" aria-checked="mixed"></div>
  <button id="on" aria-pressed="true"></button>
  <button id="mixed" aria-pressed="mixed"></button>
`).window
const ids = ['hint', 'bold', 'hidden', 'form', 'zip', 'terms', 'news', 'all', 'on', 'mixed']
const [hint, bold, hidden, form, zip, terms, news, all, on, mixed] = ids.map(id => document.getElementById(id)!)
zip.focus()
;(zip as HTMLInputElement).setSelectionRange(0, 2)

const either = (holds: unknown, fails: unknown) => () => ({ holds: [holds], fails: [fails] })
const given = (subject: unknown, holds: unknown, fails: unknown) => () => ({
  holds: [subject, holds],
  fails: [subject, fails],
})

export const cases: Cases = {
  toAppearAfter: given(form, hint, all),
  toAppearBefore: given(form, all, hint),
  toBeChecked: either(terms, news),
  toBeDisabled: either(terms, news),
  toBeEmpty: either(hidden, hint),
  toBeEmptyDOMElement: either(hidden, hint),
  toBeEnabled: either(news, terms),
  toBeInTheDOM: given(bold, hint, form),
  toBeInTheDocument: either(hint, document.createElement('p')),
  toBeInvalid: either(zip, news),
  toBePartiallyChecked: either(all, news),
  toBePartiallyPressed: either(mixed, on),
  toBePressed: either(on, mixed),
  toBeRequired: either(zip, news),
  toBeValid: either(news, zip),
  toBeVisible: either(hint, hidden),
  toContainElement: given(hint, bold, form),
  toContainHTML: given(hint, '<b id="bold">digits</b>', '<i>digits</i>'),
  toHaveAccessibleDescription: given(zip, 'Use digits', 'Use letters'),
  toHaveAccessibleErrorMessage: given(zip, /digits/, /letters/),
  toHaveAccessibleName: given(zip, 'Zip', 'City'),
  toHaveAttribute: given(hint, 'title', 'lang'),
  toHaveClass: given(hint, 'wide', 'narrow'),
  toHaveDescription: given(zip, 'Use digits', 'Use letters'),
  toHaveDisplayValue: given(zip, '12a', '12'),
  toHaveErrorMessage: given(zip, 'Use digits', 'Use letters'),
  toHaveFocus: either(zip, news),
  toHaveFormValues: given(form, { zip: '12a', terms: true }, { zip: '12a', news: true }),
  toHaveRole: given(on, 'button', 'link'),
  toHaveSelection: given(zip, '12', '2a'),
  toHaveStyle: given(hint, { display: 'inline' }, { display: 'flex' }),
  toHaveTextContent: given(hint, 'digits', 'letters'),
  toHaveValue: given(zip, '12a', '12'),
}
