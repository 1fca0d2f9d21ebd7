import { byName, type Claim, expectPositive, form, type Form } from '../forms/claim'
import type { Check } from '../forms/code'
import { WITH_CLASSES } from '../forms/equality'
import { called, calledBefore, calledTimes, calledWithExactly, calledWithFirst } from '../forms/spies'
import type { Operand } from '../operands/operand'

const withExactly = (claim: Claim, ...args: Operand[]): Check[] => calledWithExactly(claim, args, WITH_CLASSES)
const withFirst = (claim: Claim, ...args: Operand[]): Check[] => calledWithFirst(claim, args)

const once = (port: Form['port']): Form =>
  form([0, Infinity], (claim, ...args) => {
    expectPositive(claim)
    return [...calledTimes(claim, '1'), ...port(claim, ...args)]
  })

export const SINON_PROPERTIES = byName<(claim: Claim) => Check[]>({
  called,
  calledOnce: claim => calledTimes(claim, '1'),
  calledTwice: claim => calledTimes(claim, '2'),
  calledThrice: claim => calledTimes(claim, '3'),
})

export const SINON_METHODS = byName<Form>({
  callCount: form(1, calledTimes),
  calledWith: form([0, Infinity], withFirst),
  calledWithExactly: form([0, Infinity], withExactly),
  calledOnceWith: once(withFirst),
  calledOnceWithExactly: once(withExactly),
  calledBefore: form(1, calledBefore),
})
