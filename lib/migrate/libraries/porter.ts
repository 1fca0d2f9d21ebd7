import type * as t from '@babel/types'
import { expectArity } from '../forms/claim'
import { Left, NeverFails } from '../forms/code'
import { Operand } from '../operands/operand'
import { Shape } from '../operands/shape'
import { type AskCompiler, Shapes } from '../operands/shape-of-syntax'
import type { SourceFile } from '../syntax/source-file'
import { covers, rangeOf } from '../syntax/tree'
import { portFail } from './assert'
import { portChai } from './chai'
import { portChaiAssert } from './chai-assert'
import type { Assertion, Surroundings } from './find'
import { isJestChain, jestChecks } from './jest'
import { portNode } from './node'
import type { Port } from './port'
import type { StoredSnapshots } from './stored-snapshots'
import { specialScopes, usageOf } from './usage'

export interface Setting extends Surroundings {
  /** Whether `assert` may be ported. In a file that holds no tests it guards the product itself. */
  readonly isTest: boolean
  readonly askCompiler?: AskCompiler
  /** The text of the file's `.snap` file, if there is one. */
  readonly readSnapshots: () => string | undefined
}

/** Jasmine's global `expect` has Jest's names, and a stricter `toEqual`. */
const JASMINE = ['jasmine', 'jasmine-core']

const OVERWRITING_PLUGIN = /^chai-(almost|bignumber|bn|dom|enzyme|immutable|jquery)$|hardhat-chai-matchers$/

/** Hands each assertion of a file to the forms of its library. */
export class Porter {
  private readonly shapes: Shapes
  private readonly special: ReturnType<typeof specialScopes>

  constructor(
    private readonly file: SourceFile,
    private readonly setting: Setting,
    private readonly snapshots: StoredSnapshots,
  ) {
    this.shapes = new Shapes(file, setting.askCompiler)
    this.special = specialScopes(file)
  }

  /** Throws `Left` if there is no port. */
  port(assertion: Assertion): Port {
    const { start, head, links } = assertion
    if (start.style === 'other') throw new Left(start.reason)
    if (start.style === 'expect') {
      if (start.name === undefined) return this.portExpect(assertion, start.module)
      if (start.name === 'fail' || start.name === 'unreachable') return portFail(this.operandsOf(head!))
      throw new Left(`we have no port for expect.${start.name}`)
    }
    if (links.length > 0) throw new Left('its result is used')
    if (!this.setting.isTest) throw new Left('its file does not look like a test: name the file itself to port it')
    const args = this.operandsOf(head!)
    if (start.style !== 'chai') return portNode(start.name, args, start.style === 'node-strict')
    this.expectPlainChai()
    return portChaiAssert(start.name, args)
  }

  private expectPlainChai(): void {
    const plugin = [...this.setting.dependencies].find(name => OVERWRITING_PLUGIN.test(name))
    if (plugin) throw new Left(`${plugin} changes what chai's own assertions mean`)
  }

  private operandsOf(call: t.CallExpression): Operand[] {
    if (call.arguments.some(argument => argument.type === 'SpreadElement')) throw new Left('it spreads its arguments')
    return call.arguments.map(argument => new Operand(argument, this.file, this.shapes))
  }

  private portExpect(assertion: Assertion, module: string | undefined): Port {
    const { node, head, links, helper, callers } = assertion
    const [, reason] = this.special.find(([scope]) => covers(rangeOf(scope), rangeOf(node))) ?? []
    if (reason !== undefined) throw new Left(reason)
    const args = this.operandsOf(helper?.head ?? head!)
    expectArity('expect', [1, 2], args)
    const [subject, clue] = args
    if (callers === 'continue it') return { subject, clue, checks: [] }
    if (links.every(({ name }) => name === 'to' || name === 'not')) {
      const usage = usageOf(node, this.file)
      if (usage === 'dropped' || usage === 'awaited') throw new NeverFails('it has no matcher')
      throw new Left('its result is used')
    }
    if (helper === undefined) return { subject, ...this.portChain(assertion, module, subject, clue) }
    const rest = this.portChain(assertion, module, new Shape(subject.kinds, subject.contents), undefined)
    if (rest.clue) throw new Left('its message has no place after a helper')
    return { subject: new Operand(head!, this.file, this.shapes), ...rest }
  }

  private portChain(
    assertion: Assertion,
    module: string | undefined,
    subject: Shape,
    clue: Operand | undefined,
  ): Omit<Port, 'subject'> {
    const { dependencies } = this.setting
    const words = assertion.links.map(({ name, call }) => ({ name, args: call && this.operandsOf(call) }))
    const isVitest = module === 'vitest' || (module === undefined && dependencies.has('vitest'))
    if (module === 'chai' || !isJestChain(words)) {
      this.expectPlainChai()
      if (isVitest && words.some(({ name }) => /^called(Once)?With$/.test(name))) {
        throw new Left("Vitest's calledWith allows no further arguments, and sinon-chai's does")
      }
      return { ...portChai(subject, clue, words, dependencies.has('dirty-chai')), returnsChain: true }
    }
    if (module === undefined && JASMINE.some(name => dependencies.has(name))) {
      throw new Left("Jasmine's matchers are not ported")
    }
    return { clue, checks: jestChecks(subject, words, isVitest, this.snapshots.of(assertion, isVitest)) }
  }
}
