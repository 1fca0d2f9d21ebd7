import type * as t from '@babel/types'
import { testAround } from '../find/tests'
import { code, type Edit, ours } from '../forms/code'
import type { SourceFile } from '../source-file'
import type { Port } from './port'

/** Vitest's `expect.soft`. The body of its test becomes a `group`, in which no failure ends the test. */
export class SoftAssertions {
  private readonly groups = new Map<t.Function, Edit[]>()

  constructor(private readonly file: SourceFile) {}

  soften(port: Port, node: t.Node): Port {
    const test = testAround(node, this.file)
    if (test?.type !== 'ArrowFunctionExpression') return { ...port, remark: 'its failure now ends the test' }
    if (test.body === node) return port
    if (!this.groups.has(test)) {
      const [start, end] = [test.body.start!, test.body.end!]
      this.groups.set(test, [
        { start, end: start, code: code`${ours('group')}(${test.async ? 'async ' : ''}() => ` },
        { start: end, end, code: ')' },
      ])
    }
    return { ...port, edits: [...(port.edits ?? []), ...this.groups.get(test)!] }
  }
}
