import { inTest, reports, suggestion, ts } from './support'

const check = 'mustSatisfy(p, it => it.resolves())'
const floating = { messageId: 'floating' }

/** In each of these, § marks where `await` goes, and ¶ where `async` goes. */
const written = code => code.replace(/[§¶]/g, '')
const mended = code => code.replace('§', 'await ').replace('¶', 'async ')
const fixes = code => ({ code: written(code), output: mended(code), errors: [floating] })
const suggests = (code, ...suggestions) => ({ code: written(code), errors: [{ ...floating, suggestions }] })
const makesAsync = code => suggests(code, suggestion('makeAsync', mended(code)))
const offersAwait = code => suggests(code, suggestion('addAwait', mended(code)))

export default {
  rule: 'await-async-checks',
  valid: [
    `await ${check}`,
    `test(() => ${check})`,
    `test(() => { return flag ? ${check} : undefined })`,
    `await Promise.all(list.map(p => ${check}))`,
    `const pending = ${check}; await pending`,
    `export const pending = ${check}`,
    `const { then } = ${check}`,
    `void ${check}`,
    `${check}.then(done, done)`,
    `await stream.forEach(p => ${check})`,
    'mustSatisfy(x, it => it.isEqualTo(1))',
    'mustSatisfy(x, block)',
    'mustSatisfy(async () => {}, it => it.isOfType("function"))',
    'mustSatisfy(x, it => { const later = () => it.resolves(); use(later) })',
    'await mustSatisfy(p, async it => { await it.rejects() })',
    'const again = () => mustSatisfy(x, again); again()',
    'must(x); mustSatisfy(x, it => it.each(n => n.isEqualTo(1)))',
    'await mustSatisfy(p, it => it.resolves(async v => { await v.property("next").resolves() }))',
    'stub.resolves(1); expect(p).rejects.toThrow()',
    'mustSatisfy(stub, it => { it.content.resolves(1) })',
    ...ts(`await (${check} as Promise<void>)`),

    'await assertThat(p).resolves(); await assertThat(x).conformsTo(schema)',
    'test("loads", () => assertThat(p).rejects(RangeError))',
    'await assertThat(stream).yields(async list => { await list.first().resolves() })',
    'await assertThat(f).consistently(async n => { await n.resolvesTo(1) }, { advance: async ms => tick(ms) })',
    'assertThat(list).find(n => n > 1, n => n.is(Odd))',
    'list.forEach(n => assertThat(n).isEqualTo(1)); list.map(n => assertThat(n).isEqualTo(1))',
    'list.forEach(async n => { await save(n) })',
    'list.forEach(n => { pending.push(assertThat(n).resolves()) })',
    'list.forEach(async n => { await save(n); run(n) }); list.map(save); list.map()',
    `const pending = list.map(p => ${check}); await Promise.all(pending)`,
    `await Promise.all([${check}, , ${check}])`,
    `const checkAll = () => list.map(p => ${check})`,
    'const pending = [Promise.all(pending)]; test("loops", () => { Promise.all(pending) })',
    `await stream.forEach(async p => { await ${check} })`,
    `async function verify() { await ${check} }\n` + inTest('await verify()'),
    `async function main() { await ${check} }\nmain()`,
    `async function* steps() { await ${check} }\n` + inTest('steps()'),
    'async function poll() { await poll() }\n' + inTest('poll()'),
    `test("loads", done => { (async () => { await ${check}; done() })() })`,
    'test("loads", done => { list.forEach(async n => { assertThat(await n).is(Odd); done() }) })',
    { code: 'assertThat(x).conformsTo(rule)', settings: { 'must-satisfy': { ownMethods: ['conformsTo'] } } },
  ],

  invalid: [
    {
      ...fixes(`test(async () => { §${check} })`),
      errors: [{ ...floating, data: { name: 'mustSatisfy' } }],
    },
    {
      ...fixes('await mustSatisfy(f, async it => { §it.property("load").rejects() })'),
      errors: [{ ...floating, data: { name: 'rejects' } }],
    },
    ...[
      '§mustSatisfy(f, it => { return it.eventually(n => n.isEqualTo(0)) })',
      '§mustSatisfy(x, async it => it.isEqualTo(await load()))',
      '§assertThat(p).resolvesTo(1)',
      '§assertThat(p).not.resolvesTo(1)',
      '§assertThat(p).rejects(RangeError, /id/)',
      '§mustSatisfy(f, it => it.consistently(n => n.isEqualTo(0)))',
      '§group("clue", async () => {})',
      `§group(() => ${check})`,
      'async function block(it) {}\n§mustSatisfy(x, block)',
      `ready && /* why */ §${check}`,
      `for (const p of list) (§${check}, count++)`,
    ].map(body => fixes(`async function test() { ${body} }`)),

    offersAwait(`§${check}`),
    offersAwait(`test(async () => { const unread = §${check} })`),
    suggests(
      `test(() => { ${check} })`,
      suggestion('makeAsync', `test(async () => { await ${check} })`),
      suggestion('addReturn', `test(() => { return ${check} })`),
    ),
    makesAsync(`export ¶function test() { §${check}; end() }`),
    makesAsync('mustSatisfy(p, ¶it => { §it.resolves(); end() })'),
    makesAsync(`async function outer() { on(¶function () { §${check}; end() }) }`),
    makesAsync(`const suite = { ¶test() { §${check}; end() } }`),
    makesAsync(`const suite = { test: ¶() => (§${check}, 1) }`),
    makesAsync(`class Suite { static ¶[(name)]() { §${check}; end() } }`),

    suggests(`class Suite { constructor() { ${check} } }`),
    suggests(`const suite = { get result() { ${check} } }`),
    suggests(`async function outer() { class Suite { static { ${check} } } }`),
    suggests(`function* steps() { ${check} }`),
    suggests('mustSatisfy(x, it => it.each(p => { p.resolves() }))'),
    suggests("import { extend } from 'must-satisfy'\nextend('promise', { settles: it => { it.resolves() } })"),
    ...[
      ['satisfying', 'satisfying(async it => {})'],
      ['each', 'await mustSatisfy(x, it => it.each(async p => { await p.resolves() }))'],
      ['property', 'await mustSatisfy(x, it => it.property("p", p => p.resolves()))'],
    ].map(([name, code]) => ({ code, errors: [{ messageId: 'cannotWait', data: { name } }] })),
    {
      ...suggests(`const { mustSatisfy } = require('must-satisfy')\n${check}`),
      languageOptions: { sourceType: 'commonjs' },
    },
    ...[`list.forEach(p => ${check})`, `list.forEach(async p => { ${check} })`].map(code => ({
      code,
      errors: [{ messageId: 'inForEach' }],
    })),
    ...ts(
      fixes(`async function test() { §${check} as unknown }`),
      makesAsync(`class Suite { @test public ¶run<T>() { §${check}; end() } }`),
      suggests(`function test(): void { ${check} }`),
    ),

    ...[
      '§assertThat(p).resolves()',
      '§assertThat(f).eventually(n => n.is(Zero))',
      '§assertThat(x).conformsTo(schema)',
      '§assertThat(stream).yields(list => list.hasSize(1))',
      'const loaded = assertThat(p); §loaded.rejects()',
      'const block = async it => { await it.resolves() }; §mustSatisfy(p, block)',
      'let block = async it => { await it.resolves() }; §mustSatisfy(p, block)',
      'const block = it => it.resolves(); §mustSatisfy(p, block)',
      '§group(() => Promise.all(list.map(p => assertThat(p).resolves())))',
    ].map(body => fixes(inTest(body))),
    ...[
      `§Promise.all([${check}, ${check}])`,
      `const pending = list.map(p => ${check}); §Promise.all(pending)`,
      `async function verify() { await ${check} }; §verify()`,
      'const verify = async id => { assertThat(await load(id)).isNot(Null) }; §verify(7)',
      `const verify = () => ${check}; §verify()`,
      `§load().then(p => ${check})`,
      '§(async () => { must(await ready()) })()',
    ].map(body => offersAwait(inTest(body))),
    ...reports(
      'inForEach',
      `list.forEach(async p => { await ${check} })`,
      'list.forEach(async id => { assertThat(await load(id)).isNot(Null) })',
      'await [1, 2].forEach(async id => { must(await exists(id)) })',
      `const verify = async p => { await ${check} }\nlist.forEach(verify)`,
      `const verify = async p => { await ${check} }\nlist.forEach(p => verify(p))`,
      `list.every(p => ${check})`,
    ),
    ...reports(
      'floatingList',
      `list.map(p => ${check})`,
      `await list.map(async p => { await ${check} })`,
      'list.flatMap(async id => { assertThat(await load(id)).isNot(Null) })',
      `Array.from(set, p => ${check})`,
      `const pending = list.map(p => ${check}); await pending`,
      `const unread = list.map(p => ${check})`,
      `test("loads", () => list.map(p => ${check}))`,
      `mustSatisfy(x, it => list.map(p => ${check}))`,
      `await [${check}, ${check}]`,
    ),
    ...reports(
      'cannotWait',
      'assertThat(list).each(async p => { await p.resolves() })',
      'assertThat(list).some(async p => { p.is(await load()) })',
      'const block = async it => { await it.resolves() }\nassertThat(list).each(block)',
      'const block = it => it.resolves()\nassertThat(x).property("p", block)',
      'assertThat(x).any([async n => n.is(await load()), n => n.is(Null)])',
    ),
  ],
}
