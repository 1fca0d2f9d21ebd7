import { rewrite } from '../../../lib/migrate/edit/rewrite'
import { type StaticType, UNKNOWN } from '../../../lib/migrate/operands/static-type'
import { Plan } from '../../../lib/migrate/plan'
import { SetUp } from '../../../lib/migrate/project/set-up'
import { SourceFile } from '../../../lib/migrate/source-file'
import type { Library } from './forms'

const IMPORTS: Record<Library, string> = {
  chai: "import { expect } from 'chai'",
  'chai assert': "import { assert } from 'chai'",
  Jest: "import { expect } from '@jest/globals'",
  'jest-dom': "import { expect } from '@jest/globals'",
  Vitest: "import { expect } from 'vitest'",
  'node:assert': "import assert from 'node:assert'",
}

/** Ports one statement, whose variables have these types. It gives the new statement, or why there is none. */
export function portOf(library: Library, source: string, types: Record<string, StaticType> = {}) {
  const plan = new Plan(new SourceFile('/one.spec.mjs', `${IMPORTS[library]}\n${source}`), {
    dependencies: new Set(['@testing-library/jest-dom']),
    runner: undefined,
    setUp: new SetUp([], false),
    versionOf: () => Infinity,
    follow: origin => origin,
    isTest: true,
    askCompiler: node => (node.type === 'Identifier' && types[node.name]) || UNKNOWN,
    readSnapshots: () => undefined,
  })
  const [{ left }] = plan.decisions
  return { left, ported: left ? undefined : rewrite(plan, true).text.replace(/^import .*\n/gm, '') }
}
