import { expect } from 'chai'
import { bodyOf, migrated } from '../support/project'

const NODE = "import assert from 'node:assert/strict'\n"

describe('the text of a port', () => {
  const cases: [name: string, before: string, after: string][] = [
    ['keeps operands as written', 'expect((a, b)).toBe(  `x${y}`  );', 'assertThat((a, b)).isEqualTo(`x${y}`);'],
    ['follows double quotes', 'expect(f("a")).to.be.a("string")', 'assertThat(f("a")).isOfType("string")'],
    [
      'keeps arguments on lines of their own',
      "\texpect(\n\t\ta,\n\t).toBe(\n\t\t'b',\n\t)",
      "\tassertThat(\n\t\ta,\n\t).isEqualTo(\n\t\t'b',\n\t)",
    ],
    [
      'keeps a broken chain broken, with its comments',
      "expect(a)\n  // why\n  .to.be.a('string') // and\n  .that.matches(/b/)",
      "assertThat(a)\n  // why\n  // and\n  .isOfType('string')\n  .matches(/b/)",
    ],
    [
      'keeps comments beside arguments',
      'expect(/* a */ a /* b */) /* c */.toBe(/* d */ 1 // e\n)',
      'assertThat(/* a */ a /* b */) /* c */.isEqualTo(/* d */ 1 // e\n)',
    ],
    [
      'keeps a directive above the argument that it is for',
      `${NODE}assert.equal(\n  a,\n  // @ts-expect-error\n  'b', // last\n)`,
      "assertThat(a).isEqualTo(\n  // @ts-expect-error\n  'b', // last\n)",
    ],
    ['keeps a comment whose argument is gone', 'expect(a).toBe(/* sure */ true)', 'assertThat(a).is(true /* sure */)'],
    [
      'ports an assertion inside another',
      'expect(() => { expect(a).toBe(1); f() }).toThrow(RangeError)',
      'assertThat(() => { assertThat(a).isEqualTo(1); f() }).throws(RangeError)',
    ],
    [
      'gives an arrow function braces, since Jest refuses a test that returns a value',
      "test('a', () => expect(a).toBe(1));",
      "test('a', () => { assertThat(a).isEqualTo(1); });",
    ],
    [
      'returns nothing where the original did',
      'function f() { return expect(a).toBe(1) }',
      'function f() { return void assertThat(a).isEqualTo(1) }',
    ],
    [
      'needs no braces where the caller ignores the result',
      'await waitFor(() => expect(a).toBe(1))',
      'await waitFor(() => assertThat(a).isEqualTo(1))',
    ],
    ['makes must of a plain condition', `${NODE}assert.ok(a > 1)`, 'must(a > 1)'],
    [
      'takes the subject of should out of its parentheses',
      ';(a + 1).should.equal(2)',
      ';assertThat(a + 1).isEqualTo(2)',
    ],
    ['keeps those of a sequence', ';(a, b).should.equal(2)', ';assertThat((a, b)).isEqualTo(2)'],
    [
      'keeps a broken should chain broken',
      "f(a) // why\n  .should.have.property('b')\n  .that.is.true",
      "assertThat(f(a))\n  // why\n  .property('b')\n  .is(true)",
    ],
    [
      "escapes the user's text in a new string",
      'expect(a).toMatchInlineSnapshot(`[Error: it\'s "b"]`)',
      `assertThat(a).hasFields({ name: 'Error', message: 'it\\'s "b"' })`,
    ],
    ['returns a chain where chai did', 'xs.every(x => expect(x).to.be.true)', 'xs.every(x => assertThat(x).is(true))'],
    [
      'returns the promise of an async check',
      "test('a', () => expect(p).resolves.toBe(1))",
      "test('a', () => assertThat(p).resolvesTo(1))",
    ],
    [
      'stands wherever its value is dropped',
      'a && expect(a).toBe(1), b ? (expect(b).toBe(1)) : void expect(c).toBe(1)',
      'a && assertThat(a).isEqualTo(1), b ? (assertThat(b).isEqualTo(1)) : void assertThat(c).isEqualTo(1)',
    ],
    [
      'may be awaited together with others',
      'await Promise.all([expect(p).to.be.fulfilled])',
      'await Promise.all([assertThat(p).resolves()])',
    ],
    [
      'names a parameter so that it hides nothing',
      'await expect(p).resolves.toContain(value)',
      'await assertThat(p).resolves(value2 => value2.contains(value, ByIdentity))',
    ],
    [
      'spells out a shorthand field',
      'const a = []\nexpect(b).to.include({ a })',
      'const a = []\nassertThat(b).hasFields({ a: sameAs(a) })',
    ],
    [
      'names the class before a block, which compiles to a function under ES5',
      'await expect(p).to.be.rejectedWith(/a/).and.eventually.be.frozen',
      'await assertThat(p).rejects(Error, error => error.hasMessage(/a/).has(Object.isFrozen))',
    ],
    ['makes a message the clue', "expect(a).to.equal(1, 'b')", "assertThat(a, 'b').isEqualTo(1)"],
    ['makes text of a message that may be none', `${NODE}assert(a, b)`, 'assertThat(a, String(b)).is(Truthy)'],
    [
      'groups an operand beside an operator',
      'expect(1).toBeCloseTo(a, b - d)',
      'assertThat(1).isCloseTo(a, 10 ** -(b - d) / 2)',
    ],
  ]
  for (const [name, before, after] of cases) {
    it(name, () => {
      expect(bodyOf(before)).to.equal(after)
      const { text } = migrated(before)
      expect(migrated(text).text, 'a second run').to.equal(text)
    })
  }

  it('keeps CRLF line ends and a byte-order mark', () => {
    expect(migrated("\uFEFFimport { expect } from 'chai'\r\nexpect(a).to.equal(\r\n  1\r\n)\r\n").text).to.equal(
      "\uFEFFimport { assertThat } from 'must-satisfy'\r\nassertThat(a).isEqualTo(\r\n  1\r\n)\r\n",
    )
  })

  it('reads JSX, TypeScript, decorators and Flow', () => {
    expect(bodyOf('expect(f(<a b="c" />)).toBe(d as 1)', 'a.tsx')).to.equal(
      'assertThat(f(<a b="c" />)).isSameAs(d as 1)',
    )
    expect(bodyOf('class A { constructor(@b private c) { expect(<any>c).toBe(1) } }', 'a.ts')).to.include(
      'assertThat(<any>c)',
    )
    expect(bodyOf('const a: ?number = f()\nexpect(a).toBe(1)')).to.include('assertThat(a)')
  })

  it('keeps a comment at any place in an assertion', () => {
    const samples = [
      "expect ( a , 'b' ) . to . have . property ( 'c' , 1 , 'd' ) . that . is . above ( 0 )",
      'await expect ( a ) . rejects . toThrow ( RangeError )',
      'expect ( a ) . toBeCloseTo ( 1 , 2 )',
      "assert . throws ( a , { code : /b/ } , 'c' )",
      "assert . fail ( 'a' )",
      '( a ) . should . have . lengthOf ( 1 )',
    ]
    for (const tokens of samples.map(sample => sample.split(' '))) {
      for (const comment of ['/* kept */', '// kept\n']) {
        for (let index = 1; index < tokens.length; index++) {
          const { text, ported } = migrated(NODE + tokens.toSpliced(index, 0, comment).join(' '))
          expect(ported, text).to.equal(1)
          expect(text.split(comment), text).to.have.lengthOf(2)
        }
      }
    }
  })
})
