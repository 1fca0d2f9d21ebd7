import { expect } from 'chai'
import * as library from '../../../lib'
import { transformed } from '../harness'

function reportOf(code: string, variables: Record<string, unknown> = {}): string[] {
  const program = transformed(`const { must, mustSatisfy } = require('must-satisfy');\n${code}`)
  try {
    new Function('require', ...Object.keys(variables), program)(() => library, ...Object.values(variables))
  } catch (error) {
    if (error instanceof library.AssertionError) return error.message.split('\n')
    throw error
  }
  return expect.fail('The check held.')
}

describe('a report with a diagram', () => {
  it('has the expression on one line in its sentence, without comments', () => {
    const [sentence] = reportOf('must(text // why\n  .includes(\n    "a  //  b"\n  ) ||\n  !text)', { text: 'c' })
    expect(sentence).to.equal('text.includes("a  //  b") || !text should be true, but was false')
  })

  it('shortens a long expression in its sentence only', () => {
    const source = `n === ${'1 + '.repeat(100)}1`
    const [sentence, first] = reportOf(`mustSatisfy(0, it => it.has(n => ${source}))`)
    expect(sentence).to.include('…').and.have.length.below(300)
    expect(first.trim()).to.equal(source)
  })

  it('shows it for a negated has', () => {
    const [sentence, ...diagram] = reportOf('mustSatisfy(2, it => it.not.has(n => n > 1))')
    expect(sentence).to.include('not satisfy n > 1')
    expect(diagram.slice(0, 3)).to.deep.equal(['  n > 1', '  | |', '  2 true'])
  })

  it('stays aligned when a line starts like a stack frame', () => {
    expect(reportOf('must(at > 1)', { at: 1 }).slice(1, 4)).to.deep.equal(['  › at > 1', '  › |  |', '  › 1  false'])
  })

  it('stays aligned behind characters that the report escapes', () => {
    const [, source, bars] = reportOf('must("❤️👩‍👧".length < n)', { n: 0 })
    const columnsOfEmoji = 2
    expect(source).to.include('\\ufe0f').and.include('\\u200d')
    expect(bars.length).to.equal([...source].length + columnsOfEmoji)
  })

  it('names a comparison of several lines above its differences', () => {
    const lines = reportOf('must(a ===\n  b)', { a: { x: 1 }, b: { x: 2 } })
    expect(lines.join('\n')).to.match(/sides of a === b differ.*\n +\.x /)
  })
})
