import { expect } from 'chai'
import { migrated } from '../support/project'

const IMPORT = "import { assertThat } from 'must-satisfy'\n"
const REQUIRE = "const { assertThat } = require('must-satisfy')\n"
const PORT = 'assertThat(a).isEqualTo(1)'

describe('the imports of a ported file', () => {
  /** In both texts, `#` stands for the assertion. */
  const cases: [name: string, before: string, after: string, call?: string, file?: string][] = [
    [
      'take the place of the old one',
      "import 'a'\nimport { expect } from 'chai'\nimport 'b'\n#",
      `import 'a'\n${IMPORT}import 'b'\n#`,
    ],
    [
      'leave the other names of a list',
      "import { it, expect, vi } from 'vitest'\n#",
      `import { it, vi } from 'vitest'\n${IMPORT}#`,
    ],
    [
      'drop the last name of a list',
      "import {\n  it,\n  expect,\n} from 'vitest'\n#",
      `import {\n  it,\n} from 'vitest'\n${IMPORT}#`,
    ],
    [
      'keep a default import in use',
      "import chai, { expect } from 'chai'\nchai.use(b)\n#",
      `import chai from 'chai'\n${IMPORT}chai.use(b)\n#`,
    ],
    [
      'keep an expect that is still used',
      "import { expect } from 'chai'\nf(expect)\n#",
      `import { expect } from 'chai'\n${IMPORT}f(expect)\n#`,
    ],
    [
      'keep an expect that is exported',
      "import { expect } from 'chai'\nexport { expect }\n#",
      `import { expect } from 'chai'\n${IMPORT}export { expect }\n#`,
    ],
    ['follow a renamed import', "import { expect as want } from 'chai'\n#", `${IMPORT}#`, 'want(a).to.equal(1)'],
    ['follow a namespace and its alias', "import * as chai from 'chai'\nconst { expect } = chai\n#", `${IMPORT}#`],
    ['follow a named method', "import { strictEqual } from 'node:assert'\n#", `${IMPORT}#`, 'strictEqual(a, 1)'],
    [
      'follow an alias of a method',
      "import assert from 'assert'\nconst eq = assert.strictEqual\n#",
      `${IMPORT}#`,
      'eq(a, 1)',
    ],
    ['follow the expect package', "import expect from 'expect'\n#", `${IMPORT}#`, 'expect(a).toBe(1)'],
    ['follow import()', "const { expect } = await import('chai')\n#", `${IMPORT}\n#`],
    [
      'follow import = require',
      "import assert = require('assert')\n#",
      `${IMPORT}#`,
      'assert.strictEqual(a, 1)',
      'a.ts',
    ],
    [
      'use require in CommonJS',
      "'use strict'\nconst expect = require('chai').expect\n#",
      `'use strict'\n${REQUIRE}#`,
      undefined,
      'a.js',
    ],
    [
      'leave other declarators',
      "var b = require('b'), { expect } = require('chai')\n#",
      `var b = require('b')\n${REQUIRE}#`,
      undefined,
      'a.js',
    ],
    [
      'come after a shebang and a pragma',
      '#!/bin/node\n/** @jest-environment jsdom */\n// On a.\n#',
      `#!/bin/node\n/** @jest-environment jsdom */\n${IMPORT}\n// On a.\n#`,
    ],
    [
      'come before the first use',
      "#\nconst b = require('b')",
      `${REQUIRE}\n#\nconst b = require('b')`,
      undefined,
      'a.js',
    ],
    ['keep a comment in the old one', "import { /* why */ expect } from 'chai'\n#", `${IMPORT}/* why */\n#`],
    [
      'join an import of ours',
      "import { must } from 'must-satisfy'\n#",
      "import { must, assertThat } from 'must-satisfy'\n#",
    ],
    [
      'keep the call of should, on which other files may rely',
      "const should = require('chai').should()\n#",
      `require('chai').should()\n${REQUIRE}#`,
      'should.equal(a, 1)',
      'a.js',
    ],
    ['use one that is there', `${IMPORT}#`, `${IMPORT}#`],
  ]
  for (const [name, before, after, call = 'expect(a).to.equal(1)', file] of cases) {
    it(name, () => {
      const filled = (text: string, assertion: string) => text.replace(/#(?!!)/, assertion)
      expect(migrated(filled(before, call), file).text).to.equal(filled(after, PORT))
    })
  }

  it('rename an export whose name the file uses', () => {
    expect(migrated('const Null = f()\nexpect(Null).toBeNull()').text).to.equal(
      "import { assertThat, Null as Null_ } from 'must-satisfy'\n\nconst Null = f()\nassertThat(Null).is(Null_)",
    )
  })

  it('end in a semicolon where the next statement would continue them', () => {
    expect(migrated('(() => {\nexpect(a).toBe(1)\nf()\n})()', 'a.js').text).to.match(/^const .*\);\n/)
  })

  it('add an entry point once, in the style of the file', () => {
    const { text } = migrated('f("a");\nexpect(a).toBeCalled();\nexpect(b).toBeCalled();', 'a.cjs')
    expect(text).to.match(
      /^const \{ assertThat \} = require\("must-satisfy"\);\nrequire\("must-satisfy\/spies"\);\n\nf/,
    )
  })

  it('take the adjectives of an entry point from it', () => {
    const jestDom = "import '@testing-library/jest-dom'\n"
    expect(migrated(`${jestDom}expect(a).toBeVisible()\nexpect(a).toHaveClass('b')`).text).to.equal(
      `${jestDom}${IMPORT}import { Visible } from 'must-satisfy/dom'\nassertThat(a).is(Visible)\nassertThat(a).hasClass('b')`,
    )
  })

  it('drop expect with its last asymmetric matcher, and keep it for one that stays', () => {
    const after = (matcher: string) => migrated(`import { expect } from 'vitest'\nexpect(a).toEqual([${matcher}])`).text
    expect(after('expect.any(Date)')).not.to.include('vitest')
    expect(after('expect.closeTo(1)')).to.include('vitest')
  })
})
