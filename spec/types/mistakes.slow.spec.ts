import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'chai'
import { compile } from '../support/compilers'
import { install, scratchFolder } from '../support/installed'

const SETTING = `import { assertThat, type Context, excluding, IgnoringOrder, mustSatisfy, Positive } from 'must-satisfy'
enum Status { Placed, Paid }
interface Order { id: string; total: number; status: Status; state: 'draft' | 'sent'; tags: string[] }
declare const order: Order
declare const loading: Promise<number>
declare const unchecked: unknown
const hasId = (it: Context<{ id: string }>) => it.property('id').hasLength(4)
const hasSku = (it: Context<{ sku: string }>) => it.property('sku').hasLength(4)
`

/** A typical mistake, and what the first lines of the compiler's first error have to say about it. */
const MISTAKES: Record<string, [code: string, says: RegExp]> = {
  'a value for an adjective': [
    'mustSatisfy(order.status, it => it.is(Status.Paid))',
    /'Status' is not assignable to .*Adjective/,
  ],
  'an adjective for another type': [
    'mustSatisfy(order.id, it => it.is(Positive))',
    /Adjective<.*not assignable to .*'Adjective<string>'/,
  ],
  'a predicate for an adjective': [
    'assertThat(order).isNot(() => true)',
    /'\(\) => \w+' is not assignable to .*'Adjective<Order>'/,
  ],
  'a misspelt key and then is': ["mustSatisfy(order, it => it.property('totl').is(Positive))", /"totl"/],
  'a misspelt key with a block': [
    "mustSatisfy(order, it => it.property('totl', total => total.isEqualTo(1)))",
    /"totl"/,
  ],
  'a misspelt check': ['assertThat(order.total).isGreaterThen(1)', /Did you mean 'isGreaterThan'/],
  'a check for another type': [
    "mustSatisfy(order.total, it => it.startsWith('1'))",
    /'startsWith' does not exist on .*<number/,
  ],
  'an expected value of another type': [
    "assertThat(order.total).isEqualTo('1')",
    /'string' is not assignable to .*number/,
  ],
  'a misspelt member of a union': ["assertThat(order.state).isEqualTo('snet')", /'"snet"' is not assignable/],
  'a literal that lacks a field': ["assertThat({ id: 1, name: 'a' }).isEqualTo({ id: 1 })", /'name' is missing/],
  'a misspelt field': ['assertThat(order).hasFields({ totl: 1 })', /'totl' does not exist/],
  'a field of another type': [
    'assertThat(order).hasFields({ tags: [1] })',
    /^Type 'number' is not assignable to .*string/,
  ],
  'a misspelt excluded path': ["assertThat(order).isEqualTo(order, excluding('totl'))", /no such path.*"totl"/],
  'one element for a collection': [
    "assertThat(order.tags).containsAllOf('gift')",
    /'string' is not assignable to .*Collection/,
  ],
  'a tag for another check': [
    "assertThat(order.id).startsWith('A', IgnoringOrder)",
    /Tag<"equality">.*Tag<[^>]*"case"/,
  ],
  'a subject that was not awaited': [
    'assertThat(loading).isCloseTo(1, 0)',
    /'isCloseTo' does not exist on .*<Promise<number>/,
  ],
  'a subject that was not narrowed': ['assertThat(unchecked).hasLength(1)', /'hasLength' does not exist on .*<unknown/],
  'a number for the type of an error': ['assertThat(() => 1).throws(42)', /'42'|'number'/],
  'a negated step': ["assertThat(order).not.property('id')", /'property' does not exist on type 'Negated/],
  'a helper for another type': [
    'mustSatisfy(order, it => hasSku(it))',
    /'Context<Order, Root>' is not assignable to .*'Context<\{ sku: string; \}>'/,
  ],
  'such a helper as a block': [
    'assertThat([order]).each(hasSku)',
    /Context<\{ sku: string; \}>.*not assignable to .*'Block<Order>'/,
  ],
}

/** No mistake: the subject has all that the helper needs. */
const WIDER_HELPER = 'mustSatisfy(order, it => hasId(it))\nmustSatisfy(order, hasId)\nassertThat([order]).each(hasId)'

const MAX_LENGTH = 600

describe("the compiler's error on a typical mistake", () => {
  const errors = new Map<string, string[]>()
  const fileOf = (name: string) => `${name.replaceAll(' ', '-')}.ts`

  before(async function () {
    this.timeout(120_000)
    const folder = scratchFolder()
    const project = join(folder, 'project')
    mkdirSync(project)
    install(project)
    for (const [name, [code]] of Object.entries(MISTAKES)) writeFileSync(join(project, fileOf(name)), SETTING + code)
    writeFileSync(join(project, 'wider-helper.ts'), SETTING + WIDER_HELPER)
    const compilerOptions = { strict: true, module: 'nodenext', lib: ['es2022'], types: [], skipLibCheck: true }
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
    const output = await compile('typescript', ['--noEmit'], project)
    rmSync(folder, { recursive: true })
    for (const error of output.trim().split(/\n(?! )/)) {
      const [, file, message] = /^(.*?)\(\d+,\d+\): error TS\d+: (.*)$/s.exec(error)!
      errors.set(file, [...(errors.get(file) ?? []), message])
    }
  })

  it('is none for a helper whose type has fewer fields', () => {
    expect(errors.get('wider-helper.ts')).to.equal(undefined)
  })

  for (const [name, [, says]] of Object.entries(MISTAKES)) {
    it(`names ${name}, and is short`, () => {
      const found = errors.get(fileOf(name)) ?? []
      expect(found[0]?.split('\n').slice(0, 3).join(' ')).to.match(says)
      for (const message of found) expect(message).to.have.lengthOf.at.most(MAX_LENGTH)
    })
  }
})
