import { expect } from 'chai'
import { Editor } from './support/editor'
import { project } from './support/project'

const SETTING = `import { Anything, assertThat, containing, containingAllOf, excluding, IgnoringCase, mustSatisfy, not, oneOf, Positive, withFields } from 'must-satisfy'
import 'must-satisfy/spies'
interface Line { sku: string; qty: number; state: 'open' | 'sent' }
interface Order { id: number; lines: Line[]; gift?: { line: Line | null } }
type Event = { type: 'added'; line: Line } | { type: 'paid'; amount: number }
declare const line: Line, lines: Line[], order: Order, orders: Order[], event: Event
declare function a<T>(): T
`

/** In each of these, `LINE` stands where a `Line` is expected. */
const PLACES = [
  'assertThat(line).isEqualTo(LINE)',
  'mustSatisfy(line, it => it.isEqualTo(LINE))',
  'assertThat(line).not.isEqualTo(LINE, IgnoringCase)',
  'assertThat(line).isNotEqualTo(LINE)',
  'assertThat(line).isEquivalentTo(LINE)',
  'assertThat(a<Line | undefined>()).isEqualTo(LINE)',
  'assertThat(lines).isEqualTo([LINE])',
  'assertThat(order).isEqualTo({ id: Positive, lines: [line, LINE] })',
  "assertThat(order).isEqualTo({ lines: [LINE] }, excluding('id'))",
  'assertThat(order).isEquivalentTo({ id: 1, lines: [], gift: { line: LINE } })',
  "assertThat(event).isEqualTo({ type: 'added', line: LINE })",
  'assertThat(a<[number, Line]>()).isEqualTo([Positive, LINE])',
  'assertThat(a<Record<"first", Line>>()).isEqualTo({ first: LINE })',
  'assertThat(line).hasFields(LINE)',
  'assertThat(order).hasFields({ lines: [LINE] })',
  'assertThat(order).hasFields({ gift: { line: LINE } })',
  'assertThat(line).isOneOf([line, LINE])',
  'assertThat(lines).contains(LINE)',
  'assertThat(lines).doesntContain(LINE)',
  'assertThat(lines).containsExactly([LINE])',
  'assertThat(lines).startsWith([LINE])',
  'assertThat(orders).containsAllOf([{ id: 1, lines: [LINE] }])',
  'assertThat(new Set(lines)).isSubsetOf([LINE])',
  "assertThat(a<Map<string, Line>>()).contains(['a', LINE])",
  'assertThat(a<Map<Line, number>>()).containsKey(LINE)',
  'assertThat(line).is(withFields(LINE))',
  'assertThat(lines).contains(withFields(LINE))',
  'assertThat(lines).containsExactly([withFields(LINE)])',
  'assertThat(lines).containsExactly([line, not(withFields(LINE))])',
  'assertThat(orders).containsExactly([withFields({ lines: [LINE] })])',
  'assertThat(order).hasFields({ lines: containing(withFields(LINE)) })',
  'assertThat(order).hasFields({ lines: containing(LINE) })',
  'assertThat(order).hasFields({ lines: containingAllOf([LINE]) })',
  'assertThat(order).hasFields({ lines: [oneOf([LINE])] })',
  'assertThat(a<Promise<Line>>()).resolvesTo(LINE)',
  'assertThat(async () => order).not.resolvesTo({ id: Positive, lines: [LINE] })',
  'assertThat(lines).find(withFields(LINE))',
  'assertThat(a<(id: number, line: Line) => void>()).wasCalledWith([1, LINE])',
  'assertThat(a<(order?: Order) => void>()).wasCalledWith([{ id: 1, lines: [LINE] }])',
  'assertThat(a<(line: Line) => void>()).wasCalledWith([withFields(LINE)])',
]

for (const compiler of ['typescript-5.4', 'typescript']) {
  describe(`an editor with ${compiler}`, () => {
    let editor: Editor
    before(() => (editor = new Editor(require(compiler), project({}))))

    it('names the wrong field where a list would do too', () => {
      const call = (literal: string) => editor.type(`${SETTING}assertThat(a<Line | Line[]>()).isEqualTo(${literal})`)
      expect(call('{ ¦ }').completions()).to.eql(['qty', 'sku', 'state'])
      const literal = "{ sku: 1, qty: Positive, state: 'open' }"
      const [error] = call(literal).errors()
      // Newer compilers keep the list among the candidates, and so underline the whole literal.
      expect(error.underlined).to.equal(compiler === 'typescript-5.4' ? 'sku' : literal)
      if (error.underlined === literal) expect(error.message).to.include("property 'sku'")
    })

    it('renames fields that are named like the members of an adjective', () => {
      const text = `${SETTING}assertThat(a<{ name: string; or: 1 }>()).isEqualTo({ name: 'Ann', or: Positive })`
      expect(editor.type(text.replace("name: 'Ann'", '¦$&')).renamed('title')).to.equal(
        text.replaceAll('name', 'title'),
      )
    })

    it('renames a key whose value has a wider type', () => {
      const text = `${SETTING}assertThat(line).isEqualTo({ sku: a<string | undefined>(), qty: 1, state: 'open' })`
      expect(editor.type(text.replace('sku', '¦sku')).renamed('code')).to.equal(text.replaceAll('sku', 'code'))
    })

    for (const place of PLACES) {
      describe(place, () => {
        const program = (literal: string) => SETTING + place.replace('LINE', literal)
        const underlined = (literal: string) =>
          editor
            .type(program(literal))
            .errors()
            .map(error => error.underlined)

        it('offers the fields', () => {
          expect(editor.type(program('{ ¦ }')).completions()).to.eql(['qty', 'sku', 'state'])
          expect(editor.type(program('{ qty: Positive, s¦ }')).completions()).to.eql(['sku', 'state'])
        })

        it("offers a union's literals", () => {
          expect(editor.type(program("{ state: '¦' }")).completions()).to.eql(['open', 'sent'])
        })

        it('renames and finds a key with its field', () => {
          const text = program("{ sku: 'A', qty: Positive, state: 'open' }")
          const keys = [text.indexOf('sku'), text.lastIndexOf('sku')]
          expect(editor.type(text).errors()).to.eql([])
          for (const key of keys) {
            editor.type(`${text.slice(0, key)}¦${text.slice(key)}`)
            expect(editor.renamed('code')).to.equal(text.replaceAll('sku', 'code'))
            expect(editor.references()).to.eql(keys)
          }
        })

        it('underlines the wrong field', () => {
          expect(underlined("{ sku: 1, qty: Positive, state: 'open' }")).to.eql(['sku'])
          expect(underlined("{ sku: 'A', qty: Positive, state: 'opne' }")).to.eql(['state'])
          expect(underlined("{ sku: 'A', qty: Positive, state: 'open', sky: 1 }")).to.eql(['sky'])
          expect(underlined("{ sku: 1, qty: 'one', state: Anything }")).to.eql(['sku', 'qty'])
        })
      })
    }
  })
}
