import type { Trace } from '../source/stack'
import type { Evidence } from '../compare/adjective'
import type { Place } from '../values/place'
import { holdsRequest } from '../values/responses'
import { marked, unmarked } from './colors'
import { groupAlike, joinPaths } from './differences/alike'
import type { Diff } from './differences/sides'
import { type Label, labelOf, pathFrom } from './path'
import { printThrown, roomFor } from './print'
import { listLimit, settings } from './settings'
import { escapeText, indent, lengthOf } from './text'
import { thrownLines } from './thrown'
import { NotingWriter, containerText, wholeValueLines, type Writer } from './writer'

export type { Diff, Writer }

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
  /** @internal */
  readonly part?: PartAtFault
}

/** The one part of the subject that is wrong. Its sentence stands in place of the claim and the outcome. */
export interface PartAtFault {
  /** The way from the subject down to the part. */
  readonly way: readonly Place[]
  /** How many steps down that way the container to show is: 0 for the subject, and nothing for none. */
  readonly holderDepth: number | undefined
  sentence(label: string): string
}

export interface Explain {
  (writer: Writer): Explanation
  /** @internal How many differences the failure stands for, to find the nearest miss among several. */
  distance?: () => number
}

export interface Clue {
  readonly text: string
  readonly isReason: boolean
}

/** The words of a judgement, fixed at one moment: the subject may change afterwards. */
export interface Wording {
  readonly explanation: Explanation
  readonly but: string
  /** The subject as the outcome has it, if the outcome is just "but was" and that. */
  readonly actual: string | undefined
  /** The values that were too long for the sentence, whole. */
  readonly values: { readonly expected: readonly string[]; readonly actual: readonly string[] }
  readonly label: Label
  /** The path from the subject to the part at fault, or `''`. */
  readonly partPath: string
  readonly containers: readonly { readonly label: Label; readonly text: string }[]
}

/** One check's verdict on one place. It is put into words only if someone will read them. */
export class Judgement {
  trace: Trace | undefined = undefined
  private worded: Wording | undefined = undefined
  private thrown: readonly string[] | undefined = undefined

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
    const writer = new NotingWriter(place, this.negated)
    let explanation: Explanation
    try {
      explanation = this.explain(writer)
    } catch (error) {
      explanation = { claim: phrases.unexplained(printThrown(error)), verbatim: true, cause: error }
    }
    const { part, verbatim, details = [] } = explanation
    const isPlain = explanation.but === undefined && !verbatim
    const claim = writer.shorten(String(explanation.claim))
    const but = writer.shorten(isPlain ? phrases.was(writer.actual) : String(explanation.but ?? ''))
    const atFault = (part?.way ?? []).reduce((holder, { segment, value }) => holder.into(segment, value), place)
    return (this.worded = {
      explanation: { ...explanation, claim: claim.words },
      but: but.words,
      actual: isPlain ? writer.shorten(writer.actual).words : undefined,
      values: wholeValueLines(claim.values, but.values, details),
      label: labelOf(atFault),
      partPath: pathFrom(atFault, place),
      containers: containersOf(atFault, part),
    })
  }

  distance(): number {
    return this.explain.distance?.() ?? 1
  }

  /** `subject` is the label of the wording, which takes in the path to a part at fault. */
  sentence(subject: string | undefined): string {
    const { phrases } = settings()
    const { explanation, but } = this.wording()
    const { claim, verbatim, part } = explanation
    if (verbatim) return escapeText(subject === undefined ? claim : `${subject}: ${claim}`)
    const label = subject ?? phrases.theValue
    if (part !== undefined) return part.sentence(label)
    // An explanation that has coloured its values knows better which words are which side.
    const isMarked = unmarked(claim + but) !== claim + but
    const inColor = (side: 'actual' | 'expected', words: string): string => (isMarked ? words : marked(side, words))
    return phrases.sentence(label, inColor('expected', claim), inColor('actual', but))
  }

  /** The lines below the sentence, but for the whole values. */
  details(): readonly string[] {
    const { details = [], cause } = this.wording().explanation
    return cause === undefined ? details : [...details, ...(this.thrown ??= thrownLines(cause))]
  }
}

const MAX_CONTAINERS = 8
const WIDTHS = { innermost: 240, outer: 100 }

/** The values that hold the subject, innermost first; and before them the part's holder, and an HTTP response around it. */
function containersOf(atFault: Place, part: PartAtFault | undefined): Wording['containers'] {
  const lineage = atFault.lineage()
  const depth = lineage.length - 1 - (part?.way.length ?? 0)
  const holder = part?.holderDepth === undefined ? undefined : lineage[depth + part.holderDepth]
  const holders = lineage.filter(
    (place, index) =>
      typeof place.value === 'object' &&
      place.value !== null &&
      lineage[index + 1]?.segment !== undefined &&
      (index < depth || place === holder || holdsRequest(place.value)),
  )
  return holders
    .reverse()
    .slice(0, MAX_CONTAINERS)
    .map((place, index) => ({
      label: labelOf(place),
      text: containerText(place, index === 0 ? WIDTHS.innermost : WIDTHS.outer, atFault.lineage(place)),
    }))
}

/** The failures of a block that only decides a candidate. */
export interface Findings extends Evidence {
  readonly base: Place
  readonly judgements: readonly Judgement[]
}

export function clueLines(clues: readonly Clue[]): string[] {
  const { phrases } = settings()
  return clues.map(({ text, isReason }) => phrases[isReason ? 'because' : 'within'](escapeText(text)))
}

/** A place's path from `base`, after a prefix; or "it". */
export function relativeLabel(place: Place, base: Place, prefix = ''): string {
  return prefix + pathFrom(place, base) || settings().phrases.it
}

/** Failures as lines of another failure, with paths from their base. Without a prefix, that other one shows the base. */
export function findingLines({ base, judgements, failed }: Findings, prefix = ''): string[] {
  const labelFor = (judgement: Judgement): string =>
    prefix + pathFrom(judgement.place, base) + judgement.wording().partPath
  const linesFor = (judgement: Judgement, label: string): string[] => {
    const { values } = judgement.wording()
    const whole = [...values.expected, ...(label === '' ? [] : values.actual)]
    const below = [...judgement.details(), ...whole, ...clueLines(judgement.clues)]
    return [judgement.sentence(label || settings().phrases.it), ...indent(below)]
  }
  const shown = groupAlike(judgements, labelFor, judgement => linesFor(judgement, '*').join()).slice(0, listLimit())
  const lines = shown.flatMap(group => linesFor(group[0], joinPaths(group.map(labelFor))))
  const rest = failed - shown.flat().length
  return rest > 0 ? [...lines, settings().phrases.andMore(rest)] : lines
}

/** Lines for as many items as there is room for, and a count of the rest. */
export function someLines<Item>(items: readonly Item[], lines: (item: Item) => string | readonly string[]): string[] {
  const shown: string[] = []
  let count = 0
  while (count < Math.min(items.length, listLimit()) && lengthOf(shown) < roomFor(1)) {
    for (const line of [lines(items[count++])].flat()) shown.push(line)
  }
  return items.length > count ? [...shown, settings().phrases.andMore(items.length - count)] : shown
}

/** For a step that cannot go on. No negation turns that into a pass, so its claim stays as it is. */
export const neverNegated =
  (explain: Explain): Explain =>
  writer =>
    explain({ phrases: writer.phrases, not: '', actual: writer.actual, print: writer.print })
