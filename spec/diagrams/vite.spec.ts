import { expect } from 'chai'
import sinon from 'sinon'
import diagrams from '../../lib/diagrams/vite'

const MODULE = "import { must } from 'must-satisfy'\nmust(a)"

describe('the Vite plugin', () => {
  const plugin = diagrams() as any

  it('transforms a script, with a source map and an import that it resolves to the recorder', () => {
    const { code, map } = plugin.transform(MODULE, '/a.ts?v=1')
    expect(JSON.parse(map).mappings).not.to.be.empty
    expect(plugin.resolveId(/^import "(.*?)"/.exec(code)![1])).to.match(/\/browser\/recorder\.mjs$/)
  })

  it('imports the recorder after a hashbang and pragmas, on a line that exists', () => {
    const { code } = plugin.transform(`#!/usr/bin/env node\n/** @jsx h */\n${MODULE}`, '/a.jsx')
    expect(code.split('\n')[2]).to.match(/^import "virtual:.*";import \{ must \}/)
  })

  it('leaves other files and imports to Vite', () => {
    expect(plugin.transform(MODULE, '/a.vue')).to.equal(null)
    expect(plugin.transform(`${MODULE} syntax error`, '/a.ts')).to.equal(null)
    expect(plugin.resolveId('must-satisfy')).to.equal(null)
  })

  it('has Vitest load the recorder before each file, and so before vi.hoisted', () => {
    expect(plugin.config().test.setupFiles).to.deep.equal([plugin.resolveId('virtual:must-satisfy/recorder')])
  })

  it('says so if Vite is too old, and only then', async () => {
    const { resolveConfig } = await import('vite')
    const warn = sinon.stub(console, 'warn')
    try {
      await resolveConfig({ configFile: false, plugins: [plugin] }, 'serve')
      sinon.assert.notCalled(warn)
      plugin.configResolved({})
      sinon.assert.calledOnceWithMatch(warn, 'must-satisfy/vite needs Vite 6 or later')
    } finally {
      warn.restore()
    }
  })
})
