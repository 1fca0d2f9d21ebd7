import { Operand } from '../operands/operand'
import { holding, PRIMITIVES, UNKNOWN } from '../operands/shape'
import { type Claim, expectPositive } from './claim'
import { block, call, type Check, check, type Code, code, joined, Left, negatedIf, ours, when } from './code'
import { comparison, type Depth, needsPedantic, WITH_CLASSES } from './equality'

export const spyCheck = (method: string, ...args: Code[]): Check => ({ method, args, entryPoint: 'must-satisfy/spies' })

export const called = ({ negated }: Claim): Check[] => [negatedIf(negated, spyCheck('wasCalled'))]

export const calledTimes = ({ negated }: Claim, times: Code): Check[] => [
  negatedIf(negated, spyCheck('wasCalled', call('exactly', times))),
]

export function calledBefore(claim: Claim, other: Operand): Check[] {
  expectPositive(claim)
  return [spyCheck('wasCalledBefore', other)]
}

const listOf = (args: readonly Operand[], { translate = arg => arg }: Depth): Code =>
  code`[${joined(args.map(translate))}]`

/** The subject is a call with these arguments and no more. */
export const hasArguments = (args: readonly Operand[], depth: Depth): Check =>
  comparison(UNKNOWN, holding('array', args), listOf(args, depth), depth)

function expectPrimitives(claim: Claim, args: readonly Operand[]): void {
  if (!args.every(arg => arg.is(...PRIMITIVES))) expectPositive(claim)
}

export function calledWithExactly(claim: Claim, args: readonly Operand[], depth: Depth): Check[] {
  expectPrimitives(claim, args)
  if (claim.negated) return [negatedIf(true, spyCheck('wasCalledWith', listOf(args, depth)))]
  const equality = hasArguments(args, depth)
  // `wasCalledWith` compares as `isEqualTo` does, so classes would count.
  if (equality.method === 'isEqualTo') return [spyCheck('wasCalledWith', ...equality.args)]
  return [spyCheck('calls'), check('some', block('call', [equality]))]
}

/** sinon's `calledWith`, after whose arguments a call may have more. */
export function calledWithFirst(claim: Claim, args: readonly Operand[]): Check[] {
  if (args.length === 0) return called(claim)
  expectPrimitives(claim, args)
  const isPedantic = !claim.negated && needsPedantic(UNKNOWN, holding('array', args), WITH_CLASSES)
  const start = check('startsWith', listOf(args, WITH_CLASSES), ...when(isPedantic, ours('Pedantic')))
  return [spyCheck('calls'), check(claim.negated ? 'none' : 'some', block('call', [start]))]
}

/** sinon-chai also takes a single call as its subject. */
export function expectWholeSpy({ subject }: Claim): void {
  if (subject instanceof Operand && /\.(\w+Call|getCall\(.*\)|getCalls\(\)\[.*\])$/s.test(subject.text)) {
    throw new Left('its subject is one call of a spy')
  }
}
