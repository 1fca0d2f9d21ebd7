import { draw } from './diagram'
import { HIDDEN, RECORDER, type Outline, type Values } from './protocol'

const LATEST_RECORDING = Symbol.for('must-satisfy.recording')

interface Mismatch {
  readonly source: string
  readonly left: unknown
  readonly right: unknown
}

/** The outlines of one file, as JSON. */
type Outlines = () => string

/** One evaluation of an expression. Nothing is decoded or laid out unless a failure asks for it. */
class Recording {
  constructor(
    private readonly values: Values,
    readonly outlines: Outlines,
    private readonly index: number,
  ) {}

  get source(): string {
    return this.outline[0]
  }

  get mismatches(): Mismatch[] {
    const [source, , , comparisons] = this.outline
    return comparisons
      .filter(([result]) => this.values[result] === false)
      .map(([, left, right, start, end]) => ({
        source: source.slice(start, end),
        left: this.values[left],
        right: this.values[right],
      }))
  }

  diagram(print: (value: unknown) => string): string[] {
    const [source, indentation, anchors] = this.outline
    const labels = anchors.flatMap((offset, slot) =>
      offset !== HIDDEN && slot in this.values ? { offset, text: print(this.values[slot]) } : [],
    )
    return draw(source, indentation, labels)
  }

  private get outline(): Outline {
    return (JSON.parse(this.outlines()) as Outline[])[this.index]
  }
}

/** The result of a predicate that returned last, and the number that its file knows that predicate by. */
let latest: { readonly recording: Recording; readonly owner: number } | undefined

/** What transformed code calls. */
const recorder = {
  /** Begins an evaluation. Its function stores a value in a slot, reads a slot, or with no slot gives the recording. */
  start(outlines: Outlines, index: number): (slot?: number, value?: unknown) => unknown {
    const values: unknown[] = []
    return function (slot, value) {
      if (slot === undefined) return new Recording(values, outlines, index)
      return arguments.length === 1 ? values[slot] : (values[slot] = value)
    }
  },

  keep(result: unknown, recording: Recording, owner: number): unknown {
    latest = { recording, owner }
    return result
  },

  /** Lets `has` ask a predicate that has just returned for its recording. */
  watch(predicate: object, outlines: Outlines, owner: number): object {
    const value = (): Recording | undefined =>
      latest?.owner === owner && latest.recording.outlines === outlines ? latest.recording : undefined
    return Object.defineProperty(predicate, LATEST_RECORDING, { value })
  },
}

// Not enumerable, so that mocha's --check-leaks does not blame a test for it.
Object.defineProperty(globalThis, RECORDER, { value: recorder, configurable: true })
