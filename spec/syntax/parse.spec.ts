import { expect } from 'chai'
import { dottedName, originOf, ParsedFile, parseFile, walk } from '../../lib/syntax'

describe('parsing', () => {
  const sources = [
    ['a.js', "import defer * as x from './x.js'"],
    ['a.ts', "import source wasm from './x.wasm'"],
    ['a.js', "import data from './x.json' assert { type: 'json' }"],
    ['a.js', 'const page = <p>Hello</p>'],
    ['a.js', 'function f(x: ?string) {}'],
    ['a.js', 'const x = y satisfies Z'],
    ['a.cjs', 'return'],
    ['a.mjs', 'await x'],
    ['a.ts', 'const x = <T>y'],
    ['a.tsx', 'const x: Page = <p />'],
    ['a.ts', 'class A { constructor(@inject b) {} }'],
    ['a.ts', 'export @sealed class A { accessor x = 1 }'],
  ]
  for (const [path, text] of sources) {
    it(`takes ${text} in ${path}`, () => expect(parseFile(text, path).program.body).to.have.length(1))
  }

  it('throws the error of the language that the name implies', () => {
    expect(() => parseFile('let a: number = ;', 'a.ts')).to.throw(SyntaxError, '(1:16)')
  })

  it('passes over a name declared twice only if it is tolerant', () => {
    expect(() => parseFile('let a; let a', 'a.js')).to.throw(SyntaxError, 'already been declared')
    expect(parseFile('let a; let a', 'a.js', { isTolerant: true }).program.body).to.have.length(2)
  })

  it('says so when code is nested too deeply', () => {
    expect(() => parseFile('['.repeat(50_000) + ']'.repeat(50_000), 'a.js')).to.throw(SyntaxError, 'nested too deeply')
  })
})

describe('walking', () => {
  it('visits in the order of the text, a node before its parts, and hands down what it is given', () => {
    const file = new ParsedFile('a.js', '`a${b}c`')
    const seen: string[] = []
    const visit = (node: any, _: unknown, depth: number) => (seen.push(`${depth} ${file.textOf(node)}`), depth + 1)
    walk(file.program, visit, 0)
    expect(seen).to.eql(['0 `a${b}c`', '1 `a${b}c`', '2 a', '2 b', '2 c'])
  })

  it('finds the way up', () => {
    const { tree, program } = new ParsedFile('a.js', 'f(() => x)')
    const x = tree.nodes.at(-1)!
    expect(tree.parentOf(x).type).to.equal('ArrowFunctionExpression')
    expect(tree.above(x, node => node.type === 'CallExpression').start).to.equal(0)
    expect(tree.above(x, () => false)).to.equal(program)
    expect(tree.parentOf(program)).to.equal(program)
  })

  it('takes a chain that is deeper than the stack', () => {
    const file = new ParsedFile('a.js', `a${'.b'.repeat(30_000)}`)
    const chain = file.tree.nodes[2]
    expect(originOf(chain, file)?.path).to.have.length(30_001)
    expect(dottedName(chain)).to.equal(file.text)
  })
})
