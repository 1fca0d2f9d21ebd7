import { join } from 'node:path'
import { expect } from 'chai'
import { capture, framesOf, locationOf, locationText, positionOf, userFrames } from '../../lib/source/stack'
import { reload } from '../core/reload'

describe('reading a stack', () => {
  it("finds the position in each engine's frames, whatever the path and the name hold", () => {
    const files = {
      '    at test (/a/b.js:3:4)': '/a/b.js',
      '    at /a (1)/b.js:3:4': '/a (1)/b.js',
      '    at test (/a (1)/b.js:3:4)': '/a (1)/b.js',
      '    at Object.adds (twice) (/a (1)/b.js:3:4)': '/a (1)/b.js',
      '    at Object.adds (twice) (C:\\a (x86)\\b.js:3:4)': 'C:\\a (x86)\\b.js',
      '    at test (spec (old)/b.js:3:4)': 'spec (old)/b.js',
      '    at async file:///caf%C3%A9/b.mjs?reload=1:3:4': '/café/b.mjs',
      '    at file:///C:/a/b.mjs:3:4': 'C:/a/b.mjs',
      '    at file:///100%/b.mjs:3:4': '/100%/b.mjs',
      'test@http://localhost:80/@fs/b.js:3:4': 'http://localhost:80/@fs/b.js',
    }
    for (const [frame, file] of Object.entries(files)) {
      expect(framesOf({ stack: `Error\n${frame}` }).map(positionOf)).to.deep.equal([{ file, line: 3, column: 4 }])
    }
  })

  it('finds none in native or evaluated code', () => {
    const frames = ['    at Array.map (<anonymous>)', '    at eval (eval at test (/a.js:1:2), <anonymous>:3:4)']
    expect(frames.map(positionOf)).to.deep.equal([undefined, undefined])
    expect(locationOf({ stack: `Error\n${frames[0]}\n    at test (/a.js:1:2)` })).to.equal('/a.js:1:2')
    expect(locationOf({ stack: 'Error\n    at listOnTimeout (node:internal/timers:1:2)' })).to.equal(undefined)
  })

  it('leaves out the frames of AsyncLocalStorage, in each version of Node', () => {
    const files = ['/a.js', 'node:async_hooks', 'node:internal/async_local_storage/async_context_frame']
    const frames = files.map(file => `    at run (${file}:1:2)`)
    expect(userFrames({ stack: frames.join('\n') })).to.deep.equal([frames[0]])
  })

  it('has no location in a stack of our own frames alone', () => {
    const stack = `Error\n    at run (${join(__dirname, '../../lib/core/blocks.ts')}:1:2)`
    expect([userFrames({ stack }), locationOf({ stack })]).to.deep.equal([[], undefined])
  })

  it('tells our own frames even if stacks could not be read when it first tried', () => {
    const fresh = reload('source/stack')
    const stack = `Error\n    at run (${join(__dirname, '../../lib/core/blocks.ts')}:1:2)`
    const { prepareStackTrace } = Error
    Error.prepareStackTrace = () => ''
    try {
      expect(fresh.userFrames({ stack })).to.have.length(1)
    } finally {
      Error.prepareStackTrace = prepareStackTrace
    }
    expect(fresh.userFrames({ stack })).to.deep.equal([])
  })

  it('has no frames if the stack cannot be read', () => {
    expect(framesOf(Object.defineProperty({}, 'stack', { get: () => expect.fail() }))).to.deep.equal([])
    expect(framesOf({ stack: [] })).to.deep.equal([])
  })

  it('shortens only a path inside the working folder', () => {
    const text = (file: string) => locationText({ file, line: 1, column: 2 })
    expect(text(join(process.cwd(), 'a.js'))).to.equal('a.js:1:2')
    expect(text(`${process.cwd()}-old/a.js`)).to.equal(`${process.cwd()}-old/a.js:1:2`)
  })

  it('has a location where stacks are turned off, and leaves them off', () => {
    const limit = Error.stackTraceLimit
    Error.stackTraceLimit = 0
    const trace = capture(capture)
    const after = Error.stackTraceLimit
    Error.stackTraceLimit = limit
    expect(after).to.equal(0)
    expect(locationOf(trace)).to.match(/stack\.spec\.ts:\d+:\d+$/)
  })
})
