import { isTypeScript } from '../../syntax'
import type { Rewritten } from '../edit/rewrite'
import { NoPort } from '../forms/code'
import { firstIndex } from '../lists'
import { type Decision, isPlainCondition, methodOf, type Plan } from '../plan'
import type { CompileError } from './compiler'

const UNUSED_DIRECTIVE = 2578
/** What the compiler says of a function whose last line, a `fail`, no longer has the type `never`. */
const MISSING_RETURN = [2355, 2366, 2534, 7030]

export const summaryOf = ({ code, message }: CompileError): string => {
  const lines = message.split('\n').map(line => line.trim())
  const line = lines.find(each => !/^(No overload|Overload \d|The last overload)/.test(each)) ?? lines[0]
  return `TS${code}: ${line.length > 200 ? `${line.slice(0, 199)}…` : line}`
}

const FAILING = /^(fail|unreachable)$/
const NARROWING = /^(ok|equal|strictEqual|deep(Strict)?Equal|ifError|instanceOf|notInstanceOf|exists|is[A-Z]\w+)$/

const wordsOf = (code: string): string[] => code.match(/[\w$]+/g) ?? []

/** The assertion on whose type the code with an error most likely relied. `assertThat` narrows no variable. */
function reliedOn({ offset, code }: CompileError, { text, placed }: Rewritten): Decision | undefined {
  if (MISSING_RETURN.includes(code)) {
    return placed.find(({ start, decision }) => start > offset && FAILING.test(methodOf(decision)))?.decision
  }
  const words = wordsOf(text.slice(text.lastIndexOf('\n', offset) + 1).split('\n', 1)[0])
  const earlier = placed
    .filter(({ end, decision }) => end <= offset && !decision.narrows)
    .map(({ decision }) => decision)
    .filter(decision => NARROWING.test(methodOf(decision)) || FAILING.test(methodOf(decision)))
  const isRelated = ({ port }: Decision): boolean =>
    wordsOf(port?.subject?.text ?? '').some(word => words.includes(word))
  return earlier.findLast(isRelated) ?? earlier.findLast(decision => FAILING.test(methodOf(decision)))
}

interface Remedy {
  readonly decision: Decision
  readonly action: 'widen' | 'leave' | 'narrow'
}

function remedyFor(error: CompileError, plan: Plan, rewritten: Rewritten): Remedy | undefined {
  const { offset, code } = error
  const { placed } = rewritten
  let index = firstIndex(placed, ({ end }) => end > offset)
  if (code === UNUSED_DIRECTIVE) return placed[index] && { decision: placed[index].decision, action: 'leave' }
  while (placed[index]?.start > offset) index++
  const around = placed.at(index)
  const isTyped = isTypeScript(plan.file.path)
  if (around && offset >= around.subjectEnd && isTyped) {
    const decision = plan.startOf(around.decision)
    if (decision.widened?.type !== 'any' && decision.port?.subject) return { decision, action: 'widen' }
  }
  const narrowing = isTyped || !around ? reliedOn(error, rewritten) : undefined
  if (narrowing) return { decision: narrowing, action: 'narrow' }
  return around && { decision: around.decision, action: 'leave' }
}

/**
 * Changes the decisions that caused new compile errors, and tells whether there were any. A port whose types do not
 * fit gets the subject type `unknown`, then `any`, and is then taken back.
 */
export function widenOrTakeBack(plan: Plan, rewritten: Rewritten, errors: readonly CompileError[]): boolean {
  const changed = new Set<Decision>()
  const remedies = errors.map(error => ({ error, ...remedyFor(error, plan, rewritten) }))
  for (const { error, decision, action } of remedies) {
    if (decision?.port === undefined || changed.has(decision)) continue
    changed.add(decision)
    const cause = decision.widened?.error ?? summaryOf(error)
    if (action === 'widen') plan.widen(decision, cause)
    else if (action === 'leave') plan.leave(decision, new NoPort(`its port does not compile (${cause})`))
    else if (isPlainCondition(decision)) decision.narrows = true
    else plan.leave(decision, new NoPort('later code relies on the type that it narrows'))
  }
  return changed.size > 0
}
