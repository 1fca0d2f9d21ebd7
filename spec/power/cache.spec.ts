import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs'
import { parse } from 'node:path'
import { expect } from 'chai'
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

  it('computes again for another input, file or version, and keeps one entry for each file', () => {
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

  it('leaves no draft behind when an entry cannot be replaced', () => {
    const cache = new Cache(path('blocked'), '1')
    cache.remember('/a.js', 'first', () => '')
    const [entry] = readdirSync(path('blocked'))
    rmSync(path('blocked', entry))
    mkdirSync(path('blocked', entry))
    expect(cache.remember('/a.js', 'second', () => 'output')).to.equal('output')
    expect(readdirSync(path('blocked'))).to.deep.equal([entry])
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
