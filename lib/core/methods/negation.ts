import { findingLines, type Judgement, relativeLabel, someLines } from '../../report/judgement'
import { print } from '../../report/print'
import { functionText } from '../../report/text'
import { decide } from '../blocks'
import type { Chain } from '../chain'
import { record } from '../judge'
import { Ledger } from '../ledger'
import { Scope } from '../scope'
import { choose, type Implementation, type Method } from './method'

/** A method call as the user might have written it. */
export function callText(name: string, args: readonly unknown[]): string {
  const shown = args.map(argument =>
    typeof argument === 'function' ? functionText(argument, 60) : print(argument, 40),
  )
  return `${name}(${shown.join(', ')})`
}

/** What runs after `not`, if the method is a step with a negation of its own. */
export function negatedStep(method: Method, subject: unknown): Implementation | undefined {
  const chosen = method.implementations.some(each => each.negated) ? choose(method, subject) : undefined
  const run = chosen?.negated as Implementation['run'] | undefined
  return chosen && run && { ...chosen, run, narrows: undefined }
}

/** Runs a check for its verdict, and records the opposite. */
export function negate(chain: Chain, { name, call }: Method, args: readonly unknown[]): Chain {
  const { _scope: scope, _place: place } = chain
  const ledger = new Ledger('verdict')
  const held: Judgement[] = (ledger.held = [])
  const trial = new Scope('block', ledger)
  trial.depth = 1
  trial.notes = scope.notes
  const outcome = decide(trial, place, (it: Chain) => call.call(it, ...args))
  const verdict = outcome === true ? false : outcome.verdict === false || undefined
  if (held.length + ledger.failed === 1) {
    const only = held[0] ?? ledger.judgements[0]
    record(scope, only.place, verdict, only.explain, !only.negated)
    return chain
  }
  record(
    scope,
    place,
    verdict,
    ({ phrases, not }) => ({
      claim: phrases.satisfy(not, callText(name, args)),
      details:
        outcome === true
          ? someLines(held, each => phrases.held(relativeLabel(each.place, place), each.wording().explanation.claim))
          : findingLines(outcome),
    }),
    true,
  )
  return chain
}
