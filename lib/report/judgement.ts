import type { Evidence } from '../values/adjective'
import type { Place } from '../values/place'
import type { AllPhrases } from './phrases'
import { type Label, labelOf, pathFrom } from './path'
import { print, printThrown } from './print'
import { listLimit, settings } from './settings'
import type { Trace } from '../source/stack'
import { clip, indent } from './text'
import { thrownLines } from './thrown'

/** What `judge` hands to the function that explains a verdict. */
export interface Writer {
  /** The phrase table in use. */
  readonly phrases: AllPhrases
  /** The table's negation if the check is negated, and otherwise empty: the first argument of every claim. */
  readonly not: string
  /** The subject, printed. */
  readonly actual: string
  /** A value on one line, bounded and escaped. */
  print(value: unknown): string
}

/** A verdict in words: "(subject) should (claim), (but)", and lines to show below that. */
export interface Explanation {
  /** What the subject should do, with the negation in place: `${not}be paid`. */
  readonly claim: string
  /** What it did instead. If left out, "but was" and the subject. */
  readonly but?: string | undefined
  /** Lines of detail. Control characters in them are escaped. */
  readonly details?: readonly string[] | undefined
  /** An exception to show, and to keep as the report's `cause`. */
  readonly cause?: unknown
  /** @internal The claim is a message of its own, not part of a sentence. */
  readonly verbatim?: boolean
  /** @internal */
  readonly diff?: Diff
}

export interface Diff {
  readonly actual: string
  readonly expected: string
}

export type Explain = (writer: Writer) => Explanation

export interface Clue {
  readonly text: string
  readonly isReason: boolean
}

/** The words of a judgement, fixed at one moment: the subject may change afterwards. */
export interface Wording {
  readonly explanation: Explanation
  readonly but: string
  readonly label: Label
  readonly containers: readonly { readonly label: Label; readonly view: string }[]
}

/** One check's verdict on one place. It is put into words only if someone will read them. */
export class Judgement {
  trace: Trace | undefined = undefined
  private worded: Wording | undefined = undefined

  constructor(
    readonly place: Place,
    readonly explain: Explain,
    public clues: readonly Clue[],
    readonly negated: boolean,
  ) {}

  wording(): Wording {
    if (this.worded !== undefined) return this.worded
    const { phrases } = settings()
    const { place } = this
    let actual: string | undefined
    const writer: Writer = {
      phrases,
      not: this.negated ? phrases.not : '',
      print: value => print(value),
      get actual() {
        return (actual ??= viewOf(place))
      },
    }
    let explanation: Explanation
    try {
      explanation = this.explain(writer)
    } catch (error) {
      explanation = { claim: phrases.unexplained(printThrown(error)), verbatim: true, cause: error }
    }
    const containers = containersOf(place).map(container => ({ label: labelOf(container), view: viewOf(container) }))
    return (this.worded = {
      explanation,
      but: explanation.but ?? phrases.was(writer.actual),
      label: labelOf(place),
      containers,
    })
  }

  sentence(subject: string | undefined): string {
    const { phrases } = settings()
    const { explanation, but } = this.wording()
    if (explanation.verbatim) return subject === undefined ? explanation.claim : `${subject}: ${explanation.claim}`
    return phrases.sentence(subject ?? phrases.theValue, explanation.claim, but)
  }

  details(): readonly string[] {
    const { details = [], cause } = this.wording().explanation
    return cause === undefined ? details : [...details, ...thrownLines(cause)]
  }
}

const MAX_CONTAINERS = 8

/** The values that hold a place's value, innermost first. */
function containersOf(place: Place): Place[] {
  const lineage = place.lineage()
  const holders = lineage.filter(
    ({ value }, index) => typeof value === 'object' && value !== null && lineage[index + 1]?.segment !== undefined,
  )
  return holders.reverse().slice(0, MAX_CONTAINERS)
}

function viewOf({ value, format }: Place): string {
  if (format === undefined) return print(value)
  try {
    return clip(String(format(value)), 1000)
  } catch (error) {
    return settings().phrases.unprintable(printThrown(error))
  }
}

/** The failures of a block that only decides a candidate. */
export interface Findings extends Evidence {
  readonly base: Place
  readonly judgements: readonly Judgement[]
}

export function clueLines(clues: readonly Clue[]): string[] {
  const { phrases } = settings()
  return clues.map(({ text, isReason }) => (isReason ? phrases.because(text) : phrases.within(text)))
}

/** A place's path from `base`, after a prefix; or "it". */
export function relativeLabel(place: Place, base: Place, prefix = ''): string {
  return prefix + pathFrom(place, base) || settings().phrases.it
}

/** Failures as lines of another failure, with paths from their base. */
export function findingLines({ base, judgements, failed }: Findings, prefix = ''): string[] {
  const shown = judgements.slice(0, listLimit())
  const lines = shown.flatMap(judgement => [
    judgement.sentence(relativeLabel(judgement.place, base, prefix)),
    ...indent([...judgement.details(), ...clueLines(judgement.clues)]),
  ])
  return failed > shown.length ? [...lines, settings().phrases.andMore(failed - shown.length)] : lines
}

/** Lines for the first few items, and a count of the rest. */
export function someLines<Item>(items: readonly Item[], lines: (item: Item) => string | readonly string[]): string[] {
  const limit = listLimit()
  const shown = items.slice(0, limit).flatMap(item => lines(item))
  return items.length > limit ? [...shown, settings().phrases.andMore(items.length - limit)] : shown
}
