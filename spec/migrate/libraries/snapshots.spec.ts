import { expect } from 'chai'
import { bodyOf, migrated, useProjects } from '../support/project'

describe('migrating snapshots', () => {
  const project = useProjects()

  it('carries an inline snapshot over as it is', () => {
    expect(migrated('expect(a).toMatchInlineSnapshot(`\n  [\n    "\\`",\n  ]\n`)').text).to.equal(
      "import { assertThat } from 'must-satisfy'\nimport 'must-satisfy/snapshots'\n\n" +
        'assertThat(a).matchesSnapshot(`\n  [\n    "\\`",\n  ]\n`)',
    )
  })

  it("tells Jest's snapshot of a message from Vitest's of an error", () => {
    expect(bodyOf('expect(a).toThrowErrorMatchingInlineSnapshot(`"b"`)')).to.equal(
      'assertThat(a).throws().message().matchesSnapshot(`"b"`)',
    )
    expect(bodyOf('await expect(a).rejects.toThrowErrorMatchingInlineSnapshot(`[Error: b]`)')).to.equal(
      "await assertThat(a).rejects(Error, error => error.hasFields({ name: 'Error', message: 'b' }))",
    )
  })

  for (const snapshot of [
    '[Function]',
    '{ "a": [Error: b] }',
    'Headers {}',
    'Object {}',
    'raw text',
    '<a\n  id=raw\n/>',
    '{\n  "a": raw,\n}',
  ]) {
    it(`leaves ${snapshot.replaceAll('\n', '')}, which ours would print differently`, () => {
      expect(migrated(`expect(a).toMatchInlineSnapshot(\`${snapshot}\`)`).notes[0].reason).to.include('differently')
    })
  }

  it('leaves those of a project with its own serializer', () => {
    const text = 'expect(a).toMatchInlineSnapshot(`1`)'
    const { command } = project({ 'a.js': text, 'jest.config.js': "module.exports = { snapshotSerializers: ['b'] }" })
    expect(command(['migrate', 'a.js']).stdout).to.include('its own way to print snapshots')
    expect(migrated(`expect.addSnapshotSerializer(b)\n${text}`).ported).to.equal(0)
  })

  const entries = ['exports[`s t 1`] = `"\\`\\${a}\\\\"`;', 'exports[`s t 2`] = `\n[\n  1,\n]\n`;'].join('\n\n')

  function after(body: string, snap = entries) {
    const text = `describe('s', () => {\n  it('t', () => {\n    ${body}\n  })\n})`
    const { command, read } = project({ 'a.test.js': text, '__snapshots__/a.test.js.snap': snap })
    return { printed: command(['migrate', '.']).stdout, text: read('a.test.js') }
  }

  it('moves the entries of a .snap file into the calls, escaped and indented', () => {
    expect(after('expect(a).toMatchSnapshot()\n    expect(b).toMatchSnapshot()').text).to.include(
      'assertThat(a).matchesSnapshot(`"\\`\\${a}\\\\"`)\n    assertThat(b).matchesSnapshot(`\n      [\n        1,\n      ]\n    `)',
    )
  })

  it('counts inline snapshots, as the runners do', () => {
    const { text } = after(
      'expect(a).toMatchInlineSnapshot(`1`); expect(b).toMatchSnapshot()',
      'exports[`s t 2`] = `2`;',
    )
    expect(text).to.include('assertThat(a).matchesSnapshot(`1`); assertThat(b).matchesSnapshot(`2`)')
  })

  const left: [body: string, reason: string, snap?: string][] = [
    ['expect(a).toMatchSnapshot()', 'not those that its calls suggest'],
    ['for (const a of b) expect(a).toMatchSnapshot()', 'known only when the test runs'],
    ['expect(a).toMatchSnapshot(); expect(b).toMatchSnapshot({ c: 1 })', 'another snapshot of its test stays'],
    ["expect(a).toMatchSnapshot('hint')", 'hint'],
    ['expect(a).toMatchInlineSnapshot(`1`); helper()', 'not those that its calls suggest'],
    ['expect(a).toMatchSnapshot()', 'cannot be read', 'exports[`'],
  ]
  for (const [body, reason, snap] of left) {
    it(`leaves ${body}: ${reason}`, () => {
      const { printed, text } = after(body, snap)
      expect(text).to.include(body)
      expect(printed).to.include(reason)
    })
  }
})
