import { expect } from 'chai'
import { assertThat, configure, containing, Empty, not, UsageError } from '../../lib'
import { Checked, Disabled, Focused, InDocument, Invalid, Required, Visible, withText } from '../../lib/dom'
import { expectVerdicts, thrownBy, verdictOf } from '../support/verdicts'
import { inEachDom, jsdomPage, linesOf, sentenceOf } from './support'

const is = (adjective: unknown) => (it: any) => it.is(adjective)
const isNot = (adjective: unknown) => (it: any) => it.isNot(adjective)

inEachDom('the adjectives for elements', ({ document, add, all, inShadow }) => {
  const STATES = [Visible, Disabled, Checked, Focused, Required, Invalid]

  it('apply to nothing but elements', () => {
    const others = [undefined, 'a', {}, [add('<p></p>')], document, document.createTextNode('a')]
    for (const state of STATES) expectVerdicts(is(state), { inapplicable: [null, ...others] })
    expectVerdicts(is(InDocument), { inapplicable: others })
  })

  it('point to InDocument where an element is expected to be absent', () => {
    expect(linesOf(null, isNot(Visible))).to.deep.equal([
      'subject should not be visible, but was null',
      '  to check that there is no such element, use isNot(InDocument)',
    ])
    expect(linesOf(null, is(Visible))).to.deep.equal(['subject should be visible, but was null'])
  })

  it('point to a missing await', () => {
    expect(linesOf(Promise.resolve(), is(InDocument))[1]).to.include('is an await missing?')
  })

  it('show the markup once, where there is no cause to name', () => {
    const lines = linesOf(add(`<p>${'a'.repeat(999)}</p>`), isNot(Visible))
    expect(lines.join('\n')).to.match(/^subject should not be visible, but was <p>a{100,160}…$/)
  })

  it('hold in strict mode, on null too', () => {
    const restore = configure({ strict: true })
    try {
      expect(verdictOf(null, isNot(InDocument))).to.equal('holds')
      expect(verdictOf(null, is(not(InDocument)))).to.equal('holds')
      expect(verdictOf(add('<input>'), it => it.is(Visible.and(InDocument)).isNot(Disabled))).to.equal('holds')
    } finally {
      restore()
    }
  })

  it('InDocument', () => {
    const detached = document.createElement('p')
    expectVerdicts(is(InDocument), {
      holds: [add('<p hidden></p>'), inShadow('<div></div>', '<p></p>')],
      fails: [null, detached],
    })
    expect(sentenceOf(detached, is(InDocument))).to.equal('be in the document, but was detached from the document')
    expect(sentenceOf(add('<p>a</p>'), isNot(InDocument))).to.match(/^not be in the document, but was .*<p>a<\/p>$/)
  })

  it('Visible', () => {
    expectVerdicts(is(Visible), {
      holds: all(
        '<p></p>',
        '<p style="opacity: 0.1"></p>',
        '<details><summary id="it"></summary></details>',
        '<details open><p id="it"></p></details>',
      ),
      fails: [
        document.createElement('p'),
        ...all(
          '<p hidden></p>',
          '<p style="visibility: collapse"></p>',
          '<div style="opacity: 0"><p id="it"></p></div>',
          '<style>.shut { display: none }</style><div class="shut"><p id="it"></p></div>',
          '<details><p id="it"></p></details>',
        ),
      ],
    })
  })

  it('Visible names what hides an element, and shows the element', () => {
    const cause = (markup: string) => sentenceOf(add(markup), is(Visible)).replace('be visible, ', '')
    expect(cause('<p hidden></p>')).to.equal('but had the attribute hidden')
    expect(cause('<p style="opacity: 0"></p>')).to.equal('but had opacity: 0')
    expect(cause('<details></details>')).to.equal('but was closed')
    expect(cause('<details id="faq"><p id="it"></p></details>')).to.equal(
      'but was inside the closed <details id="faq">',
    )
    expect(cause('<nav style="visibility: hidden"><ul><li id="it"></li></ul></nav>')).to.equal(
      'but its ancestor <nav style="visibility: hidden"> had visibility: hidden',
    )
    const [sentence, markup] = linesOf(add('<nav hidden><b id="it">a</b></nav>'), is(Visible))
    expect(sentence).to.equal('subject should be visible, but its ancestor <nav hidden> had the attribute hidden')
    expect(markup).to.match(/^ {2}element: .*<b id="it">a<\/b>$/)
  })

  it("keep an ancestor's tag short, and on one line", () => {
    const markup = `<nav title="a\nb" class="${'x'.repeat(99)}" c d e f g hidden><b id="it"></b></nav>`
    expect(sentenceOf(add(markup), is(Visible))).to.include(`<nav title="a\\nb" class="${'x'.repeat(60)}…" c d e f …>`)
  })

  it('Disabled', () => {
    const inFieldset = add('<fieldset disabled><legend></legend><legend><input id="it"></legend></fieldset>')
    const link = add('<a aria-disabled="true"></a>')
    expectVerdicts(is(Disabled), {
      holds: [inFieldset, ...all('<button disabled></button>', '<my-button disabled></my-button>')],
      fails: all(
        '<button aria-disabled="true"></button>',
        '<div disabled><input id="it"></div>',
        '<fieldset disabled><legend><input id="it"></legend></fieldset>',
      ),
      inapplicable: [link, add('<div disabled></div>')],
    })
    expect(sentenceOf(inFieldset, isNot(Disabled))).to.equal(
      'not be disabled, but its ancestor <fieldset disabled> had the attribute disabled',
    )
    expect(linesOf(link, is(Disabled)).slice(0, 2)).to.deep.equal([
      'subject should be disabled, but only a form control or a custom element can be',
      '  aria-disabled disables nothing: check it with hasAttribute',
    ])
  })

  it('Checked goes by the current state, and not by the markup', () => {
    const unticked = Object.assign(add('<input type="checkbox" checked>'), { checked: false })
    expectVerdicts(is(Checked), {
      holds: all('<input type="radio" checked>', '<b role="switch" aria-checked="true"></b>'),
      fails: [unticked, ...all('<b role="checkbox" aria-checked="mixed"></b>')],
      inapplicable: all('<div></div>', '<input checked>', '<b role="button" aria-checked="true"></b>'),
    })
    expect(sentenceOf(unticked, is(Checked))).to.equal('be checked, but had .checked = false')
    expect(sentenceOf(add('<div></div>'), isNot(Checked))).to.match(/^not be checked, but only a checkbox/)
  })

  it('Focused names the element that has the focus', () => {
    const [email, name] = all('<input name="email">', '<input name="name">')
    expect(sentenceOf(email, is(Focused))).to.equal('be focused, but no element had the focus')
    name.focus()
    expectVerdicts(is(Focused), { holds: [name], fails: [email, document.createElement('input')] })
    expect(sentenceOf(email, is(Focused))).to.match(/^be focused, but the focus was on .*<input name="name">$/)
  })

  it('Focused does not deny a focus that the document cannot see', () => {
    const input = inShadow('<div id="host"></div>', '<input>')
    input.focus()
    expectVerdicts(is(Focused), { holds: [input.getRootNode().host], inapplicable: [input] })
    expect(sentenceOf(input, is(Focused))).to.include('on its shadow host <div id="host">')
  })

  it('Required', () => {
    expectVerdicts(is(Required), {
      holds: all('<input required>', '<select required></select>', '<b role="tree" aria-required="true"></b>'),
      fails: all('<input>', '<input type="range" required>', '<b role="tree" required></b>'),
      inapplicable: all('<div required aria-required="true"></div>'),
    })
    expect(sentenceOf(add('<p></p>'), isNot(Required))).to.match(/^not be required, but only a form field/)
  })

  it('Invalid names the constraint, and fires no event', () => {
    const [field, form] = all('<input type="email" value="ann">', '<form><input><input name="zip" required></form>')
    field.addEventListener('invalid', () => expect.fail('the event was fired'))
    expectVerdicts(is(Invalid), {
      holds: [field, form, add('<p aria-invalid="grammar"></p>')],
      fails: all('<input>', '<input required disabled>', '<p aria-invalid="false"></p>', '<form></form>'),
    })
    expect(linesOf(field, isNot(Invalid)).slice(0, 2)).to.deep.equal([
      'subject should not be invalid, but its validity had typeMismatch',
      '  .value was "ann"',
    ])
    expect(sentenceOf(form, isNot(Invalid))).to.include('the validity of <input name="zip" required> had valueMissing')
    expect(sentenceOf(add('<input value="a">'), is(Invalid))).to.equal('be invalid, but accepted the value "a"')
  })

  it('name the attribute that decides', () => {
    const rows: [string, (it: any) => unknown, string][] = [
      ['<input disabled>', isNot(Disabled), 'not be disabled, but had the attribute disabled'],
      ['<input>', is(Disabled), 'be disabled, but had no attribute disabled'],
      ['<input>', is(Required), 'be required, but had no attribute required'],
      ['<input aria-required="true">', isNot(Required), 'not be required, but had the attribute aria-required="true"'],
      ['<b role="switch" aria-checked="mixed">', is(Checked), 'be checked, but had the attribute aria-checked="mixed"'],
      ['<p aria-invalid="true">', isNot(Invalid), 'not be invalid, but had the attribute aria-invalid="true"'],
    ]
    for (const [markup, check, sentence] of rows) expect(sentenceOf(add(markup), check)).to.equal(sentence)
  })

  it('Empty takes an element with nothing but comments in it', () => {
    expectVerdicts(is(Empty), {
      holds: all('<p></p>', '<p><!-- a --></p>', '<form></form>'),
      fails: all('<p> </p>', '<p><b></b></p>', '<form><p></p></form>'),
      inapplicable: all('<input value="Ada">', '<textarea></textarea>'),
    })
  })

  it('withText stands among expected values', () => {
    const items = [...add('<ul><li> Eggs </li><li>Oat milk</li></ul>').children]
    expectVerdicts(it => it.containsExactly([withText(/milk/), withText('Eggs')]), {
      holds: [items],
      fails: [items.slice(1)],
    })
    expectVerdicts(is(withText(containing('Egg'))), {
      holds: [items[0]],
      fails: [items[1]],
      inapplicable: [null, 'Eggs'],
    })
    expect(linesOf(items, it => it.contains(withText('Tea')))[0]).to.include('an element with the text "Tea"')
    expect(thrownBy(() => withText(5 as never)))
      .to.be.instanceOf(UsageError)
      .and.have.property('message', 'withText needs a string, a RegExp or an adjective, but was given 5.')
  })
})

describe('Visible', () => {
  it('does not apply where there are no styles', () => {
    const element = jsdomPage().windowless()
    expectVerdicts(is(Visible), { inapplicable: [element] })
    expect(thrownBy(() => assertThat(element).is(Visible)).message).to.include('its document has no window')
  })
})
