import { expect } from 'chai'
import { containing, Empty, greaterThan, mustSatisfy, Positive } from '../../lib'
import { Visible, withText } from '../../lib/dom'
import { expectMisuse, expectVerdicts, reportOn } from '../support/verdicts'
import { inEachDom, jsdomPage, linesOf, sentenceOf } from './support'

inEachDom('the checks on elements', ({ document, add, all, inShadow }) => {
  it('apply to nothing else', () => {
    const checks = [
      (it: any) => it.hasText('a'),
      (it: any) => it.hasAttribute('a'),
      (it: any) => it.hasClass('a'),
      (it: any) => it.hasValue(),
      (it: any) => it.hasStyle({ display: 'none' }),
      (it: any) => it.hasAccessibleName(),
      (it: any) => it.hasAccessibleDescription(),
      (it: any) => it.query('a'),
    ]
    for (const check of checks) expectVerdicts(check, { inapplicable: [null, undefined, 'a', [add('<a>a</a>')]] })
    expect(sentenceOf(null, it => it.not.hasClass('a'))).to.equal('be an element for hasClass("a"), but was null')
  })

  it('hasText takes the whole text, with white space collapsed', () => {
    expectVerdicts(it => it.hasText('Pay\n now'), {
      holds: [document.createTextNode('Pay now'), ...all('<p> Pay&nbsp;\n<b hidden>now</b> </p>')],
      fails: all('<p>Pay now!</p>', '<p>pay now</p>'),
    })
    expectVerdicts(it => it.hasText(''), { holds: all('<p> </p>'), fails: all('<p>a</p>') })
  })

  it('hasText takes a pattern or an adjective', () => {
    const table = { holds: [...all('<p>a b</p>', '<p>a  b c</p>'), document], fails: all('<p>b</p>') }
    const global = /a b/g
    expectVerdicts(it => it.hasText(global), table)
    expectVerdicts(it => it.hasText(containing('a b')), table)
    expectVerdicts(it => it.hasText(Positive), { inapplicable: all('<p>1</p>') })
    expectMisuse(add('<p></p>'), it => it.hasText(1), /^hasText needs a string, a RegExp or an adjective/)
    expectMisuse(add('<p></p>'), it => it.hasText('a', { normalizeWhitespace: false }), /no such argument/)
  })

  it('hasText shows both texts, and the element', () => {
    const button = add('<button>Pay <b>later</b></button>')
    const lines = linesOf(button, it => it.hasText('Pay now'))
    expect(lines[0]).to.equal('subject should have the text "Pay now", but had "Pay later"')
    expect(lines.at(-1)).to.match(/^ {2}element: .*<button>Pay <b>later<\/b><\/button>$/)
    expect(sentenceOf(button, it => it.not.hasText(/Pay/))).to.equal('not have the text /Pay/, but had "Pay later"')
  })

  it('hasText says how to ask for a part', () => {
    const advice = '  a string has to be the whole text: for a part, use containing(…) or a pattern'
    const total = add('<p title="a ">Total: 5 EUR</p>')
    expect(linesOf(total, it => it.hasText('5 EUR'))).to.include(advice)
    for (const text of ['6 EUR', '']) expect(linesOf(total, it => it.hasText(text))).not.to.include(advice)
    expect(linesOf(total, it => it.hasAttribute('title', 'a'))).not.to.include(advice)
  })

  it('hasText gives a long text whole, once', () => {
    const text = `${'Pay now. '.repeat(30)}End`
    for (const expected of ['Something else', containing('Pay later'), /x/]) {
      const lines = linesOf(add(`<p>${text}</p>`), it => it.hasText(expected))
      expect(lines.filter(line => line.includes(text))).to.have.length(1)
    }
  })

  it('show the opening tag whole, and only the start of a long content', () => {
    const tag = `<nav class="${'wide '.repeat(60)}" id="menu">`
    const markup = linesOf(add(`${tag}${'<i></i>'.repeat(99)}</nav>`), it => it.hasText('a')).at(-1)!
    expect(markup).to.include(`${tag}<i></i>`).and.match(/…$/)
    expect(markup).to.have.length.below(tag.length + 170)
  })

  it('hasAttribute', () => {
    const [link, bare, other] = all('<a href="/a"></a>', '<a></a>', '<a href=""></a>')
    expectVerdicts(it => it.hasAttribute('href'), { holds: [link, other], fails: [bare] })
    for (const value of ['/a', /^\/a/, containing('a')]) {
      expectVerdicts(it => it.hasAttribute('href', value), { holds: [link], fails: [bare, other] })
    }
    expect(sentenceOf(link, it => it.hasAttribute('href', '/b'))).to.equal('have the attribute href="/b", but had "/a"')
    expect(sentenceOf(bare, it => it.hasAttribute('href'))).to.equal(
      'have the attribute href, but had no such attribute',
    )
    expect(sentenceOf(link, it => it.not.hasAttribute('href'))).to.equal('not have the attribute href, but had "/a"')
    expectMisuse(link, it => it.hasAttribute('href="/a"'), /^hasAttribute needs an attribute's name/)
    expectMisuse(bare, it => it.not.hasAttribute('tabindex', 0), /needs a string/)
    expectMisuse(link, it => it.hasAttribute('href', undefined), /was given undefined/)
    expectMisuse(link, it => it.hasAttribute('href', '/a', '/b'), /no such argument/)
  })

  it('hasClass', () => {
    const [both, one, svg, bare] = all(
      '<p class="on big"></p>',
      '<p class="on"></p>',
      '<svg class="on"></svg>',
      '<p></p>',
    )
    expectVerdicts(it => it.hasClass('on'), { holds: [both, one, svg], fails: [bare, add('<p class="once"></p>')] })
    expectVerdicts(it => it.hasClass('big  on'), { holds: [both], fails: [one] })
    expectVerdicts(it => it.hasClass(/^b/), { holds: [both], fails: [one] })
    expect(linesOf(one, it => it.hasClass('on big')).slice(0, 2)).to.deep.equal([
      'subject should have the class "on big", but had the classes ["on"]',
      '  missing:    "big"',
    ])
    expect(sentenceOf(bare, it => it.hasClass('on'))).to.equal('have the class "on", but had none')
    for (const name of [' ', undefined, ['on']]) expectMisuse(one, it => it.not.hasClass(name), /name of a class/)
    expectMisuse(both, it => it.hasClass('on', 'big'), /no such argument/)
  })

  it('hasValue goes by the current value', () => {
    const typed = Object.assign(add('<input value="Bob">'), { value: 'Ann' })
    const select = add('<select><option>Bob</option><option value="Ann" selected>A</option></select>')
    const holds = [typed, select, add('<textarea>Ann</textarea>')]
    for (const value of [[], ['Ann'], [/^A/], [containing('nn')]]) {
      expectVerdicts(it => it.hasValue(...value), {
        holds,
        fails: all('<input>', '<select></select>', '<my-field></my-field>'),
        inapplicable: all('<p>Ann</p>', '<input type="radio" value="Ann">'),
      })
    }
    expect(sentenceOf(typed, it => it.hasValue('Eve'))).to.equal('have the value "Eve", but had "Ann"')
    expectMisuse(typed, it => it.hasValue(undefined), /^hasValue needs a string, a RegExp, a number/)
    expectMisuse(typed, it => it.not.hasValue(NaN), /needs a string.* but was given NaN/)
  })

  it('hasValue takes a number for a number field, and never its text', () => {
    const [five, blank] = all('<input type="number" value="5">', '<input type="number">')
    const slider = add('<b role="slider" aria-valuenow="5"></b>')
    expectVerdicts(it => it.hasValue(5), {
      holds: [five, slider],
      fails: [blank],
      inapplicable: all('<input value="5">'),
    })
    expectVerdicts(it => it.hasValue(greaterThan(4)), { holds: [five] })
    expectVerdicts(it => it.hasValue(null), { holds: [blank], fails: [five] })
    expectVerdicts(it => it.hasValue('5'), { inapplicable: [five] })
    expect(sentenceOf(five, it => it.hasValue('5'))).to.equal(
      'have the value "5", but its value is a number or null, here 5',
    )
  })

  it('hasValue takes exactly the chosen options of a multiple select, in any order', () => {
    const choosing = (...values: string[]) => {
      const select = add('<select multiple><option>a</option><option>b</option><option>c</option></select>')
      for (const option of select.options) option.selected = values.includes(option.value)
      return select
    }
    expectVerdicts(it => it.hasValue(['b', 'a']), {
      holds: [choosing('a', 'b')],
      fails: [choosing(), choosing('a'), choosing('a', 'b', 'c')],
    })
    expectVerdicts(it => it.hasValue(), { holds: [choosing('a')], fails: [choosing()] })
    expectVerdicts(it => it.hasValue('a'), { inapplicable: [choosing('a')] })
  })

  it('hasStyle', () => {
    const styled = add(
      '<style>.row { display: flex; --gap: 4px }</style><p id="it" class="row" style="margin-top: 8px">',
    )
    const table = { holds: [styled], fails: all('<p style="display: flex"></p>') }
    expectVerdicts(it => it.hasStyle({ display: 'flex', marginTop: '8px' }), table)
    expectVerdicts(it => it.hasStyle({ 'margin-top': '8px', '--gap': '4px' }), table)
    expect(sentenceOf(styled, it => it.hasStyle({ display: 'flex', marginTop: '9px', '--x': 1 }))).to.equal(
      'have the style display: flex; margin-top: 9px; --x: 1, but had margin-top: 8px; no --x',
    )
  })

  it('hasStyle refuses what could never fail', () => {
    const element = add('<p></p>')
    expectMisuse(element, it => it.hasStyle({ colour: 'red' }), /^hasStyle was given the property "colour"/)
    expectMisuse(element, it => it.hasStyle({ color: 'reed' }), /color: "reed", which .* cannot parse/)
    expectMisuse(element, it => it.hasStyle({ width: 100 }), /as in '100px'/)
    expectMisuse(element, it => it.hasStyle({ width: undefined }), /needs a text or a number for width/)
    for (const style of [{}, 'color: red', null])
      expectMisuse(element, it => it.hasStyle(style), /object of properties/)
  })

  it('hasAccessibleName', () => {
    const named = all('<button aria-label="Close">x</button>', '<label>Close <input id="it"></label>')
    for (const name of [[], ['Close'], [/^C/]]) {
      expectVerdicts(it => it.hasAccessibleName(...name), { holds: named, fails: all('<button></button>') })
    }
    expect(sentenceOf(named[0], it => it.hasAccessibleName('x'))).to.equal(
      'have the accessible name "x", but had "Close"',
    )
    expect(sentenceOf(named[0], it => it.not.hasAccessibleName())).to.equal(
      'not have an accessible name, but had "Close"',
    )
    expectMisuse(named[0], it => it.hasAccessibleName(undefined), /was given undefined/)
  })

  it('hasAccessibleDescription', () => {
    const [described, bare] = all('<input aria-describedby="hint"><p id="hint">8 letters</p>', '<input>')
    for (const text of [[], ['8 letters'], [/8/]]) {
      expectVerdicts(it => it.hasAccessibleDescription(...text), { holds: [described], fails: [bare] })
    }
    expect(sentenceOf(bare, it => it.hasAccessibleDescription())).to.equal(
      'have an accessible description, but had none',
    )
  })

  it('query moves to the first match, and fails without one', () => {
    const list = add('<ul><li>a</li><li>b</li></ul>')
    const root = inShadow('<div></div>', '<li>a</li>').getRootNode()
    expectVerdicts(it => it.query('li').hasText('a'), { holds: [list, document, root], inapplicable: all('<p></p>') })
    expect(mustSatisfy(list, it => it.query('li', item => item.hasText('a')).hasText('ab'))).to.equal(undefined)
    expect(linesOf(list, it => it.query('li').hasText('b'))[0]).to.match(/^subject\.query\("li"\) should have the text/)
    expect(linesOf(list, it => it.query('a').isNot(Visible))).to.have.length(1)
    expect(sentenceOf(list, it => it.query('a'))).to.match(/^contain an element that matches "a", but was .*<ul><li>/)
  })

  it('queryAll moves to a list, which may be empty', () => {
    const list = add('<ul><li>a</li><li>b</li></ul>')
    expectVerdicts(it => it.queryAll('li').isEqualTo([withText('a'), withText('b')]), { holds: [list] })
    expectVerdicts(it => it.queryAll('li', items => items.is(Empty)), { holds: all('<ul></ul>'), fails: [list] })
    const { message } = reportOn(list, it => it.queryAll('li').each((item: any) => item.hasText('a')))
    expect(message).to.include('subject.queryAll("li")[1] should have the text "a", but had "b"')
  })

  it('the steps refuse what is no selector, and no block', () => {
    const element = add('<p></p>')
    for (const selector of ['', 'a[', 5])
      expectMisuse(element, it => it.queryAll(selector).is(Empty), /valid CSS selector/)
    expectMisuse(element, it => it.query('p', 'a'), /^query needs a block/)
  })
})

describe('the checks that compute styles', () => {
  const page = jsdomPage()

  it('do not apply without a window', () => {
    for (const check of [(it: any) => it.hasStyle({ display: 'none' }), (it: any) => it.hasAccessibleName()]) {
      expectVerdicts(check, { inapplicable: [page.windowless()] })
      expect(sentenceOf(page.windowless(), check)).to.include('its document has no window')
    }
  })

  it('do not let a color by name pass for another than its own', () => {
    const red = page.add('<p style="color: red"></p>')
    expectVerdicts(it => it.hasStyle({ color: '#f00' }), {
      holds: [red],
      fails: page.all('<p style="color: blue"></p>'),
    })
    expectVerdicts(it => it.hasStyle({ color: 'red' }), { inapplicable: [red] })
    expect(linesOf(red, it => it.hasStyle({ color: 'red' }))[1]).to.include('the computed color is in rgb()')
  })
})
