const finds = (library, code, count = 1) => ({
  code,
  errors: Array.from({ length: count }, () => ({ messageId: 'otherAssertion', data: { library } })),
})

export default {
  rule: 'no-other-assertions',
  valid: [
    'mustSatisfy(x, it => it.isEqualTo(1))',
    'assert(x); console.assert(x); rule.should.match(x)',
    'function expect() {}\nexpect(x)',
    'expect.extend(matchers); use(expect.any(Number))',
    "import { expect } from './support'\nexpect(x)",
    "import * as chai from 'chai'\nchai.use(plugin); rule.should.match(x)",
    "import { should } from 'chai'\nshould(); use(query.should); list[query.should]",
    "import assert, { AssertionError } from 'node:assert'\nthrow new AssertionError({}) ?? assert.AssertionError()",
    "import { describe, vi } from 'vitest'\ndescribe('x', vi.fn())",
    'assertThat(x).isEqualTo(1); const total = assertThat(y); total.is(Zero)',
  ],

  invalid: [
    finds('chai', "import { expect } from 'chai'\nexpect(x).to.equal(1); expect(x).to.be.true; expect.fail()", 3),
    finds('chai', "import { assert as check } from 'chai'\ncheck(x); check.deepEqual(x, y)", 2),
    finds('chai', "const expect = require('chai').expect\nexpect(x).to.equal(1)"),
    finds('chai', "import chai from 'chai'\nchai.should(); x.should.equal(1)"),
    finds('chai', "import 'chai/register-should.js'\nx.should.be.true"),
    finds('chai', "require('chai/register-should')\nx.should.equal(1)"),
    finds('node:assert', "import assert from 'node:assert'\nassert(x); assert.strict.equal(x, 1)", 2),
    finds('node:assert', "import { ok, strict } from 'assert'\nok(x); strict(x); strict.throws(f)", 3),
    finds('node:assert', "const { equal } = require('node:assert/strict')\nequal(x, 1)"),
    finds('Jest', 'expect(x).toEqual(expect.objectContaining({})); expect.assertions(1)', 2),
    finds('Jest', "import { expect } from '@jest/globals'\nawait expect(p).resolves.toBe(1)"),
    finds('Jest', "import check, { expect } from 'expect'\ncheck(x).toBe(1); expect(x).toBe(1)", 2),
    finds('Vitest', "import { assert, expect } from 'vitest'\nexpect.soft(x).toBe(1); assert.ok(x)", 2),
  ],
}
