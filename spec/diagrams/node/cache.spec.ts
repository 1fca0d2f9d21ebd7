import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { parse } from 'node:path'
import { expect } from 'chai'
import { Cache, openCache } from '../../../lib/diagrams/node/cache'
import { scratchFolder } from '../scratch'

describe('the cache', () => {
  const { path, write } = scratchFolder()

  it('remembers an output, even an empty one, for a later run', () => {
    for (const output of ['output', '']) {
      new Cache(path('kept'), '/', '1').remember('/a.js', `input ${output}`, () => output)
      expect(new Cache(path('kept'), '/', '1').remember('/a.js', `input ${output}`, () => 'again')).to.equal(output)
    }
  })

  it('computes again for another input, file or version, and keeps one file for each source', () => {
    const remember = (version: string, file: string, input: string) =>
      new Cache(path('changed'), '/', version).remember(file, input, () => `${version} ${file} ${input}`)
    remember('1', '/a.js', 'abc')
    expect(remember('1', '/a.js', 'ab')).to.equal('1 /a.js ab')
    expect(remember('1', '/b/a.js', 'ab')).to.equal('1 /b/a.js ab')
    expect(remember('2', '/a.js', 'ab')).to.equal('2 /a.js ab')
    expect(readdirSync(path('changed'))).to.have.length(2)
  })

  it('does without a folder that cannot be written to', () => {
    expect(new Cache(write('a-file', ''), '/', '1').remember('/a.js', 'input', () => 'output')).to.equal('output')
  })

  it('does without an entry that can be neither read nor replaced, and leaves no draft behind', () => {
    new Cache(path('blocked'), '/', '1').remember('/a.js', 'first', () => '')
    const [entry] = readdirSync(path('blocked'))
    rmSync(path('blocked', entry))
    mkdirSync(path('blocked', entry))
    expect(new Cache(path('blocked'), '/', '1').remember('/a.js', 'second', () => 'output')).to.equal('output')
    expect(readdirSync(path('blocked'))).to.deep.equal([entry])
  })

  const entryIn = (folder: string) => path(folder, readdirSync(path(folder))[0])
  const recall = (folder: string, file: string, input = 'input') =>
    new Cache(path(folder), '/', '1').remember(file, input, () => 'computed')

  it('keeps what workers store in turn', () => {
    const workers = [new Cache(path('shared'), '/', '1'), new Cache(path('shared'), '/', '1')]
    const files = ['/a.js', '/b.js', '/c.js', '/d.js']
    files.forEach((file, index) => workers[index % 2].remember(file, 'input', () => `${file} 日本`))
    expect(files.map(file => recall('shared', file))).to.deep.equal(files.map(file => `${file} 日本`))
  })

  it('never takes an entry that was cut short', () => {
    new Cache(path('torn'), '/', '1').remember('/a.js', 'input', () => 'outpüt')
    const whole = readFileSync(entryIn('torn'))
    for (let length = 0; length < whole.length; length++) {
      writeFileSync(entryIn('torn'), whole.subarray(0, length))
      expect(recall('torn', '/a.js')).to.equal('computed')
    }
  })

  it('replaces the entry of a source that was edited, and keeps the others', () => {
    new Cache(path('edited'), '/', '1').remember('/b.js', 'input', () => 'retained')
    for (let edit = 0; edit < 10; edit++) recall('edited', '/a.js', `edit ${edit}`)
    expect(recall('edited', '/b.js')).to.equal('retained')
    expect(readdirSync(path('edited'))).to.have.length(2)
  })

  it('serves a project that has moved', () => {
    openCache(path('moved'), path('here'))!.remember(path('here/a.js'), 'input', () => 'stored')
    expect(openCache(path('moved'), path('there'))!.remember(path('there/a.js'), 'input', () => '')).to.equal('stored')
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
