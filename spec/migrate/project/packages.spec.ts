import { expect } from 'chai'
import { useProjects } from '../support/project'

describe('what migrate learns from the project', () => {
  const project = useProjects()

  function after(text: string, files: Record<string, string>) {
    const { command, read } = project({ 'test/a.js': text, ...files })
    command(['migrate', 'test/a.js'])
    return read('test/a.js')
  }

  const using = (...names: string[]) =>
    JSON.stringify({ devDependencies: Object.fromEntries(names.map(name => [name, '*'])) })

  it('takes the kind of module from package.json where the file does not show it', () => {
    expect(after('expect(a).toBe(1)', { 'package.json': '{ "type": "module" }' })).to.match(/^import /)
    expect(after('expect(a).toBe(1)', { 'package.json': '{}' })).to.match(/^const /)
  })

  it("tells Vitest's global expect from Jest's, by the nearest runner", () => {
    const text = "expect(a).toThrow('')"
    expect(after(text, { 'package.json': using('vitest') })).to.include('throws(/^$/)')
    expect(after(text, { 'package.json': using('vitest'), 'test/package.json': using('jest') })).to.include('throws()')
  })

  it('compares a thrown error as the installed version of the runner does', () => {
    const text = "expect(a).toThrow(new TypeError('b'))"
    const asking = (name: string, range: string) => JSON.stringify({ devDependencies: { [name]: range } })
    expect(after(text, { 'package.json': asking('jest', '^29.1.0') })).to.include("throws('b')")
    expect(after(text, { 'package.json': asking('vitest', '2') })).to.include("throws('b')")
    const installed = {
      'package.json': asking('jest', '>=29'),
      'node_modules/jest/package.json': '{ "version": "30.1.0" }',
    }
    expect(after(text, installed)).to.include("throws(TypeError, 'b')")
  })

  it("takes toBeVisible for jest-dom's, except in React Native", () => {
    const text = 'expect(a).toBeVisible()'
    expect(after(text, { 'package.json': using('@testing-library/jest-dom') })).to.include('is(Visible)')
    expect(after(text, { 'package.json': using('@testing-library/react') })).to.include('is(Visible)')
    expect(after(text, { 'package.json': using('@testing-library/react-native') })).to.equal(text)
    const native = `import '@testing-library/react-native'\n${text}`
    expect(after(native, { 'package.json': using('@testing-library/jest-dom') })).to.equal(native)
  })

  it("leaves Jasmine's, whose toEqual is stricter", () => {
    expect(after('expect(a).toEqual({})', { 'package.json': using('jasmine') })).to.equal('expect(a).toEqual({})')
  })

  it('leaves chai where a plugin overwrites its assertions', () => {
    const text = 'expect(a).not.to.equal(b)\nassert.notStrictEqual(a, b)'
    expect(after(text, { 'package.json': using('chai', 'chai-immutable') })).to.equal(text)
  })

  it('reads called properties where dirty-chai is installed', () => {
    expect(after("expect(a).to.be.true('b')", { 'package.json': using('dirty-chai') })).to.include(
      "assertThat(a, 'b').is(true)",
    )
  })

  it("takes a global assert for chai's where chai is installed", () => {
    expect(after('assert.isTrue(a)', { 'package.json': using('chai') })).to.include('assertThat(a).is(true)')
  })

  const setUps = [
    "export { expect } from 'chai'",
    "import chai from 'chai'\nexport const { expect } = chai",
    "import { expect as want } from 'chai'\nexport { want as expect }",
    "const { expect } = require('chai')\nmodule.exports = { expect }",
    "exports.expect = require('chai').expect",
  ]
  for (const setUp of setUps) {
    it(`looks through a module of its own, which stays imported: ${setUp.split('\n').at(-1)}`, () => {
      const files = { 'test/set-up.js': setUp }
      expect(after("import { expect } from './set-up.js'\nexpect(a).to.be.true", files)).to.equal(
        "import './set-up.js'\nimport { assertThat } from 'must-satisfy'\nassertThat(a).is(true)",
      )
      expect(after("const { expect } = require('./set-up')\nexpect(a).to.be.true", files)).to.equal(
        "require('./set-up')\nconst { assertThat } = require('must-satisfy')\nassertThat(a).is(true)",
      )
    })
  }

  it('drops an alias of what such a module exports', () => {
    const text = "import * as setUp from './set-up.js'\nconst { expect } = setUp\nexpect(a).to.be.true"
    expect(after(text, { 'test/set-up.js': setUps[0] }))
      .not.to.include('expect')
      .and.not.match(/^setUp/m)
  })

  it('leaves an expect that such a module makes itself', () => {
    const text = "import { expect } from './set-up'\nexpect(a).to.be.true"
    expect(after(text, { 'test/set-up.js': 'export const expect = value => wrap(value)' })).to.equal(text)
    expect(after(text, {})).to.equal(text)
  })
})
