import { expect } from 'chai'
import { AssertionError } from '../../lib'

/** Vitest adds its diff to the error, and then asks for the error as data. */
const kept = (diff: string) => Object.assign(new AssertionError('a'), { diff }).toJSON().diff

describe("Vitest's diff of a report", () => {
  it('stays if only what differs is marked', () => {
    const diff = '- Expected\n+ Received\n\n  [\n-   {\n-     id: 1,\n+   {\n+     id: 2,\n  ]'
    expect(kept(diff)).to.equal(diff)
  })

  it('goes if a line is both removed and added, in colours too', () => {
    expect(kept('- Expected\n+ Received\n\n-   id: 1,\n+   id: 2,\n-   id: 2,')).to.equal(undefined)
    expect(kept('\x1b[32m-   id: \x1b[7m2\x1b[27m,\x1b[39m\n\x1b[31m+   id: 2,\x1b[39m')).to.equal(undefined)
  })

  it('goes if it puts printed values in quotes', () => {
    expect(kept('Expected: ""right""\nReceived: ""left""')).to.equal(undefined)
  })
})
