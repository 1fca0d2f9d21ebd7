import type * as t from '@babel/types'
import { expectArity } from './forms/claim'
import { Left, NeverFails } from './forms/code'
import { portFail } from './libraries/assert'
import { portChai } from './libraries/chai'
import { portChaiAssert } from './libraries/chai-assert'
import { type Assertion, findAssertions, type Surroundings } from './libraries/find'
import { isJestChain, jestChecks } from './libraries/jest'
import { portNode } from './libraries/node'
import { isAsync, type Port } from './libraries/port'
import { StoredSnapshots } from './libraries/stored-snapshots'
import { specialScopes, type Wrapper, wrapperFor } from './libraries/usage'
import { Operand } from './operands/operand'
import { type AskCompiler, Shapes } from './operands/shape-of-syntax'
import type { SourceFile } from './syntax/source-file'
import { covers, rangeOf } from './syntax/tree'

export interface Setting extends Surroundings {
  /** Whether `assert` may be ported. In a file that holds no tests it guards the product itself. */
  readonly isTest: boolean
  readonly askCompiler?: AskCompiler
  /** The text of the file's `.snap` file, if there is one. */
  readonly readSnapshots: () => string | undefined
}

/** What becomes of one assertion. The compiler's verdict may change it, up to taking the port back. */
export interface Decision {
  readonly assertion: Assertion
  port?: Port
  wrapper?: Wrapper
  /** The type argument that lets the port compile, and the error that it drew without. */
  widened?: { readonly type: 'unknown' | 'any'; readonly error: string }
  /** The port is written with `must`, since later code relies on its narrowing. */
  narrows?: boolean
  /** Why it is not ported. */
  left?: Left
}

/** The decisions on all assertions of a file. */
export class Plan {
  readonly decisions: readonly Decision[]
  private readonly shapes: Shapes
  private readonly snapshots: StoredSnapshots
  private readonly special: ReturnType<typeof specialScopes>

  constructor(
    readonly file: SourceFile,
    private readonly setting: Setting,
  ) {
    const assertions = findAssertions(file, setting)
    this.shapes = new Shapes(file, setting.askCompiler)
    this.snapshots = new StoredSnapshots(file, assertions, setting.readSnapshots)
    this.special = specialScopes(file)
    this.decisions = assertions.map(assertion => this.decide(assertion))
    for (const decision of this.decisions) if (decision.left) this.leave(decision, decision.left)
  }

  /** Takes a port back. */
  leave(decision: Decision, left: Left): void {
    Object.assign(decision, { port: undefined, widened: undefined, left })
    const siblings = this.snapshots.siblingsOf(decision.assertion)
    for (const other of this.decisions) {
      if (other.port && siblings.includes(other.assertion))
        this.leave(other, new Left('another snapshot of its test stays'))
    }
  }

  private decide(assertion: Assertion): Decision {
    try {
      const [port, returns] = this.port(assertion)
      return { assertion, port, wrapper: wrapperFor(assertion, this.file, returns, isAsync(port)) }
    } catch (error) {
      if (error instanceof Left) return { assertion, left: error }
      throw error
    }
  }

  private operandsOf(call: t.CallExpression): Operand[] {
    if (call.arguments.some(argument => argument.type === 'SpreadElement')) throw new Left('it spreads its arguments')
    return call.arguments.map(argument => new Operand(argument, this.file, this.shapes))
  }

  private port(assertion: Assertion): [Port, returns: 'chain' | 'nothing'] {
    const { start, head, links } = assertion
    if (start.style === 'other') throw new Left(start.reason)
    const args = this.operandsOf(head!)
    if (start.style === 'expect' && start.name === undefined) return this.portExpect(assertion, start.module, args)
    if (links.length > 0 && start.style !== 'expect') throw new Left('its result is used')
    if (start.style === 'expect') {
      if (start.name !== 'fail' && start.name !== 'unreachable')
        throw new Left(`we have no port for expect.${start.name}`)
      return [portFail(args), 'nothing']
    }
    if (!this.setting.isTest) throw new Left('its file does not look like a test: name the file itself to port it')
    const port =
      start.style === 'chai'
        ? portChaiAssert(start.name, args)
        : portNode(start.name, args, start.style === 'node-strict')
    return [port, 'nothing']
  }

  private portExpect(assertion: Assertion, module: string | undefined, args: Operand[]): [Port, 'chain' | 'nothing'] {
    const { node, links } = assertion
    const { dependencies } = this.setting
    const [, reason] = this.special.find(([scope]) => covers(rangeOf(scope), rangeOf(node))) ?? []
    if (reason !== undefined) throw new Left(reason)
    const isStatement = this.file.tree.parentOf(node).type === 'ExpressionStatement'
    if (!isStatement && links.every(link => !link.call) && links.at(-1)?.name.match(/^(to|not)$/) !== null) {
      throw new Left('its result is used')
    }
    if (links.length === 0) throw new NeverFails('it has no matcher')
    expectArity('expect', [1, 2], args)
    const [subject, clue] = args
    const words = links.map(({ name, call }) => ({ name, args: call && this.operandsOf(call) }))
    if (module === 'chai' || !isJestChain(words)) {
      return [portChai(subject, clue, words, dependencies.has('dirty-chai')), 'chain']
    }
    const isVitest = module === 'vitest' || (module === undefined && dependencies.has('vitest'))
    if (module === undefined && isJasmine(dependencies)) throw new Left("Jasmine's matchers are not ported")
    return [
      { subject, clue, checks: jestChecks(subject, words, isVitest, this.snapshots.of(assertion, isVitest)) },
      'nothing',
    ]
  }
}

/** Jasmine's global `expect` has Jest's names, and a stricter `toEqual`. */
const isJasmine = (dependencies: ReadonlySet<string>): boolean =>
  ['jasmine', 'jasmine-core'].some(name => dependencies.has(name))
