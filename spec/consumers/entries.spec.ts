import { expect } from 'chai'
import { fixture, project } from './support/project'
import { run } from './support/run'
import { type Runner, RUNNERS, runSpecs, withArgs, withFiles } from './support/runners'
import { nodes, tool } from './support/tools'

describe('must-satisfy/json, /spies and /de', () => {
  const SPIES: [Runner, string, string][] = [
    [RUNNERS.jest, '', 'jest.fn()'],
    [RUNNERS.jsdom, '', 'jest.fn()'],
    [RUNNERS.jestEsm, "import { jest } from '@jest/globals'", 'jest.fn()'],
    [RUNNERS.vitest, "import { vi } from 'vitest'", 'vi.fn()'],
    [RUNNERS.node, "import { mock } from 'node:test'", 'mock.fn()'],
  ]

  for (const [runner, imports, makeSpy] of SPIES) {
    it(`add their checks under ${runner.name}`, () => {
      const source = [
        "import { test } from 'node:test'",
        "import { configure, mustSatisfy, Positive } from 'must-satisfy'",
        "import { german } from 'must-satisfy/de'",
        "import 'must-satisfy/json'",
        "import 'must-satisfy/spies'",
        imports,
        `const send = ${makeSpy}, reply = '{"ids":[4]}'`,
        'send({ id: 4 })',
        "test('spy holds', () => mustSatisfy(send, it => it.wasCalledWith([{ id: Positive }])))",
        "test('json holds', () => mustSatisfy(reply, it => it.asJson().atPath('$.ids').isEqualTo([4])))",
        "test('spy fails', () => mustSatisfy(send, it => it.wasCalledWith([{ id: 5 }])))",
        "test('json fails', () => mustSatisfy(reply, it => it.asJson().atPath('$.ids[0]').isEqualTo(5)))",
        "test('de fails', () => { configure({ phrases: german }); mustSatisfy(reply, it => it.enthaelt('name')) })",
      ]
      const { passed, failed, output } = runSpecs(runner, { entries: source.join('\n') })
      expect({ passed, failed }, output).to.deep.equal({ passed: 2, failed: 3 })
      expect(output).to.include('send should').and.include('ids[0]').and.include('reply sollte')
      for (const line of [11, 12, 13]) expect(output).to.include(`entries.spec.${runner.extension}:${line}:`)
    })
  }
})

describe('must-satisfy/register and /vite', () => {
  const hook = ['--require', 'must-satisfy/register']
  const config = "import diagrams from 'must-satisfy/vite'\nexport default { plugins: [diagrams()] }"
  const drawing = [
    withArgs(RUNNERS.tsNode, ...hook),
    withArgs(RUNNERS.mocha, ...hook),
    withArgs(RUNNERS.parallel, ...hook),
    withArgs(RUNNERS.node, '--import', 'must-satisfy/register'),
    withFiles(RUNNERS.vitest, { 'vitest.config.mjs': config }),
  ]

  for (const node of nodes) {
    for (const runner of drawing) {
      it(`draw diagrams under ${runner.name} on Node ${node.major}`, () => {
        const { failed, output } = runSpecs(runner, { diagram: fixture('entries/diagram.mjs') }, node)
        expect(failed, output).to.equal(2)
        expect(output).to.match(/^ *cart\.lines\[0\] \* 2 > limit\n *\|[ |]+\n.* 14 +\| 20$/m)
        expect(output).to.match(/^ *c\.lines\.length === limit\n *\|[ |]+\n.* 2 +\| +20$/m)
        expect(output)
          .to.match(/diagram\.spec\.\w+:8:\d/)
          .and.to.match(/diagram\.spec\.\w+:12:30\b/)
      })
    }
  }
})

describe('must-satisfy/eslint', () => {
  const CONFIGS = {
    'eslint.config.mjs': "import lint from 'must-satisfy/eslint'\nexport default [lint.configs.recommended]",
    'eslint.config.cjs': "module.exports = [require('must-satisfy/eslint').configs.recommended]",
  }
  const spec = `import { mustSatisfy } from 'must-satisfy'
    mustSatisfy(1, it => it.isEqualTo(1))
    mustSatisfy(() => 1, it => { it.doesntThrow })
    mustSatisfy(Promise.resolve(1), it => it.resolves(n => n.isEqualTo(1)))`

  for (const eslint of ['eslint', 'eslint-9']) {
    for (const [name, config] of Object.entries(CONFIGS)) {
      it(`finds what checks nothing, under ${eslint} with ${name}`, () => {
        const folder = project({ [name]: config, 'idle.mjs': spec })
        const { status, output } = run(folder, process.execPath, [tool(`${eslint}/bin/eslint.js`), 'idle.mjs'])
        const found = [...output.matchAll(/^ +(\d+):.* (\S+)$/gm)].map(([, line, rule]) => `${line} ${rule}`)
        expect(found, output).to.deep.equal(['3 must-satisfy/no-missing-check', '4 must-satisfy/await-async-checks'])
        expect(status).to.equal(1)
      })
    }
  }
})
