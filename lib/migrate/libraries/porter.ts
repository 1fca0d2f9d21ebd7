import type * as t from '@babel/types'
import { dottedName } from '../../syntax'
import type { Assertion, Surroundings } from '../find/assertions'
import { Counters, isTest, testAround } from '../find/tests'
import { usageOf } from '../find/usage'
import { expectArity, type Form } from '../forms/claim'
import { NeverFails, NoPort } from '../forms/code'
import { expectNoOpaque } from '../forms/equality'
import { Operand } from '../operands/operand'
import { StaticType, UNKNOWN, withGaps } from '../operands/static-type'
import { type AskCompiler, WrittenTypes } from '../operands/written-types'
import type { SetUp } from '../project/set-up'
import type { SourceFile } from '../source-file'
import { portFail } from './assert'
import { portChai, type Word } from './chai'
import { portChaiAssert } from './chai-assert'
import { customForm, OwnMatchers } from './custom-matchers'
import { type Dialect, isJestChain, jestChecks, polling } from './jest'
import { DOM_FORMS, OTHER_DOM_MATCHERS, usesJestDom } from './jest-dom'
import { JEST_FORMS } from './jest-forms'
import { portNode } from './node'
import type { Port } from './port'
import { SoftAssertions } from './soft'
import type { StoredSnapshots } from './stored-snapshots'

export interface Setting extends Surroundings {
  /** Whether `assert` may be ported. In a file that holds no tests it guards the product itself. */
  readonly isTest: boolean
  readonly setUp: SetUp
  /** The major version of a package. */
  readonly versionOf: (name: string) => number
  readonly askCompiler?: AskCompiler
  /** The text of the file's `.snap` file, if there is one. */
  readonly readSnapshots: () => string | undefined
}

/** Jasmine's global `expect` has Jest's names, and a stricter `toEqual`. */
const JASMINE = ['jasmine', 'jasmine-core']

