import type { Placed, Rewritten } from '../edit/rewrite'
import { Left, piecesOf } from '../forms/code'
import type { Decision, Plan } from '../plan'
import { isTypeScript } from '../syntax/parse'
import type { CompileError } from './compiler'

const UNUSED_DIRECTIVE = 2578

export const summaryOf = ({ code, message }: CompileError): string => {
  const lines = message.split('\n').map(line => line.trim())
  const line = lines.find(each => !/^(No overload|Overload \d|The last overload)/.test(each)) ?? lines[0]
  return `TS${code}: ${line.length > 200 ? `${line.slice(0, 199)}…` : line}`
}

/** The errors that a file did not have before. */
export function newErrors(before: readonly CompileError[], after: readonly CompileError[]): CompileError[] {
  const old = before.map(error => error.message)
  return after.filter(({ message }) => {
    const index = old.indexOf(message)
    if (index !== -1) old.splice(index, 1)
    return index === -1
  })
}

/** Whether the port is `is(Truthy)` and nothing else, as that of `assert(x)` is. */
export function isPlainCondition({ port, assertion }: Decision): boolean {
  if (port === undefined || port.clue || port.checks.length > 1 || assertion.start.style === 'expect') return false
  return (
    piecesOf(port.checks[0].args).some(
      piece => typeof piece === 'object' && 'export' in piece && piece.export === 'Truthy',
    ) && port.checks[0].method === 'is'
  )
}

/** The `assert` before an error that most likely narrowed a type for it. `assertThat` narrows no variable. */
function narrowingBefore({ offset }: CompileError, { text, placed }: Rewritten): Decision | undefined {
  const line = text.slice(text.lastIndexOf('\n', offset) + 1, text.indexOf('\n', offset) >>> 0)
  const wordsOf = (code: string): string[] => code.match(/[\w$]+/g) ?? []
  const earlier = placed
    .filter(({ end, decision }) => end <= offset && !decision.narrows && NARROWING.test(nameOf(decision)))
    .map(({ decision }) => decision)
  const words = wordsOf(line)
  const isRelated = ({ port }: Decision): boolean =>
    wordsOf(port?.subject?.text ?? '').some(word => words.includes(word))
  return earlier.findLast(isRelated) ?? earlier.at(-1)
}

const NARROWING =
  /^(ok|equal|strictEqual|deepEqual|deepStrictEqual|ifError|fail|unreachable|instanceOf|notInstanceOf|exists|is[A-Z]\w+)$/

const nameOf = ({ assertion: { start } }: Decision): string => ('name' in start && start.name) || ''

function culpritOf(error: CompileError, { placed }: Rewritten): Placed | undefined {
  const { offset, code } = error
  if (code !== UNUSED_DIRECTIVE) return placed.find(({ start, end }) => start <= offset && offset < end)
  return placed.filter(({ end }) => end > offset).sort((a, b) => a.end - b.end)[0]
}

/**
 * Changes the decisions that caused new compile errors, and tells whether there were any. A port whose types do not
 * fit gets the subject type `unknown`, then `any`, and is then taken back.
 */
export function mend(plan: Plan, rewritten: Rewritten, errors: readonly CompileError[]): boolean {
  const changed = new Set<Decision>()
  for (const error of errors) {
    const culprit = culpritOf(error, rewritten)
    const isPorts = culprit && (error.offset >= culprit.subjectEnd || error.code === UNUSED_DIRECTIVE)
    const cannotWiden = culprit?.decision.widened?.type === 'any' || !isTypeScript(plan.file.path)
    const narrowing =
      !isPorts || (cannotWiden && isTypeScript(plan.file.path)) ? narrowingBefore(error, rewritten) : undefined
    const decision = narrowing ?? culprit?.decision
    if (decision?.port === undefined || changed.has(decision)) continue
    changed.add(decision)
    if (narrowing && isPlainCondition(narrowing)) decision.narrows = true
    else if (narrowing) plan.leave(decision, new Left('later code relies on the type that it narrows'))
    else if (!isPorts || cannotWiden || error.code === UNUSED_DIRECTIVE) {
      plan.leave(decision, new Left(`its port does not compile (${decision.widened?.error ?? summaryOf(error)})`))
    } else
      decision.widened = {
        type: decision.widened ? 'any' : 'unknown',
        error: decision.widened?.error ?? summaryOf(error),
      }
  }
  return changed.size > 0
}
