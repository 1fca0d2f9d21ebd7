import { draw } from './diagram'
import { RECORDER, type Outline, type Values } from './protocol'

const LATEST_RECORDING = Symbol.for('must-satisfy.recording')

interface Mismatch {
  readonly source: string
  readonly left: unknown
  readonly right: unknown
}

/** One evaluation of an expression. Nothing is decoded or laid out unless a failure asks for it. */
class Recording {
  constructor(
    private readonly values: Values,
    private readonly encodedOutline: string,
  ) {}

  get source(): string {
    return this.outline.source
  }

  get mismatches(): Mismatch[] {
    const { source, comparisons } = this.outline
    return comparisons
      .filter(([result]) => this.values[result] === false)
      .map(([, left, right, start, end]) => ({
        source: source.slice(start, end),
        left: this.values[left],
        right: this.values[right],
      }))
  }

  diagram(print: (value: unknown) => string): string[] {
    const { source, indentation, marks } = this.outline
    const labels = marks
      .filter(([slot]) => slot in this.values)
      .map(([slot, offset]) => ({ offset, text: print(this.values[slot]) }))
    return draw(source, indentation, labels)
  }

  private get outline(): Outline {
    return JSON.parse(this.encodedOutline) as Outline
  }
}

type Keep = (result: unknown, recording: Recording) => unknown

/** What transformed code calls. */
const recorder = {
  record: (values: Values, encodedOutline: string): Recording => new Recording(values, encodedOutline),

  /** Creates a predicate that passes each result through `keep`, and lets `has` ask it for the latest recording. */
  watch(createPredicate: (keep: Keep) => object): object {
    let latest: Recording | undefined
    const predicate = createPredicate((result, recording) => {
      latest = recording
      return result
    })
    return Object.defineProperty(predicate, LATEST_RECORDING, { value: () => latest })
  },
}

// Not enumerable, so that mocha's --check-leaks does not blame a test for it.
Object.defineProperty(globalThis, RECORDER, { value: recorder, configurable: true })
