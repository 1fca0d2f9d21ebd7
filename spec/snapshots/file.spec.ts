import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { chmodSync, existsSync, lstatSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import sinon from 'sinon'
import { AssertionError, UsageError } from '../../lib'
import { thrownBy } from '../support/verdicts'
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

  it('names what an editor may have done to the file', () => {
    expect(() => holding('a\nb\n').run('a\nb')).to.throw(AssertionError, 'a line feed at the end of the file')
    expect(() => holding('a\r\n').run('a')).to.throw(AssertionError, 'a line feed at the end of the file')
    for (const text of ['a \nb\n', 'a\nb\n\n']) {
      expect(() => holding('a\nb\n').run(text)).to.throw(AssertionError, 'white space at the ends of lines')
    }
    expect(thrownBy(() => holding('a\n').run('b')).message).not.to.include('editor')
  })

  it("leaves the user's files beside it alone, whatever their names", () => {
    const files = { 'out/.a.txt.lock': 'mine', 'out/.b.lock/inner': 'mine too' }
    const spec = new Spec(`${CALL}.matchesSnapshotFile('out/b')`, files)
    spec.run('a')
    for (const [name, content] of Object.entries(files)) expect(spec.read(name)).to.equal(content)
    expect([spec.read('out/a.txt'), spec.read('out/b')]).to.deep.equal(['a', 'a'])
  })

  it("deletes nothing of the user's that has the very name of its lock", () => {
    const wait = sinon.stub(Atomics, 'wait')
    try {
      for (const name of ['out/.a.txt.must-satisfy-lock', 'out/.a.txt.must-satisfy-lock/inner']) {
        const spec = new Spec(CALL, { [name]: 'mine' })
        expect(() => spec.run('a')).to.throw(AssertionError, 'must-satisfy-lock')
        expect(spec.read(name)).to.equal('mine')
      }
    } finally {
      wait.restore()
    }
  })

  it('takes a name as long as the file system does', () => {
    const spec = new Spec("assertThat('a').matchesSnapshotFile(x)")
    spec.run('n'.repeat(255))
    expect(spec.read('n'.repeat(255))).to.equal('a')
  })

  it('writes the target of a dangling link, to a file or to a folder', () => {
    for (const [link, target, written] of [
      ['out/a.txt', '../far/b.txt', 'far/b.txt'],
      ['out', 'far', 'far/a.txt'],
    ]) {
      const spec = new Spec(CALL, link === 'out' ? {} : { 'out/other': '' })
      symlinkSync(target, join(spec.folder, link))
      spec.run('a')
      expect([spec.read(written), lstatSync(join(spec.folder, link)).isSymbolicLink()]).to.deep.equal(['a', true])
    }
  })

  it('knows a file, and the spec, behind a link', () => {
    const spec = new Spec("assertThat('a').matchesSnapshotFile('a'); assertThat('b').matchesSnapshotFile(x)")
    symlinkSync('a', join(spec.folder, 'b'))
    symlinkSync('a.spec.js', join(spec.folder, 'c'))
    symlinkSync('d', join(spec.folder, 'd'))
    expect(() => spec.run('b', UPDATE)).to.throw(AssertionError, 'already reached the snapshot')
    expect(() => spec.run('c', UPDATE)).to.throw(UsageError, 'other than the spec')
    expect(() => spec.run('d', UPDATE)).to.throw(AssertionError, 'ELOOP')
  })

  it('publishes the path of each file that is asked for, whatever the verdict', () => {
    const heard: unknown[] = []
    const listen = (path: unknown) => void heard.push(path)
    const spec = new Spec(`${CALL}; assertThat(1).matchesSnapshot('1')`)
    subscribe('must-satisfy:snapshot-file', listen)
    try {
      for (const value of ['written', 'written']) spec.run(value)
      expect(() => spec.run('another')).to.throw(AssertionError)
    } finally {
      unsubscribe('must-satisfy:snapshot-file', listen)
    }
    expect(heard).to.deep.equal(Array(3).fill(join(spec.folder, 'out/a.txt')))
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
