import { ts } from './support'

const test = callee => `${callee}(f() === null, it => it.is(true))`
const errors = [{ messageId: 'booleanSubject' }]
const library = "require('must-satisfy')"

const fixes = (before, after, callee = 'mustSatisfy', adjective = 'Null') => ({
  code: `${before}\n${test(callee)}`,
  output: `${after}\n${callee}(f(), it => it.is(${adjective}))`,
  errors,
})
const keeps = (code, callee, adjective) => fixes(code, code, callee, adjective)
const onlyReports = before => ({ code: `${before}\n${test('mustSatisfy')}`, errors })
const from = (names, module = 'must-satisfy') => `import { ${names} } from '${module}'`
const settings = { 'must-satisfy': { modules: ['./test/support', '@acme/testing'] } }

// How the exports are followed, and more are imported, is the same for all rules.
export default {
  rule: 'prefer-specific-check',
  valid: [
    ...[
      '// bare',
      '// bare\nfunction mustSatisfy() {}',
      from('mustSatisfy', 'other'),
      from('mustSatisfy', 'must-satisfy/json'),
      from('failuresOf as mustSatisfy'),
      `let { mustSatisfy } = ${library}\nmustSatisfy = other`,
      `const { [key]: mustSatisfy } = ${library}`,
      `const { other: { mustSatisfy } } = ${library}`,
      `const { ...mustSatisfy } = ${library}`,
      `const { mustSatisfy } = load('must-satisfy')`,
      `const { mustSatisfy } = await load('must-satisfy')`,
      `const { mustSatisfy } = import('must-satisfy')`,
      `const require = mock()\nconst { mustSatisfy } = ${library}`,
      `function require() {}\nconst { mustSatisfy } = ${library}`,
      '// bare\nconst { mustSatisfy } = require(name)',
      '// bare\nvar mustSatisfy = other, other = mustSatisfy',
    ].map(before => `${before}\n${test('mustSatisfy')}`),
    `function f(mustSatisfy) { ${test('mustSatisfy')} }`,
    test('other.mustSatisfy'),
    { code: `${from('mustSatisfy', './test/support')}\n${test('mustSatisfy')}`, filename: 'src/a.js', settings },
  ],

  invalid: [
    fixes(from('mustSatisfy'), from('mustSatisfy, Null')),
    fixes(from('mustSatisfy as check'), from('mustSatisfy as check, Null'), 'check'),
    fixes(from('"mustSatisfy" as check'), from('"mustSatisfy" as check, Null'), 'check'),
    fixes(from('\n  mustSatisfy, // why\n'), from('\n  Null,\n  mustSatisfy, // why\n')),
    keeps(from('mustSatisfy, Null as Nil'), 'mustSatisfy', 'Nil'),
    keeps("import * as ms from 'must-satisfy'", 'ms.mustSatisfy', 'ms.Null'),
    keeps("import ms from 'must-satisfy'", 'ms["mustSatisfy"]', 'ms.Null'),
    keeps(`const ms = ${library}`, 'ms.default.mustSatisfy', 'ms.default.Null'),
    keeps("let ms\nbefore(async () => { ms = await import('must-satisfy') })", 'ms.mustSatisfy', 'ms.Null'),
    { code: test("(await import('must-satisfy')).mustSatisfy"), errors },
    fixes(`const { mustSatisfy } = ${library}`, `const { mustSatisfy, Null } = ${library}`),
    fixes(
      `var mustSatisfy = ${library}.mustSatisfy`,
      `var mustSatisfy = ${library}.mustSatisfy, Null = ${library}.Null`,
    ),
    fixes(
      `${from('mustSatisfy')}\nconst check = mustSatisfy`,
      `${from('mustSatisfy, Null')}\nconst check = mustSatisfy`,
      'check',
    ),
    ...['createRequire', 'module.createRequire'].map(maker =>
      keeps(`const require = ${maker}(import.meta.url), ms = ${library}`, 'ms.mustSatisfy', 'ms.Null'),
    ),

    fixes(
      `${from('mustSatisfy')}\nclass Null {}`,
      `${from('mustSatisfy, Null as Null_')}\nclass Null {}`,
      'mustSatisfy',
      'Null_',
    ),
    fixes(
      `const { mustSatisfy } = ${library}\nuse(Null, Null_)`,
      `const { mustSatisfy, Null: Null_2 } = ${library}\nuse(Null, Null_)`,
      'mustSatisfy',
      'Null_2',
    ),
    {
      code: `${from('mustSatisfy, Null')}\nuse(Null => ${test('mustSatisfy')})`,
      output: `${from('mustSatisfy, Null as Null_, Null')}\nuse(Null => mustSatisfy(f(), it => it.is(Null_)))`,
      errors,
    },
    onlyReports(`let mustSatisfy\n;({ mustSatisfy } = ${library})`),
    onlyReports(`let mustSatisfy\nmustSatisfy = ${library}.mustSatisfy`),

    ...['./support', '../test/support/index.js', '@acme/testing'].map(module => ({
      ...fixes(from('mustSatisfy', module), from('mustSatisfy, Null', module)),
      filename: 'test/a.js',
      settings,
    })),
    ...ts(
      keeps(`import ms = ${library}`, 'ms.mustSatisfy', 'ms.Null'),
      fixes(from('mustSatisfy, type Null'), from('mustSatisfy, Null as Null_, type Null'), 'mustSatisfy', 'Null_'),
      keeps(`const ms = ${library};`, '(ms as Api).mustSatisfy', '(ms as Api).Null'),
      onlyReports(`const { mustSatisfy }: Api = ${library}`),
    ),
  ],
}
