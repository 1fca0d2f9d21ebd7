import { rewrite } from '../../../lib/migrate/edit/rewrite'
import { type Shape, UNKNOWN } from '../../../lib/migrate/operands/shape'
import { Plan } from '../../../lib/migrate/plan'
import { SourceFile } from '../../../lib/migrate/syntax/source-file'
import type { Library } from './forms'

const IMPORTS: Record<Library, string> = {
  chai: "import { expect } from 'chai'",
  'chai assert': "import { assert } from 'chai'",
  Jest: "import { expect } from '@jest/globals'",
  Vitest: "import { expect } from 'vitest'",
  'node:assert': "import assert from 'node:assert'",
}

/** Ports one statement, whose variables have these shapes. It gives the new statement, or why there is none. */
export function portOf(library: Library, source: string, shapes: Record<string, Shape> = {}) {
  const plan = new Plan(new SourceFile('/one.spec.mjs', `${IMPORTS[library]}\n${source}`), {
    dependencies: new Set(),
    follow: origin => origin,
    isTest: true,
    askCompiler: node => (node.type === 'Identifier' && shapes[node.name]) || UNKNOWN,
    readSnapshots: () => undefined,
  })
  const [{ left }] = plan.decisions
  return { left, ported: left ? undefined : rewrite(plan, true).text.replace(/^import .*\n/gm, '') }
}
