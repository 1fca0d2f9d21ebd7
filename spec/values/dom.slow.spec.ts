import { expect } from 'chai'
import { expectByContent, expectEqual, expectUnequal, messageOf } from '../compare/pairs'
import { expectVerdicts, verdictOf } from '../support/verdicts'

describe('the values of jsdom', () => {
  let window, other
  before(function () {
    this.timeout(120_000)
    const { JSDOM } = require('jsdom')
    window = new JSDOM('').window
    other = new JSDOM('').window
  })
  after(() => [window, other].forEach(each => each.close()))

  const html = (text: string, { document } = window) =>
    Object.assign(document.createElement('div'), { innerHTML: text }).firstChild

  const NODES: Record<string, (n: number) => unknown> = {
    tag: n => html(`<h${n}></h${n}>`),
    text: n => html(`<p><b>${n}</b></p>`),
    attribute: n => html(`<p id="${n}"></p>`),
    comment: n => html(`<!--${n}-->`),
    template: n => html(`<template>${n}</template>`),
    namespace: n => window.document.createElementNS(`urn:${n}`, 'a'),
    'typed value': n => Object.assign(html('<input>'), { value: n }),
    tick: n => Object.assign(html('<input type="checkbox">'), { checked: n === 1 }),
    selection: n => Object.assign(html('<option>'), { selected: n === 1 }),
    'attribute node': n => html(`<p id="${n}"></p>`).attributes[0],
    doctype: n => window.document.implementation.createDocumentType('html', String(n), ''),
    document: n => window.document.implementation.createHTMLDocument(String(n)),
    'shadow root': n => Object.assign(html('<p>').attachShadow({ mode: 'open' }), { innerHTML: n }).host,
    URL: n => new window.URL(`http://h.test/${n}`),
    URLSearchParams: n => new window.URLSearchParams(`p=${n}`),
    Headers: n => new window.Headers({ n }),
    FormData: n => new window.FormData(html(`<form><input name="p" value="${n}"></form>`)),
    DOMException: n => new window.DOMException(String(n)),
  }
  for (const [name, make] of Object.entries(NODES)) it(`compares by content: ${name}`, () => expectByContent(make))

  it('ignores the window and the order of attributes, but not that of children', () => {
    expectEqual(html('<p id="a" lang="de">x</p>'), html('<p lang="de" id="a">x</p>', other))
    expectUnequal(html('<p><a></a><b></b></p>'), html('<p><b></b><a></a></p>'))
    expectEqual(new window.URL('http://h.test/'), new URL('http://h.test/'))
  })

  it('names the place of a difference', () => {
    expect(messageOf(html('<p><a id="1"></a></p>'), it => it.isEqualTo(html('<p><a id="2"></a></p>')))).to.contain(
      '.childNodes[0].attributes.id should be "2", but was "1"',
    )
  })

  it('tells apart what hides its state', () => {
    expectUnequal(new window.Blob(['a']), new window.Blob(['b']))
    expectUnequal(html('<p class="a">').classList, html('<p class="b">').classList)
    expectUnequal(html('<p style="top: 0">').style, html('<p style="top: 1px">').style)
    expectUnequal(html('<p>a</p>').childNodes, html('<p>b</p>').childNodes)
  })

  it('takes no class of the window for an empty object, but that of a dataset', () => {
    const names = Object.getOwnPropertyNames(window).filter(
      name => /^[A-Z]/.test(name) && name !== 'Object' && window[name]?.prototype?.[Symbol.toStringTag],
    )
    const passes = name => verdictOf([Object.create(window[name].prototype)], it => it.isEquivalentTo([{}])) === 'holds'
    expect(names.length).to.be.above(150)
    expect(names.filter(passes)).to.eql(['DOMStringMap'])
  })

  it('takes a NodeList for a collection', () => {
    expectVerdicts(it => it.containsExactly([html('<b></b>'), html('<a></a>')]), {
      holds: [html('<p><a></a><b></b></p>').childNodes],
      fails: [html('<p><a></a><a></a></p>').childNodes],
    })
  })
})
