import fs, { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { parse } from 'node:path'
import { expect } from 'chai'
import sinon from 'sinon'
import { Cache, openCache } from '../../lib/power/cache'
import { scratchFolder } from './scratch'

describe('the cache', () => {
  const { path, write } = scratchFolder()

  it('remembers an output, even an empty one, for a later run', () => {
    for (const output of ['output', '']) {
      new Cache(path('kept'), '1').remember('/a.js', `input ${output}`, () => output)
      expect(new Cache(path('kept'), '1').remember('/a.js', `input ${output}`, () => 'again')).to.equal(output)
    }
  })

  it('computes again for another input, file or version, and keeps one log for each folder', () => {
    const remember = (version: string, file: string, input: string) =>
      new Cache(path('changed'), version).remember(file, input, () => `${version} ${file} ${input}`)
    remember('1', '/a.js', 'abc')
    expect(remember('1', '/a.js', 'ab')).to.equal('1 /a.js ab')
    expect(remember('1', '/b/a.js', 'ab')).to.equal('1 /b/a.js ab')
    expect(remember('2', '/a.js', 'ab')).to.equal('2 /a.js ab')
    expect(readdirSync(path('changed'))).to.have.length(2)
  })

  it('does without a folder that cannot be written to', () => {
    expect(new Cache(write('a-file', ''), '1').remember('/a.js', 'input', () => 'output')).to.equal('output')
  })

  it('does without a log that can be neither read nor written', () => {
    new Cache(path('blocked'), '1').remember('/a.js', 'first', () => '')
    const [entry] = readdirSync(path('blocked'))
    rmSync(path('blocked', entry))
    mkdirSync(path('blocked', entry))
    expect(new Cache(path('blocked'), '1').remember('/a.js', 'second', () => 'output')).to.equal('output')
    expect(readdirSync(path('blocked'))).to.deep.equal([entry])
  })

  const logIn = (folder: string) => path(folder, readdirSync(path(folder))[0])
  const recall = (folder: string, file: string, input = 'input') =>
    new Cache(path(folder), '1').remember(file, input, () => 'computed')

  it('keeps what workers add in turn to one log', () => {
    const workers = [new Cache(path('shared'), '1'), new Cache(path('shared'), '1')]
    const files = ['/a.js', '/b.js', '/c.js', '/d.js']
    files.forEach((file, index) => workers[index % 2].remember(file, 'input', () => `${file} 日本`))
    expect(files.map(file => recall('shared', file))).to.deep.equal(files.map(file => `${file} 日本`))
  })

  it('never takes an entry that was cut short, and still takes those after it', () => {
    new Cache(path('torn'), '1').remember('/a.js', 'input', () => 'outpüt')
    const first = readFileSync(logIn('torn'))
    new Cache(path('torn'), '1').remember('/b.js', 'input', () => 'whole')
    const second = readFileSync(logIn('torn')).subarray(first.length)
    for (let length = 0; length < first.length; length++) {
      writeFileSync(logIn('torn'), Buffer.concat([first.subarray(0, length), second]))
      expect([recall('torn', '/b.js'), recall('torn', '/a.js')]).to.deep.equal(['whole', 'computed'])
    }
  })

  it('stores nothing that could be read as the frame of an entry', () => {
    const forged = '\u0001\u00001\n/b.js\n5\ninputforged\u0001'
    const cache = new Cache(path('framed'), '1')
    expect(cache.remember('/a.js', 'input', () => forged)).to.equal(forged)
    cache.remember('/b.js\n5\ninput', 'input', () => 'forged')
    expect([recall('framed', '/b.js'), recall('framed', '/a.js')]).to.deep.equal(['computed', 'computed'])
  })

  it('drops outdated entries before they outnumber the others', () => {
    new Cache(path('edited'), '1').remember('/b.js', 'input', () => 'retained')
    const { size } = statSync(logIn('edited'))
    for (let edit = 10; edit < 50; edit++) recall('edited', '/a.js', `no ${edit}`)
    expect(statSync(logIn('edited')).size).to.be.at.most(5 * size)
    expect(recall('edited', '/b.js')).to.equal('retained')
    expect(readdirSync(path('edited'))).to.have.length(1)

    new Cache(path('edited'), '2').remember('/b.js', 'input', () => 'upgraded')
    expect(statSync(logIn('edited')).size).to.equal(size)
  })

  it('leaves no draft behind when a log cannot be replaced', () => {
    recall('locked', '/a.js')
    const rename = sinon.stub(fs, 'renameSync').throws()
    try {
      expect(new Cache(path('locked'), '2').remember('/a.js', 'input', () => 'output')).to.equal('output')
    } finally {
      rename.restore()
    }
    sinon.assert.calledOnce(rename)
    expect(readdirSync(path('locked'))).to.have.length(1)
  })

  it('lives in the nearest node_modules', () => {
    write('project/node_modules/.keep', '')
    openCache(undefined, path('project/spec/unit'))!.remember('/a.js', '', () => '')
    expect(existsSync(path('project/node_modules/.cache/must-satisfy'))).to.equal(true)
  })

  it('can be moved', () => {
    openCache('elsewhere', path())!.remember('/a.js', '', () => '')
    expect(readdirSync(path('elsewhere'))).to.have.length(1)
  })

  it('can be turned off, and is off where there is no node_modules', function () {
    expect(openCache('off', path('project'))).to.equal(undefined)
    const { root } = parse(path())
    if (existsSync(`${root}node_modules`)) this.skip()
    expect(openCache(undefined, `${root}no-such-project`)).to.equal(undefined)
  })
})
