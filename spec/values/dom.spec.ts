import { expect } from 'chai'
import { assertThat, Empty, IgnoringOrder } from '../../lib'
import { print } from '../../lib/report/print'
import { expectByContent, expectEqual, expectUnequal, messageOf } from '../compare/pairs'
import { expectVerdicts } from '../support/verdicts'

const WINDOWS: Record<string, () => any> = {
  'happy-dom': () => new (require('happy-dom').Window)(),
  jsdom: () => new (require('jsdom').JSDOM)('').window,
}

for (const [name, open] of Object.entries(WINDOWS)) {
  describe(`the nodes and lists of ${name}, with no DOM globals`, () => {
    let window, other
    before(function () {
      this.timeout(120_000)
      ;[window, other] = [open(), open()]
    })
    after(() => [window, other].forEach(each => each.close()))

    const html = (text: string, { document } = window) =>
      Object.assign(document.createElement('div'), { innerHTML: text }).firstChild

    it('compare by their markup, from any window', () => {
      const MARKUP = [
        '<p>#</p>',
        '<p id="#"></p>',
        '<!--#-->',
        '<template>#</template>',
        '<form><select><option>#</option></select></form>',
        '<svg><g id="#"></g></svg>',
      ]
      for (const markup of MARKUP) {
        expectByContent(n => html(markup.replace('#', String(n))))
        expectEqual(html(markup), html(markup, other))
      }
      expectByContent(n => Object.assign(html('<input>'), { value: String(n) }))
      expectEqual(new window.Image(), html('<img>'))
    })

    it('compare as lists of their elements', () => {
      for (const list of ['classList', 'childNodes', 'children']) {
        expectByContent(n => html(`<p class="c${n}"><b>${n}</b></p>`)[list])
      }
      const [ab, ba] = ['a b', 'b a'].map(names => html(`<p class="${names}"></p>`).classList)
      expectUnequal(ab, ba)
      expectEqual(ab, ba, { tags: [IgnoringOrder] })
      expectByContent(n => html(`<select><option>${n}</option></select>`).options)
    })

    it('take a dataset for a record', () => {
      const datasets = ['<p data-id="1">', '<p data-id="2">', '<p>'].map(markup => html(markup).dataset)
      const table = { holds: datasets.slice(0, 1), fails: datasets.slice(1) }
      expectVerdicts(it => it.isEquivalentTo({ id: '1' }), table)
      expectVerdicts(it => it.isEqualTo(html('<b data-id="1">').dataset), table)
      expectVerdicts(it => it.containsKey('id'), { holds: datasets.slice(0, 2), fails: datasets.slice(2) })
      expectVerdicts(it => it.isOfType(Object.getPrototypeOf(datasets[0]).constructor), {
        holds: datasets,
        fails: [{ id: '1' }],
      })
      expectVerdicts(it => it.is(Empty), { holds: datasets.slice(2), fails: datasets.slice(0, 2) })
    })

    it('print as markup and as elements', () => {
      const p = html('<p class="a b" data-id="1">x<i></i></p>')
      expect(
        [p.lastChild, p.classList, p.childNodes, p.children, p.dataset, p.attributes[0]].map(each => print(each)),
      ).to.eql([
        '<i></i>',
        'DOMTokenList ["a", "b"]',
        'NodeList [Text("x"), <i></i>]',
        'HTMLCollection [<i></i>]',
        '{ id: "1" }',
        'Attr("a b")',
      ])
      expect(print(html('<template><b></b></template>').content)).to.equal('DocumentFragment [<b></b>]')
      expect(print(html(`<p>${'a\n'.repeat(1000)}</p>`))).to.match(/^<p>[^\n]{90,160}…$/)
    })

    it('are reported with their markup', () => {
      expect(messageOf(html('<input id="a">'), it => it.isSameAs(html('<input id="b">')))).to.equal(
        'subject should be the same instance or value as <input id="b">, but was <input id="a">',
      )
      const list = (text: string) => html(`<ul><li>a</li><li>${text}</li></ul>`)
      expect(() => assertThat(list('b')).isEqualTo(list('c'))).to.throw('.childNodes[1] = <li>b</li>')
    })
  })
}

describe("a class of the user's with the name of a DOM class", () => {
  it('compares by its fields', () => {
    class Node {
      constructor(readonly n: number) {}
      cloneNode() {}
    }
    expectByContent(n => new Node(n))
    expect(print(new Node(1))).to.equal('Node { n: 1 }')
  })
})
