import { importing, inTest, reports, suggestion, ts } from './support'

const typeCheck = 'mustSatisfy(e, it => it.isOfType(SyntaxError))'
const throwsType = 'mustSatisfy(() => parse(), it => it.throws(SyntaxError))'
const withAnything = code => importing('Anything, must, mustSatisfy', code)

const rewrites = (code, output?, messageId = 'passesSilently') => ({
  code,
  errors: [{ messageId, suggestions: output ? [suggestion('useMethod', output)] : [] }],
})
const catching = (body, check, parameter = 'e') =>
  rewrites(
    withAnything(`try { parse() } catch (${parameter}) { ${body} }`),
    withAnything(`mustSatisfy(() => parse(), ${check})`),
  )
const keepsBody = (body, declaration = 'e', parameter = 'e') =>
  catching(body, `it => it.throws(Anything, thrown => { const ${declaration} = thrown.content; ${body} })`, parameter)
const forced = (failure, before = '') =>
  rewrites(
    importing('must, mustSatisfy', `${before}try { parse()\n${failure} } catch (e) { ${typeCheck} }`),
    importing('must, mustSatisfy', before + throwsType),
    'catchesOwnFailure',
  )

export default {
  rule: 'no-try-catch-assertion',
  valid: [
    'try { parse() } finally { close() }',
    ...['parse(); fail(); close()', 'const a = parse(); assertThat(a).is(Null)'].map(
      body => `try { ${body} } catch (e) { ${typeCheck} }`,
    ),
    `try { parse(); must(ok) } catch (e) { ${typeCheck} }`,
    `try { parse(); job.fail() } catch (e) { ${typeCheck} }`,
    `const fail = () => {}\ntry { parse(); fail() } catch (e) { ${typeCheck} }`,
    `mustSatisfy(x, it => { try { it.isValid() } catch (e) { ${typeCheck} } })`,
    ...[
      '',
      `${typeCheck}; throw e`,
      'mustSatisfy(log, it => it.contains(e))',
      'must(retries > 0)',
      'must()',
      'expect(e).toBe(1)',
    ].map(body => `try { parse() } catch (e) { ${body} }`),
    'try { parse() } catch { must(x) }',

    inTest(`expect.assertions(1); try { parse() } catch (e) { ${typeCheck} }`),
    inTest(`let threw; try { parse() } catch (e) { threw = true; ${typeCheck} } must(threw)`),
    inTest(`try { parse() } catch (e) { ${typeCheck}; return } throw new Error("no error")`),
    inTest(`try { const a = parse() } catch (e) { ${typeCheck} } assertThat(log).hasSize(1)`),
    `test("fails", done => { load().catch(e => { ${typeCheck}; done() }) })`,
    `await load().then(() => { throw new Error("no error") }, e => ${typeCheck})`,
    `await load().then(() => assert.fail()).catch(e => ${typeCheck})`,
    `await load().then(user => assertThat(user).is(Null), e => ${typeCheck})`,
    `await assertThat(load().catch(e => { ${typeCheck}; return 1 })).resolves()`,
    'await load().catch(report); await load().catch(); await load().then(user => must(user.id > 0))',
    'await load().catch(() => must(x))',
  ],

  invalid: [
    rewrites(`try { parse() } catch (e) { ${typeCheck} }`, throwsType),
    rewrites(`try { new Parser(); } catch (e) { ${typeCheck}; }`, throwsType.replace('parse', 'new Parser') + ';'),
    rewrites(`try { parse() } catch (e) { ${typeCheck} }\n[a] = b`, `${throwsType};\n[a] = b`),
    rewrites(`try { parse() } catch (e) { ${typeCheck} } end()`, `${throwsType}; end()`),
    rewrites(`{ try { parse() } catch (e) { ${typeCheck} } }`, `{ ${throwsType} }`),
    rewrites(
      `try { await load(1) } catch (e) { ${typeCheck} }\nend()`,
      'await mustSatisfy(async () => load(1), it => it.rejects(SyntaxError))\nend()',
    ),
    rewrites(
      `try { parse(await read()) } catch (e) { ${typeCheck} }`,
      'await mustSatisfy(async () => parse(await read()), it => it.rejects(SyntaxError))',
    ),

    forced('throw new Error("no error")'),
    forced('must(false)'),
    forced('fail("no error")'),
    forced('expect.fail()', "import { expect } from 'chai'\n"),
    forced('assert.fail()', "import assert from 'node:assert'\n"),
    forced('assert(false)', "import assert from 'node:assert'\n"),
    rewrites(
      `mustSatisfy(x, outer => { try { parse(); outer.fail("no") } catch (e) { ${typeCheck} } })`,
      `mustSatisfy(x, outer => { ${throwsType}; })`,
      'catchesOwnFailure',
    ),

    catching(
      'mustSatisfy(e, it => it.isOfType(SyntaxError).hasMessage("bad"))',
      'call => call.throws(SyntaxError, it => it.hasMessage("bad"))',
    ),
    catching('mustSatisfy(e, v => v.isEqualTo("bad"))', 'it => it.throws(Anything, v => v.isEqualTo("bad"))'),
    catching('mustSatisfy(e, v => v.isOfType("string"))', 'it => it.throws(Anything, v => v.isOfType("string"))'),
    keepsBody('mustSatisfy(e.code, c => c.isEqualTo(1))'),
    keepsBody('mustSatisfy(e, v => v.isSameAs(e.self))'),
    keepsBody('mustSatisfy(e, isBad)'),
    keepsBody('must(e.line > 1); must(e.column > 1)'),
    rewrites(
      importing('must', 'try {\n  parse();\n} catch (e) {\n  // why\n  must(e.line > 1);\n}'),
      importing(
        'must, mustSatisfy, Anything',
        'mustSatisfy(() => parse(), it => it.throws(Anything, thrown => {\n' +
          '  const e = thrown.content;\n  // why\n  must(e.line > 1);\n}));',
      ),
    ),
    rewrites(
      `  try { // one\n parse(/* two */) } /* three */ catch (e) { ${typeCheck} // four\n }`,
      `  // one\n  /* three */\n  // four\n  ${throwsType.replace('parse()', 'parse(/* two */)')}`,
    ),

    rewrites(`function* f() { try { parse(yield) } catch (e) { ${typeCheck} } }`),
    rewrites('try { parse() } catch (e) { must(e === await last()) }'),
    rewrites("let must\n;({ must } = require('must-satisfy'))\ntry { parse() } catch (e) { must(e.line > 1) }"),
    ...ts(
      keepsBody('mustSatisfy(e, v => v.hasMessage("bad"))', 'e: any', 'e: any'),
      keepsBody('mustSatisfy(e as Error, v => v.hasMessage("bad"))'),
      keepsBody('must(e.line > 1)', 'e: any'),
    ),

    rewrites(
      'try { parse() } catch (e) { assertThat(e).isOfType(SyntaxError) }',
      'assertThat(() => parse()).throws(SyntaxError)',
    ),
    rewrites(
      'try { parse() } catch (e) { assertThat(e).isOfType(SyntaxError).hasMessage("bad") }',
      'assertThat(() => parse()).throws(SyntaxError).hasMessage("bad")',
    ),
    rewrites(
      'try { await load() } catch (e) { assertThat(e).isOfType(RangeError).hasMessage("bad") }',
      'await assertThat(async () => load()).rejects(RangeError, error => error.hasMessage("bad"))',
    ),
    ...['assertThat(e.code).isEqualTo(1)', 'assertThat(e, "clue").isOfType(Error)'].map(body =>
      rewrites(
        importing('assertThat', `try { parse() } catch (e) { ${body} }`),
        importing(
          'assertThat, Anything',
          `assertThat(() => parse()).throws(Anything, thrown => { const e = thrown.content; ${body} })`,
        ),
      ),
    ),
    rewrites(
      'try { parse(); assertThat(true).is(false) } catch (e) { assertThat(e).isOfType(Error) }',
      'assertThat(() => parse()).throws(Error);',
      'catchesOwnFailure',
    ),

    ...reports(
      'passesSilently',
      `try { parse() } catch (e) { ${typeCheck} } finally { close() }`,
      ...['const a = parse()', 'const a = await load(); use(a)', 'open(); parse()', 'parse(); count++', 'a.b'].map(
        body => inTest(`try { ${body} } catch (e) { ${typeCheck} }`),
      ),
      ...[`log(e); ${typeCheck}`, `if (e) ${typeCheck}`, 'const error = assertThat(e); error.hasMessage("bad")'].map(
        body => `try { parse() } catch (e) { ${body} }`,
      ),
      'try { parse() } catch ({ code }) { must(code === 1) }',
      'try { parse() } catch (e) { const error = e; assertThat(error.code).isEqualTo(1) }',
      `await load().catch(e => ${typeCheck})`,
      'test("fails", () => load().catch(e => { assertThat(e.code).isEqualTo(1) }))',
      `await load().then(() => {}, function (e) { ${typeCheck} })`,
    ),
  ],
}