const OVERWRITING_PLUGIN = /^chai-(almost|bignumber|bn|dom|enzyme|immutable|jquery)$|hardhat-chai-matchers$/
const EQUALITY_TESTERS = /\baddEqualityTesters\(/
const SERIALIZERS = /\b(addSnapshotSerializer|snapshotSerializers|snapshotFormat)\b/
const FAKE_TIMERS = /\buseFakeTimers\(/
const HOISTED = /^(jest|vi)\.(mock|hoisted)$/

/** Hands each assertion of a file to the forms of its library. */
export class Porter {
  private types: WrittenTypes
  private readonly counters: Counters
  private readonly ownMatchers: OwnMatchers
  private readonly soft: SoftAssertions
  private readonly changesExpect: boolean
  private readonly chaiPlugin: string | undefined
  private readonly hasJestDom: boolean

  constructor(
    private readonly file: SourceFile,
    private readonly setting: Setting,
    private readonly snapshots: StoredSnapshots,
  ) {
    const dependencies = [...setting.dependencies]
    this.types = new WrittenTypes(file, setting.askCompiler)
    this.counters = new Counters(file)
    this.ownMatchers = new OwnMatchers(file)
    this.soft = new SoftAssertions(file)
    this.changesExpect =
      setting.setUp.shows(EQUALITY_TESTERS) || this.ownMatchers.names.some(name => JEST_FORMS.has(name))
    this.chaiPlugin = dependencies.find(name => OVERWRITING_PLUGIN.test(name))
    this.hasJestDom = usesJestDom(dependencies, file.modules)
  }

  /** Throws `NoPort` if there is no port. */
  port(assertion: Assertion): Port {
    const { tree } = this.file
    const hoisted = tree.above(assertion.node, node => 'callee' in node && HOISTED.test(dottedName(node.callee)))
    if ('callee' in hoisted) throw new NoPort(`${dottedName(hoisted.callee)} runs before the imports`)
    const port = this.portByStyle(assertion)
    expectNoOpaque(port.checks)
    const isCounted = this.expectSameCount(assertion)
    const tautology = port.checks.find(check => check.tautology)?.tautology
    if (tautology && !isCounted) throw new NeverFails(tautology)
    return port
  }

  /** The port if any part of a value may be `undefined`, whatever the compiler says. */
  portWithGaps(assertion: Assertion): Port | undefined {
    const { types } = this
    this.types = new WrittenTypes(this.file, node => withGaps(this.setting.askCompiler!(node)))
    try {
      return this.port(assertion)
    } catch (error) {
      if (error instanceof NoPort) return undefined
      throw error
    } finally {
      this.types = types
    }
  }

  private portByStyle(assertion: Assertion): Port {
    const { start, head, links } = assertion
    switch (start.style) {
      case 'unknown':
        throw new NoPort(start.reason)
      case 'foreign':
        throw new NoPort(start.module)
      case 'should': {
        const subject = this.operandFor(withoutParentheses(links[0].member.object))
        return { subject, ...this.portChai(subject, undefined, this.wordsOf(assertion)) }
      }
      case 'expect':
        if (start.name === 'fail' || start.name === 'unreachable') return portFail(this.operandsOf(head!))
        if (start.name === 'element') throw new NoPort('we have no port for expect.element')
        return this.portExpect(assertion, start)
    }
    if (links.length > 0) throw new NoPort('its result is used')
    if (!this.setting.isTest) throw new NoPort('its file does not look like a test: name the file itself to port it')
    const args = this.operandsOf(head!)
    if (start.style !== 'chai') return portNode(start.name, args, start.style === 'node-strict')
    this.expectPlainChai()
    return portChaiAssert(start.name, args)
  }

  /** With a plugin, each port counts as one assertion of the test that runs it. Tells whether the original does. */
  private expectSameCount({ node, start }: Assertion): boolean {
    const owner = 'context' in start ? start.context?.declaration : undefined
    const isBorrowed = owner !== undefined && isTest(owner, this.file) && owner !== testAround(node, this.file)
    const counter = this.counters.at(node) ?? (isBorrowed ? this.counters.at(owner) : undefined)
    if (counter === undefined) return false
    if (isBorrowed) throw new NoPort('it counts for an outer test, and its port would count for the subtest')
    const isPlan = counter === 't.plan'
    const isCounted = isPlan ? owner !== undefined : start.style === 'expect' && start.module !== 'chai'
    if (!isCounted && counter !== 'expect.hasAssertions') {
      throw new NoPort(`${counter} does not count it, but would count its port`)
    }
    const runner = isPlan ? 'node:test' : this.setting.runner === 'Vitest' ? 'Vitest' : 'Jest'
    if (isCounted && !this.setting.setUp.allows(runner)) {
      throw new NoPort(`${counter} counts it, and counts a port only with the plugin`)
    }
    return isCounted
  }

  private expectPlainChai(): void {
    if (this.chaiPlugin) throw new NoPort(`${this.chaiPlugin} changes what chai's own assertions mean`)
  }

  private operandFor(node: t.Node): Operand {
    return new Operand(node, this.file, this.types)
  }

  private operandsOf(call: t.CallExpression): Operand[] {
    if (call.arguments.some(argument => argument.type === 'SpreadElement')) throw new NoPort('it spreads its arguments')
    return call.arguments.map(argument => this.operandFor(argument))
  }

  private wordsOf({ links }: Assertion): Word[] {
    return links.map(({ name, call }) => ({ name, args: call && this.operandsOf(call) }))
  }

  private portExpect(assertion: Assertion, { module, name }: { module?: string; name?: string }): Port {
    const { node, head, links, helper, callers } = assertion
    if (this.changesExpect && module !== 'chai') throw new NoPort('the project changes how expect compares')
    const args = this.operandsOf(helper?.head ?? head!)
    expectArity('expect', [1, 2], args)
    const [subject, second] = args
    if (callers === 'continue it') return { subject, clue: second, checks: [] }
    if (links.every(link => link.name === 'to' || link.name === 'not')) {
      const usage = usageOf(node, this.file)
      if (usage === 'dropped' || usage === 'awaited') throw new NeverFails('it has no matcher')
      throw new NoPort('its result is used')
    }
    if (helper) {
      const rest = this.portChain(assertion, module, new StaticType(subject.kinds, subject.parts), undefined)
      if (rest.clue) throw new NoPort('its message has no place after a helper')
      return { subject: this.operandFor(head!), ...rest }
    }
    if (name === 'poll') {
      if (this.setting.setUp.shows(FAKE_TIMERS)) throw new NoPort('it may advance fake timers')
      const { result = UNKNOWN } = subject.details
      const rest = this.portChain(assertion, module, result.mayBe('promise') ? UNKNOWN : result, undefined)
      return { ...rest, subject, checks: polling(rest.checks, second), returnsChain: false }
    }
    const port = { subject, ...this.portChain(assertion, module, subject, second) }
    return name === 'soft' ? this.soft.soften(port, node) : port
  }

  private portChai(subject: StaticType, clue: Operand | undefined, words: readonly Word[]): Omit<Port, 'subject'> {
    this.expectPlainChai()
    return { ...portChai(subject, clue, words, this.setting.dependencies.has('dirty-chai')), returnsChain: true }
  }

  private portChain(
    assertion: Assertion,
    module: string | undefined,
    subject: StaticType,
    clue: Operand | undefined,
  ): Omit<Port, 'subject'> {
    const { dependencies, runner } = this.setting
    const words = this.wordsOf(assertion)
    const isVitest = module === 'vitest' || (module === undefined && runner === 'Vitest')
    if (module === 'chai' || !isJestChain(words)) {
      if (isVitest && words.some(({ name }) => /^called(Once)?With$/.test(name))) {
        throw new NoPort("Vitest's calledWith allows no further arguments, and sinon-chai's does")
      }
      return this.portChai(subject, clue, words)
    }
    if (module === undefined && JASMINE.some(name => dependencies.has(name))) {
      throw new NoPort("Jasmine's matchers are not ported")
    }
    const checks = jestChecks(subject, words, this.dialectFor(assertion, isVitest))
    return { clue, checks, edits: this.setUpFor(words.at(-1)!.name) }
  }

  private dialectFor(assertion: Assertion, isVitest: boolean): Dialect {
    const { setUp, versionOf } = this.setting
    return {
      isVitest,
      version: Math.min(...(isVitest ? ['vitest'] : ['jest', 'expect']).map(versionOf)),
      added: name => this.domForm(name) ?? (JEST_FORMS.has(name) ? undefined : customForm(name)),
      stored: () => {
        if (setUp.shows(SERIALIZERS)) throw new NoPort('the project has its own way to print snapshots')
        return this.snapshots.entryFor(assertion, isVitest)
      },
    }
  }

  private domForm(name: string): Form | undefined {
    return this.hasJestDom && !this.ownMatchers.names.includes(name) ? DOM_FORMS.get(name) : undefined
  }

  /** Sees to it that a custom matcher is a check of ours. */
  private setUpFor(name: string): Port['edits'] {
    const { setUp } = this.setting
    if (JEST_FORMS.has(name) || this.domForm(name) || !customForm(name)) return []
    const edit = this.file.modules.has('must-satisfy/matchers') ? undefined : this.ownMatchers.editFor(name)
    if (edit) return [edit]
    if (setUp.allows(this.hasJestDom && OTHER_DOM_MATCHERS.test(name) ? 'jest-dom' : 'custom matchers')) return []
    throw new NoPort(`${name} is a custom matcher, and needs fromMatchers in the set-up`)
  }
}

function withoutParentheses(node: t.Node): t.Node {
  const isPlain = node.type === 'ParenthesizedExpression' && node.expression.type !== 'SequenceExpression'
  return isPlain ? withoutParentheses(node.expression) : node
}
