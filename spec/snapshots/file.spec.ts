import { chmodSync, existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import sinon from 'sinon'
import { AssertionError, UsageError } from '../../lib'
import { CI, Spec, UPDATE } from './support'

const CALL = "assertThat(x).matchesSnapshotFile('out/a.txt')"
const holding = (content: string | Buffer) => new Spec(CALL, { 'out/a.txt': content })

describe('matchesSnapshotFile', () => {
  it('writes a string as it is, beside the spec, and nothing else', () => {
    for (const text of ['', 'a', ' `a` \\ \r\n${b}\r\n\n', '\ufeffé😀\0']) {
      const spec = new Spec(CALL)
      spec.run(text)
      expect([spec.read('out/a.txt'), spec.read()]).to.deep.equal([text, CALL])
      expect(readdirSync(join(spec.folder, 'out'))).to.deep.equal(['a.txt'])
      spec.run(text, CI)
      expect(() => spec.run(`${text}\n`)).to.throw(AssertionError, 'should match the snapshot in "out/a.txt"')
    }
  })

  it('writes any other value as its text, and a line end', () => {
    const spec = new Spec(CALL)
    spec.run({ a: 1 })
    expect(spec.read('out/a.txt')).to.equal('{\n  "a": 1,\n}\n')
  })

  it('fails on a missing file in CI, and makes not even its folder', () => {
    const spec = new Spec(CALL)
    expect(() => spec.run('a', CI)).to.throw(AssertionError, 'there is none yet')
    expect(existsSync(join(spec.folder, 'out'))).to.equal(false)
  })

  it('rewrites a file that differs only when asked to, and never in CI', () => {
    const spec = holding('a')
    expect(() => spec.run('b')).to.throw(AssertionError, 'UPDATE_SNAPSHOTS=1')
    expect(() => spec.run('b', { ...CI, ...UPDATE })).to.throw(AssertionError, 'while CI is set')
    expect(spec.read('out/a.txt')).to.equal('a')
    spec.run('b', UPDATE)
    expect(spec.read('out/a.txt')).to.equal('b')
  })

  it('overlooks the kind of line end and a byte-order mark, and leaves them', () => {
    const spec = holding('\ufeffa\r\nb\r\n')
    spec.run('a\nb\n', UPDATE)
    expect(spec.read('out/a.txt')).to.equal('\ufeffa\r\nb\r\n')
    holding('[\r  1,\r]\r').run([1], CI)
    holding('a\nb\n').run('a\r\nb\r\n', CI)
    holding('\ufeff[\r\n\t1,\r\n]').run([1], CI)
  })

  it('minds all other white space in a string', () => {
    for (const other of ['a\rb', 'a\n b', 'a \nb', '\na\nb']) {
      expect(() => holding('a\nb').run(other)).to.throw(AssertionError, 'but differs')
    }
  })

  it('fails when a run reaches one file with two values, and keeps the first', () => {
    const loop = "for (const each of x) assertThat(each).matchesSnapshotFile('a.txt')"
    for (const files of [{}, { 'a.txt': 'a' }, { 'a.txt': 'b' }] as Record<string, string>[]) {
      const spec = new Spec(loop, files)
      expect(() => spec.run(['a', 'a', 'b'], UPDATE)).to.throw(AssertionError, 'already reached the snapshot')
      expect(spec.read('a.txt')).to.equal('a')
    }
  })

  it('names an encoding that is not UTF-8, and replaces it on an update', () => {
    for (const bytes of [Buffer.from('é', 'latin1'), Buffer.from('\ufeffé', 'utf16le')]) {
      const spec = holding(bytes)
      expect(() => spec.run('é')).to.throw(AssertionError, 'not valid UTF-8')
      spec.run('é', UPDATE)
      expect(spec.read('out/a.txt')).to.equal('é')
    }
  })

  it('fails on a file that it may not write, or cannot', () => {
    const spec = holding('a')
    chmodSync(join(spec.folder, 'out/a.txt'), 0o444)
    spec.run('a', UPDATE)
    expect(() => spec.run('b', UPDATE)).to.throw(AssertionError, 'read-only')
    expect(() => new Spec(CALL, { out: 'a file' }).run('a')).to.throw(AssertionError, 'ENOTDIR')
  })

  it('refuses text that UTF-8 cannot hold', () => {
    expect(() => new Spec(CALL).run('\ud800')).to.throw(UsageError, 'half a surrogate pair')
  })

  it('needs an absolute path where the caller has no file', () => {
    const spec = new Spec(`eval("assertThat('a').matchesSnapshotFile(x)")`)
    expect(() => spec.run('a.txt')).to.throw(UsageError, 'absolute path')
    spec.run(join(spec.folder, 'a.txt'))
    expect(spec.read('a.txt')).to.equal('a')
  })

  it('works while the test has stubbed the file system', () => {
    const spec = new Spec(CALL)
    const loaded = spec.load()
    for (const name of ['readFileSync', 'writeFileSync', 'existsSync']) sinon.stub(require('node:fs'), name).throws()
    try {
      loaded('a')
    } finally {
      sinon.restore()
    }
    expect(spec.read('out/a.txt')).to.equal('a')
  })
})
