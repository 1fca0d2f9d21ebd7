import { channel } from 'node:diagnostics_channel'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import sinon from 'sinon'
import { assertThat, must } from '../../lib'
import { scriptsOfProcess } from '../../lib/audit/loaded-files'
import { mergeNotes, readNotes } from '../../lib/audit/record'
import { startRecording } from '../../lib/audit/recorder'

describe("audit's recorder", () => {
  let folder: string
  beforeEach(() => (folder = fs.mkdtempSync(join(tmpdir(), 'must-satisfy-'))))
  afterEach(() => fs.rmSync(folder, { recursive: true, force: true }))

  function record(checks: () => void) {
    const stop = startRecording(folder)
    try {
      checks()
    } finally {
      stop()
    }
    return mergeNotes(readNotes(folder))
  }
  const callsOf = (checks: () => void) =>
    record(checks)
      .files.get(__filename)!
      .map(({ name, weakness }) => [name, weakness?.kind])

  const closeTo = (tolerance: number) => assertThat(0.31).isCloseTo(0.3, tolerance)

  it('notes a call once, with its place in the source', () => {
    const [call, ...more] = record(() => [1, 2, 3].forEach(n => must(n > 0))).files.get(__filename)!
    expect(more).to.deep.equal([])
    expect(fs.readFileSync(__filename, 'utf8').split('\n')[call.line - 1]).to.contain('must(n > 0)')
    expect(readNotes(folder).filter(({ type }) => type === 'ran')).to.have.length(1)
  })

  it('leaves out the calls that built-in checks make', () => {
    const { files } = record(() => assertThat([1]).doesntContain(2))
    expect([...files.values()].flat().map(({ name }) => name)).to.deep.equal(['doesntContain'])
  })

  it('keeps a weakness that every run had', () => {
    expect(callsOf(() => [2, 3].forEach(closeTo))).to.deep.equal([['isCloseTo', 'loose-bound']])
  })

  for (const tolerances of [
    [2, 0.1, 2],
    [0.1, 2],
  ]) {
    it(`drops one that a run lacked: ${tolerances}`, () => {
      expect(callsOf(() => tolerances.forEach(closeTo))).to.deep.equal([['isCloseTo', undefined]])
    })
  }

  it('drops one of a check that has failed before, as in a retry loop', () => {
    const calls = callsOf(() => {
      expect(() => closeTo(0.001)).to.throw()
      closeTo(2)
    })
    expect(calls).to.deep.equal([['isCloseTo', undefined]])
  })

  it('drops one that a run in another process lacked', () => {
    record(() => closeTo(0.1))
    expect(callsOf(() => closeTo(2))).to.deep.equal([['isCloseTo', undefined]])
  })

  it('notes the snapshot files that were read', () => {
    const { snapshots } = record(() => channel('must-satisfy:snapshot-file').publish('/a/snapshots/b.txt'))
    expect([...snapshots]).to.deep.equal(['/a/snapshots/b.txt'])
  })

  it('knows the scripts of its process, but for those of packages', () => {
    const scripts = scriptsOfProcess()
    expect(scripts).to.contain(pathToFileURL(__filename).href)
    expect(scripts.filter(url => /node_modules|^node:/.test(url))).to.deep.equal([])
  })

  it("is not seen by a test's stubs", () => {
    const calls = callsOf(() => {
      const stubs = (['openSync', 'writeSync', 'writeFileSync'] as const).map(name => sinon.stub(fs, name))
      closeTo(2)
      stubs.forEach(stub => stub.restore())
      expect(stubs.map(stub => stub.callCount)).to.deep.equal([0, 0, 0])
    })
    expect(calls).to.have.length(1)
  })

  it('fails no check when it cannot write, and catches up later', () => {
    const calls = callsOf(() => {
      fs.rmSync(folder, { recursive: true })
      closeTo(2)
      fs.mkdirSync(folder)
      must(true)
    })
    expect(calls.map(([name]) => name)).to.deep.equal(['isCloseTo', 'must'])
  })

  it('passes over a line that a killed process left unfinished', () => {
    fs.writeFileSync(join(folder, 'notes'), '{"type":"snapshot","path":"a"}\n{"type":"sna')
    expect(readNotes(folder)).to.deep.equal([{ type: 'snapshot', path: 'a' }])
  })
})
