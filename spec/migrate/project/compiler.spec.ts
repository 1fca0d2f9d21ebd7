import { expect } from 'chai'
import { join } from 'node:path'
import { useProjects } from '../support/project'

const root = join(__dirname, '../../..')

const GLOBALS = `
declare function expect(value: unknown): any
declare module 'node:assert' {
  const assert: Assert
  interface Assert {
    (value: unknown, message?: string): asserts value
    fail(message: string): never
    doesNotThrow(block: () => void, type: unknown): void
    strictEqual<T>(actual: unknown, expected: T): asserts actual is T
  }
  export default assert
}`

describe("migrating with the project's TypeScript", function () {
  this.timeout(120_000)
  const project = useProjects()

  function migrated(files: Record<string, string>, options: object = {}) {
    const compilerOptions = {
      strict: true,
      lib: ['es2022'],
      types: [],
      module: 'nodenext',
      skipLibCheck: true,
      ...options,
    }
    const { command, read } = project(
      { 'tsconfig.json': JSON.stringify({ compilerOptions }), 'globals.d.ts': GLOBALS, ...files },
      { 'node_modules/typescript': join(root, 'node_modules/typescript'), 'node_modules/must-satisfy': root },
    )
    return { printed: command(['migrate', ...Object.keys(files)]).stdout, read }
  }

  it('chooses the form that the types allow', () => {
    const rows: [type: string, call: string, port: string][] = [
      ['string', 'toHaveLength(1)', 'hasLength(1)'],
      ['readonly [number, number]', 'toHaveLength(1)', 'hasLength(1)'],
      ['{ length: number }', 'toHaveLength(1)', 'hasLength(1)'],
      ["string & { brand: 'id' }", "toMatch('a')", "contains('a')"],
      ['object[]', 'toContain(x[0])', 'contains(x[0], ByIdentity)'],
      ['Set<string>', 'to.have.lengthOf(1)', 'hasSize(1)'],
      ['Map<string, string>', "to.include('a')", "values().contains('a')"],
      ['Date', 'to.be.above(x)', 'isAfter(x)'],
      ['number', 'to.equal(+x)', 'isEqualTo(+x)'],
      ['1 | 2', 'to.equal(x * 1 > 0 ? 1 : 2)', 'isEqualTo(x * 1 > 0 ? 1 : 2)'],
      ['bigint | undefined', 'toBeGreaterThan(1n)', 'isGreaterThan(1n)'],
      ['symbol | boolean | null', 'not.toBeNull()', 'isNot(Null)'],
      ['string | null | undefined', 'not.toBeNull()', 'isNotEqualTo(null)'],
      ['Tree', 'to.eql({ ...x })', 'isEquivalentTo({ ...x })'],
      ['Tree', 'not.toStrictEqual({ ...x })', 'isNotEqualTo({ ...x })'],
      ['Record<string, number>', 'to.eql({ a: 0 })', 'isEquivalentTo({ a: 0 })'],
      ['Hidden', 'to.eql({ ...x })', 'isEquivalentTo({ ...x })'],
      ['Error', 'to.eql(x)', 'isEquivalentTo(x)'],
      ['Tree', 'toEqual({ ...x })', 'isEquivalentTo({ ...x })'],
      ['{ a?: number }', 'toEqual({ a: 1 })', 'isEquivalentTo({ a: 1 }, IgnoringUndefined)'],
      ['() => void', 'toThrow(Messages.Gone)', 'throws(Error, containing(Messages.Gone))'],
    ]
    const declarations =
      'interface Tree { name: string; children: Tree[]; visit(): void }\nenum Messages { Gone = "gone" }\nclass Hidden { #a = 1; b = "" }\n'
    const text = rows.map(([type, call], index) => `export function f${index}(x: ${type}) { expect(x).${call} }`)
    const { read, printed } = migrated({ 'a.ts': declarations + text.join('\n') })
    expect(read('a.ts').match(/(?<=assertThat(<\w+>)?\(x\)\.).*(?= \}$)/gm), printed).to.eql(
      rows.map(([, , port]) => port),
    )
  })

  it('leaves the comparison of an iterable that is made of closures', () => {
    const { read, printed } = migrated({
      'a.ts': 'declare function bag(): Set<number> & { index: number }\nexpect(bag()).toEqual(bag())',
    })
    expect(read('a.ts')).not.to.include('assertThat')
    expect(printed).to.include('by its elements')
  })

  it('widens a subject whose type does not fit, or leaves the assertion, and says why', () => {
    const { read, printed } = migrated({
      'a.ts': [
        'declare const count: number, caught: unknown, wrong: boolean',
        "expect(count).toBe('1')",
        "expect(caught).toHaveProperty('code', 7)",
        'expect(count).toBeInstanceOf(wrong)',
        'export const old: string = count',
        'expect(count).toBe(1)',
      ].join('\n'),
    })
    expect(read('a.ts').split('\n').slice(3)).to.eql([
      "assertThat<unknown>(count).isEqualTo('1')",
      "assertThat<any>(caught).property('code').isEqualTo(7)",
      'expect(count).toBeInstanceOf(wrong)',
      'export const old: string = count',
      'assertThat(count).isEqualTo(1)',
    ])
    expect(printed)
      .to.match(/a\.ts:4: TS\d+: /)
      .and.match(/a\.ts:6: its port does not compile \(TS\d+/)
    expect(printed).to.include('Ported with a wider type: 2').and.not.include('New compile errors')
  })

  it('does not believe the types of a subject that it widens', () => {
    const { read } = migrated({
      'a.ts':
        'declare const values: { name: string }\nexpect(values).toEqual({})\nexpect([values]).not.toContainEqual({ id: 1 })',
    })
    expect(read('a.ts')).to.include('([values]).doesntContain({ id: 1 }, IgnoringUndefined)')
    expect(read('a.ts')).to.include('assertThat<unknown>(values).isEquivalentTo({}, IgnoringUndefined)')
  })

  it('keeps the narrowing that later code relies on', () => {
    const { read, printed } = migrated({
      'a.ts': [
        "import assert from 'node:assert'",
        'export function f(a?: string, b?: Date, c?: unknown, d?: string) {',
        'assert(a !== undefined)',
        'assert(b)',
        'assert.strictEqual(c, 1)',
        'assert(d)',
        'expect(a.length).toBe(1)',
        'b.getTime()',
        'return c + 1',
        '}',
      ].join('\n'),
    })
    expect(read('a.ts').split('\n').slice(3, 8)).to.eql([
      'must(a !== undefined)',
      'must(!!b)',
      'assert.strictEqual(c, 1)',
      'assertThat(d).is(Truthy)',
      'assertThat(a.length).isEqualTo(1)',
    ])
    expect(printed).to.include('later code relies on the type that it narrows').and.not.include('New compile errors')
  })

  it('leaves a fail whose type never is needed, and an assertion that a directive expects an error in', () => {
    const text = [
      "import assert from 'node:assert'",
      "export function f(): number { assert.fail('a') }",
      '// @ts-expect-error',
      'assert(f(), 1)',
    ].join('\n')
    const { read, printed } = migrated({ 'a.ts': text })
    expect(read('a.ts'), printed).to.equal(text)
    expect(printed).to.include('Left: 2')
  })

  it('lists a new error that it cannot mend', () => {
    const text =
      "import assert from 'node:assert'\nclass Refusal extends Error {}\nassert.doesNotThrow(() => {}, Refusal)"
    expect(migrated({ 'a.ts': text }, { noUnusedLocals: true }).printed).to.match(
      /New compile errors:\n {2}a\.ts:2: TS6196/,
    )
  })

  it('checks JavaScript where the project does', () => {
    const { read, printed } = migrated({ 'a.js': "expect(Math.random()).toBe('1')" }, { allowJs: true, checkJs: true })
    expect(read('a.js')).to.equal("expect(Math.random()).toBe('1')")
    expect(printed).to.include('its port does not compile')
  })

  it('ports nothing for a compiler that cannot read our types', () => {
    const real = JSON.stringify(join(root, 'node_modules/typescript'))
    const { command, read } = project({
      'node_modules/typescript/index.js': `module.exports = { ...require(${real}), version: '4.9.5' }`,
      'tsconfig.json': '{}',
      'a.ts': 'expect(a).toBe(1)',
    })
    expect(command(['migrate', 'a.ts']).stdout).to.include('our types need TypeScript 5.4, and the project has 4.9.5')
    expect(read('a.ts')).to.equal('expect(a).toBe(1)')
  })

  it('says when it could not compile, and then keeps every plain narrowing', () => {
    const { command, read } = project({ 'tsconfig.json': '{}', 'a.ts': "import assert from 'assert'\nassert(a > 1)" })
    expect(command(['migrate', 'a.ts']).stdout).to.include('Some TypeScript files were not compiled')
    expect(read('a.ts')).to.equal("import { must } from 'must-satisfy'\nmust(a > 1)")
  })
})
