import { suggestion, ts } from './support'

const header = "import { assertThat, mustSatisfy, Null, Nullish, Undefined, Truthy, Falsy } from 'must-satisfy'\n"
const errors = [{ messageId: 'booleanSubject' }]

const fixesCode = (code, output) => ({ code: header + code, output: header + output, errors })
const suggestsCode = (code, messageId, ...outputs) => ({
  code: header + code,
  errors: [{ ...errors[0], suggestions: outputs.map(output => suggestion(messageId, header + output)) }],
})
const assertion = (subject, check = 'is(true)') => `mustSatisfy(${subject}, it => it.${check})`
const fixes = (test, check, before = '') => fixesCode(before + assertion(test), before + assertion('a', check))
const suggests = (test, ...checks) =>
  suggestsCode(assertion(test), 'useOtherCheck', ...checks.map(check => assertion('a', check)))
const suggestsAfter = (before, test, check) =>
  suggestsCode(before + assertion(test), 'useOtherCheck', before + assertion('a', check))

export default {
  rule: 'prefer-specific-check',
  valid: [
    ...['a', '!a', 'a && b', 'a + b', '"k" in a', 'isValid(a)', 'a.includes(b, 2)', 'a.includes(...b)'].map(subject =>
      assertion(subject),
    ),
    assertion('a < "b"'),
    assertion('`${a}` < b'),
    assertion('typeof window === "undefined"'),
    'let a\n' + assertion('typeof a === "strnig"'),
    `class A extends B { m() { ${assertion('super.includes(1)')} } }`,
    ...[
      'isEqualTo(expected)',
      'is(true).is(true)',
      'describedAs("n").is(true)',
      'is(true, b)',
      'isOn(true)',
      'not',
    ].map(check => assertion('a === 1', check)),
    'mustSatisfy(a === 1, block)',
    'mustSatisfy(a === 1, it => it)',
    'mustSatisfy(a === 1, it => { return })',
    'mustSatisfy(a === 1, it => { if (b) it.is(true) })',
    'mustSatisfy(a === 1, it => { log(); it.is(true) })',
    'mustSatisfy(b, outer => { mustSatisfy(a === 1, it => outer.is(true)) })',
    'must(a === 1)',
    ...ts('declare const feature: unknown\n' + assertion('typeof feature === "function"')),

    ...['new Bag()', '{ includes: () => true }'].map(
      value => `const bag = ${value}\n` + assertion('bag.includes("k")'),
    ),
    'const a = new Size()\n' + assertion('a > 1'),
    'assertThat(a).is(true); assertThat(a === 1); assertThat().is(true)',
    'assertThat(a === 1).isEqualTo(expected)',
    'use(assertThat(a === 1).is(true))',
    'const same = assertThat(a === 1); same.is(true); use(same)',
  ],

  invalid: [
    {
      ...fixes('a === null', 'is(Null)'),
      errors: [{ message: 'A failure here can only show true or false. Check the value itself, with is(Null).' }],
    },
    fixes('null === a', 'is(Null)'),
    fixes('a === undefined', 'is(Undefined)'),
    fixes('a === void 0', 'is(Undefined)'),
    fixes('a == null', 'is(Nullish)'),
    fixes('!(a !== null)', 'is(Null)'),
    suggests('a !== null', 'isNot(Null)'),
    suggests('a != null', 'isNot(Nullish)'),
    suggests('a !== undefined', 'isNot(Undefined)'),

    ...['0', '-1', '2n', '"text"', '`text`', 'false'].map(value => fixes(`a === ${value}`, `isEqualTo(${value})`)),
    fixes('a !== 1', 'isNotEqualTo(1)', 'const a = await b\n'),
    fixes('a != null', 'isNot(Nullish)', 'const a = await b\n'),
    suggests('a !== 0', 'isNotEqualTo(0)'),
    suggests('a == 1', 'isEqualTo(1)'),
    suggests('a === b', 'isSameAs(b)', 'isEqualTo(b)'),
    suggests('a !== /b/', 'isNotSameAs(/b/)', 'isNotEqualTo(/b/)'),

    suggests('a > 1', 'isGreaterThan(1)'),
    suggests('1 > a', 'isLessThan(1)'),
    suggests('a >= b', 'isGreaterThanOrEqualTo(b)'),
    suggests('!(a <= b)', 'not.isLessThanOrEqualTo(b)'),
    suggests('a < new Date(0)', 'isBefore(new Date(0))'),
    suggests('!(a <= new Date(0))', 'isAfter(new Date(0))'),
    fixes('a > 1', 'isGreaterThan(1)', 'const a = b * 2\n'),
    suggestsCode(
      `mustSatisfy(b, outer => outer.none(() => ${assertion('Number(a) > 1')}))`,
      'useOtherCheck',
      `mustSatisfy(b, outer => outer.none(() => ${assertion('Number(a)', 'isGreaterThan(1)')}))`,
    ),
    fixes('a < limit', 'isLessThan(limit)', 'const a = Math.abs(b), limit = 5\n'),
    ...['let a = 1', 'const a = b * c', 'const a = b + 1', 'const a = size()'].map(before =>
      suggestsAfter(`${before}\n`, 'a > 1', 'isGreaterThan(1)'),
    ),

    fixes('a instanceof User', 'isOfType(User)', 'class User {}\n'),
    fixes('!(a instanceof User)', 'isNotOfType(User)', "import { User } from './user'\nconst a = await b\n"),
    fixes('a instanceof User', 'isOfType(User)', 'const User = class {}\n'),
    suggestsAfter('class User {}\n', '!(a instanceof User)', 'isNotOfType(User)'),
    suggests('a instanceof String', 'isOfType(String)'),
    suggests('a instanceof types[0]', 'isOfType(types[0])'),
    fixes('typeof a === "string"', 'isOfType("string")', 'let a\n'),
    fixes('"number" != typeof a', 'isNotOfType("number")', 'const a = []\n'),
    fixes('typeof a === "undefined"', 'is(Undefined)', 'let a\n'),
    suggestsAfter('let a\n', 'typeof a === "object"', 'isOfType("object")'),

    fixes('a.includes(1)', 'contains(1)', 'const a = [1, 2]\n'),
    fixes('!a.includes("b")', 'doesntContain("b")', 'const a = String(b)\n'),
    suggests('a?.includes(b)'),
    {
      code: header + assertion('bag.includes("k")'),
      errors: [
        {
          message:
            'A failure here can only show true or false. If the value is a list or text, check it with contains("k"); ' +
            'otherwise give the whole condition to must(…).',
        },
      ],
    },
    suggestsAfter('const a = b.join()\n', 'a.includes("c")', 'contains("c")'),
    suggests('[1, 2].includes(a)', 'isOneOf([1, 2])'),
    suggests('![1, 2].includes(a)', 'not.isOneOf([1, 2])'),
    suggestsAfter('const a = [b]\n', 'a.includes(b)', 'contains(b)'),
    suggestsAfter('const a = "b"\n', 'a.includes("")', 'contains("")'),

    ...['is(false)', 'isNot(true)', 'isEqualTo(false)', 'not.isSameAs(true)', 'isNotEqualTo(true)'].map(check =>
      fixesCode(assertion('a !== null', check), assertion('a', 'is(Null)')),
    ),
    fixesCode(assertion('a === null', 'isNot(false)'), assertion('a', 'is(Null)')),
    suggestsCode(assertion('a === 1', 'is(Truthy)'), 'useCheck', assertion('a', 'isEqualTo(1)')),
    suggestsCode(assertion('a !== 1', 'is(Falsy)'), 'useCheck', assertion('a', 'isEqualTo(1)')),

    fixesCode(assertion('(b, a) === 1'), assertion('(b, a)', 'isEqualTo(1)')),
    fixesCode(assertion('await a === "$& \\n"'), assertion('await a', 'isEqualTo("$& \\n")')),
    fixesCode(
      'mustSatisfy(a === 1, function (v) { return v.is(true); })',
      'mustSatisfy(a, function (v) { return v.isEqualTo(1); })',
    ),
    fixesCode(
      '  mustSatisfy(f(/* 1 */) /* 2 */ === // 3\r\n 1, it => { return it // 4\r\n.is(true) })',
      '  mustSatisfy(f(/* 1 */) /* 2 */ // 3\r\n  , it => { return it.isEqualTo(1) // 4\r\n  })',
    ),
    suggestsCode(
      assertion('a > it.content'),
      'useOtherCheck',
      'mustSatisfy(a, subject => subject.isGreaterThan(it.content))',
    ),
    suggests('a > await b'),
    suggests('a > this.b', 'isGreaterThan(this.b)'),
    suggestsCode('mustSatisfy(a > this.b, function (it) { it.is(true) })', 'useOtherCheck'),
    suggestsCode(`function* f() { ${assertion('a > (yield)')} }`, 'useOtherCheck'),

    ...ts(
      fixesCode(assertion('(a! as any) === 1'), assertion('a! as any', 'isEqualTo(1)')),
      fixes('a === null', 'is(Null)', 'let a\n'),
      fixesCode(`let a\n${assertion('a.b === null')}\na`, 'let a\nmustSatisfy(a.b, it => { it.is(Null) })\na'),
      fixesCode(
        'mustSatisfy(this.a === null, it => { return it.is(true); })',
        'mustSatisfy(this.a, it => { it.is(Null); })',
      ),
      fixesCode('mustSatisfy(a === null, it => (it.is(true)))', 'mustSatisfy(a, it => (void it.is(Null)))'),
      fixesCode(assertion('f() === null'), assertion('f()', 'is(Null)')),
      suggestsCode(
        'mustSatisfy<boolean>(a === 1, (it: Context<boolean>): unknown => it.is(true))',
        'useCheck',
        'mustSatisfy(a, (it) => it.isEqualTo(1))',
      ),
      suggestsCode(
        `// @ts-expect-error\n${assertion('a === 1')}`,
        'useCheck',
        `// @ts-expect-error\n${assertion('a', 'isEqualTo(1)')}`,
      ),
    ),

    fixesCode('assertThat(a === null).is(true)', 'assertThat(a).is(Null)'),
    fixesCode('assertThat(a !== 1, "clue")\n  .not.isEqualTo(true)', 'assertThat(a, "clue")\n  .isEqualTo(1)'),
    suggestsCode(
      'assertThat(a.length > await b).is(true)',
      'useOtherCheck',
      'assertThat(a.length).isGreaterThan(await b)',
    ),
    suggestsCode('const same = assertThat(a === 1); same.is(true)', 'useCheck'),
    suggestsCode('assertThat(a === 1).is(/* why */ true)', 'useCheck'),
    suggestsCode('assertThat(a === 1)["is"](true)', 'useCheck'),
    ...ts(
      suggestsAfter('let a: string[]\n', 'a.includes("b")', 'contains("b")'),
      suggestsAfter('let a: Date\n', 'a < b', 'isBefore(b)'),
      suggestsCode('assertThat<boolean>(a === 1).is(true)', 'useCheck', 'assertThat(a).isEqualTo(1)'),
    ),
  ],
}
