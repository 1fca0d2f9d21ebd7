import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { buildSync } from 'esbuild'
import { inChromium } from './support/chromium'
import { fixture, project } from './support/project'
import { succeed } from './support/run'
import { tool } from './support/tools'

function esbuild(source: string, options: { minify?: boolean; conditions?: string[] } = {}) {
  const { outputFiles, metafile, warnings } = buildSync({
    absWorkingDir: project({ 'main.mjs': source }),
    entryPoints: ['main.mjs'],
    bundle: true,
    platform: 'browser',
    format: 'esm',
    write: false,
    metafile: true,
    ...options,
  })
  expect(warnings).to.deep.equal([])
  return { bundle: outputFiles[0].text, inputs: Object.keys(metafile.inputs) }
}

function vite(source: string): string {
  const build = { modulePreload: false, rolldownOptions: { input: 'main.mjs', output: { entryFileNames: 'main.js' } } }
  const folder = project({ 'main.mjs': source, 'vite.config.mjs': `export default ${JSON.stringify({ build })}` })
  expect(succeed(folder, process.execPath, [tool('vite/bin/vite.js'), 'build', '--logLevel=warn'])).to.equal('')
  return readFileSync(join(folder, 'dist/main.js'), 'utf8')
}

const BUNDLERS: Record<string, (source: string) => string> = {
  esbuild: source => esbuild(source).bundle,
  'esbuild without the module condition': source => esbuild(source, { conditions: [] }).bundle,
  'Vite, minified': vite,
}

describe('a bundle for browsers', () => {
  it('takes one copy of the library for the main entry, whether imported or required', () => {
    const { inputs } = esbuild("import * as all from 'must-satisfy'\nconsole.log(all, require('must-satisfy'))")
    expect(inputs).to.deep.equal([
      ...['library', 'index'].map(name => `../node_modules/must-satisfy/dist/browser/${name}.mjs`),
      'main.mjs',
    ])
  })
})

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  describe(`Chromium, on a bundle by ${name}`, () => {
    let results: any
    before(async () => (results = await inChromium(bundle(fixture('browser/checks.mjs')))))
    const messages = ({ failures }: any) => failures.map((failure: any) => failure.message)

    it("passes what holds, on DOM nodes and an iframe's values too", () => {
      expect(results.passing).to.deep.equal({ returned: null })
    })

    it("tells the browser's own objects apart", () => {
      expect(results.different).to.deep.equal({ returned: [] })
    })

    it('reports a path and a place in the bundle, but no name', () => {
      const { isOurs, message, stack, failures } = results.report
      expect(isOurs).to.equal(true)
      expect(message)
        .to.match(/^id should be positive, but was -1$/m)
        .and.not.include('order')
      const [, line, column] = /^http:\/\/127\.0\.0\.1:\d+\/bundle\.js:(\d+):(\d+)$/.exec(failures[0].location)!
      expect(stack.slice(stack.indexOf(message) + message.length).split('\n')[1]).to.include(`:${line}:${column}`)
      expect(results.condition.message).to.match(/^the condition should be true/)
    })

    it('aligns the lines of text', () => {
      const changed = results.text.message.split('\n').filter((line: string) => /^ *[-+] +\d/.test(line))
      expect(changed, results.text.message).to.have.length(2)
      expect(changed.join()).to.match(/\+ 1 "extra".*- 4 "four"/)
    })

    it('ends an async group at the first failure after an await, and loses none before it', () => {
      expect(messages(results.group).join()).to.match(/was -1,.*was -2$/)
      expect(results.group.failures.map((failure: any) => failure.clues)).to.deep.equal([['totals'], ['totals']])
    })

    it('keeps the entries that are imported only for their checks', () => {
      expect(results.entries.isOurs, results.entries.message).to.equal(true)
      expect(messages(results.entries)).to.have.length(2)
      expect(messages(results.entries)[0]).to.include('but was 1')
      expect(messages(results.entries)[1]).to.include('spy')
    })

    it('raises a failure that nobody awaits as an uncaught error', () => {
      expect(results.unawaited.message).to.include('should be positive, but was -4')
    })
  })
}

describe('Chromium, on the checks for the web', () => {
  let results: any
  before(async () => (results = await inChromium(esbuild(fixture('browser/web.mjs')).bundle)))

  for (const place of ['page', 'frame']) {
    it(`judges the elements of a ${place}, and names the cause`, () => {
      expect(results[place], String(results[place])).to.be.an('array')
      const [hidden, unfocused, invalid] = results[place]
      expect(hidden).to.include('but its ancestor <ul class="shut"> had display: none').and.include('<li>Eggs</li>')
      expect(unfocused).to.match(/but the focus was on [^]*<input id="email"/)
      expect(invalid).to.match(/the validity of <input id="email".* had typeMismatch/)
    })
  }

  it('refuses a style that the browser cannot parse', () => {
    expect(results.unparsable).to.match(/^UsageError: hasStyle was given display: "flexx"/)
  })

  it('reads a response of fetch', () => {
    expect(results.response).to.match(/but had 200\n {2}response: 200 to http:\S+\/page\n {2}body: +….<script>/)
  })
})
