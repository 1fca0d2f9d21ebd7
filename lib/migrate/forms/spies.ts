import { Operand } from '../operands/operand'
import { holding, type StaticType, UNKNOWN } from '../operands/static-type'
import { type Claim, expectPositive } from './claim'
import { block, type Check, check, type Code, code, joined, negatedIf, NoPort } from './code'
import { comparison, type Equality, tagsFor, translated, WITH_CLASSES } from './equality'

export const spyCheck = (method: string, ...args: Code[]): Check => ({ method, args, entryPoint: 'must-satisfy/spies' })

export const called = ({ negated }: Claim): Check[] => [negatedIf(negated, spyCheck('wasCalled'))]

export const calledTimes = ({ negated }: Claim, times: Code): Check[] => [
  negatedIf(negated, spyCheck('wasCalled', times)),
]

export function calledBefore(claim: Claim, other: Operand): Check[] {
  expectPositive(claim)
  return [spyCheck('wasCalledBefore', other)]
}

const argumentsOf = ({ subject }: Claim): StaticType => subject.details.args ?? UNKNOWN

/** The list of expected arguments, and the tags to compare it by. */
const expectedCall = (claim: Claim, args: readonly Operand[], equality: Equality): Code[] => [
  code`[${joined(args.map(arg => translated(arg, equality)))}]`,
  ...tagsFor(argumentsOf(claim), holding('array', args), args, equality),
]

/** One call of the spy had these arguments and no more. */
export const hasArguments = (claim: Claim, args: readonly Operand[], equality: Equality): Check =>
  check(comparison(holding('array', args), equality), ...expectedCall(claim, args, equality))

export function calledWithExactly(claim: Claim, args: readonly Operand[], equality: Equality): Check[] {
  // `wasCalledWith` counts classes, so it does not serve where the types show an instance for a plain object.
  if (!equality.classes && argumentsOf(claim).holds('instance') && holding('array', args).holds('record')) {
    return [
      spyCheck('calls'),
      check(claim.negated ? 'none' : 'some', block('call', [hasArguments(claim, args, equality)])),
    ]
  }
  return [negatedIf(claim.negated, spyCheck('wasCalledWith', ...expectedCall(claim, args, equality)))]
}

/** sinon's `calledWith`, after whose arguments a call may have more. */
export function calledWithFirst(claim: Claim, args: readonly Operand[]): Check[] {
  if (args.length === 0) return called(claim)
  const start = check('startsWith', ...expectedCall(claim, args, WITH_CLASSES))
  return [spyCheck('calls'), check(claim.negated ? 'none' : 'some', block('call', [start]))]
}

/** sinon-chai also takes a single call as its subject. */
export function expectWholeSpy({ subject }: Claim): void {
  if (subject instanceof Operand && /\.(\w+Call|getCall\(.*\)|getCalls\(\)\[.*\])$/s.test(subject.text)) {
    throw new NoPort('its subject is one call of a spy')
  }
}
