import { expect } from 'chai'
import { runForVerdicts, type Verdicts, withPlugin } from './fixtures/plugin/runners'
import { fixture } from './support/project'
import { type Runner, RUNNERS, withArgs, withFiles } from './support/runners'

/** Mocha has no environments, so a set-up file lends it the globals of a page. */
const PAGE = `const { window } = new (require('jsdom').JSDOM)('', { url: 'http://localhost', pretendToBeVisual: true })
for (const key of Object.getOwnPropertyNames(window)) if (!(key in globalThis)) globalThis[key] = window[key]`

const SET_UPS: Runner[] = [
  withFiles(withArgs(RUNNERS.mocha, '--require=./page.cjs', '--timeout=20000'), { 'page.cjs': PAGE }),
  withArgs(RUNNERS.jsdom, '--testTimeout=20000'),
  withArgs(RUNNERS.vitest, '--environment=jsdom', '--testTimeout=20000'),
]

const PASSING = [
  'a page that comes right',
  'a property that holds',
  'a property of texts that may be empty',
  'an async property that holds',
]

const WRONG_STATUS = /should have the text "2 items", but had "[01] items"/

/** What the report says. A counterexample is the smallest that there is. */
const FAILING = {
  'a page that stays wrong': [WRONG_STATUS, /Ignored nodes/],
  'a check after a wait fails': [/\/milk\/i/, /Tea/],
  'a property that fails': [/Counterexample: \[\[2,10\]\]/, /sorted.* should be less than or equal to 2, but was 10/],
  'an async property that fails': [/Counterexample: \[500\]/, /should be less than 500, but was 500/],
}

/** The other library keeps these failures to itself. Only a group or a plugin can know of them. */
const SWALLOWED = {
  'a wait whose error is caught': [WRONG_STATUS],
  'a property whose result is dropped': [/sorted.* should be /],
}

for (const runner of SET_UPS) {
  for (const hasPlugin of [false, true]) {
    describe(`Testing Library and fast-check under ${runner.family}, with${hasPlugin ? '' : 'out'} the plugin`, () => {
      let verdicts: Verdicts
      before(() => {
        const tests = fixture('other-libraries/tests.mjs')
        verdicts = runForVerdicts(hasPlugin ? withPlugin(runner) : runner, { tests }).verdicts
      })

      function fails(name: string, parts: RegExp[]) {
        it(`fail the test: ${name}`, () => {
          for (const part of [...parts, /tests\.spec\.\w+:\d+/])
            expect(verdicts.get(name), verdicts.get(name)).to.match(part)
        })
      }

      for (const where of ['alone', 'in a group']) {
        for (const name of PASSING.map(each => `${each}, ${where}`)) {
          it(`pass the test: ${name}`, () => expect([verdicts.has(name), verdicts.get(name)]).to.eql([true, undefined]))
        }
        const failing = hasPlugin || where === 'in a group' ? { ...FAILING, ...SWALLOWED } : FAILING
        for (const [name, parts] of Object.entries(failing)) fails(`${name}, ${where}`, parts)
      }

      fails('a group goes on after a wait', [/should equal 2, but was 1[^]*Tea/])
    })
  }
}
