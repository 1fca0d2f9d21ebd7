import { segmentText } from '../../report/path'
import { clip, functionText } from '../../report/text'
import { chainOfSelector } from '../../source/selector'

/** The move that the selector of `its` makes. Its source is read only when a report or a method's owner needs it. */
export class Selection {
  constructor(private readonly selector: unknown) {}

  /** The keys that it reads, if it does nothing else. */
  get keys(): PropertyKey[] | undefined {
    return chainOfSelector(this.selector)?.keys
  }

  /** The keys that lead to the object which holds the selected value, if the source tells. */
  get holderKeys(): PropertyKey[] | undefined {
    return chainOfSelector(this.selector)?.holderKeys
  }

  get text(): string {
    const chain = chainOfSelector(this.selector)
    if (chain === undefined) return `.its(${functionText(this.selector, 80)})`
    return chain.keys?.map(segmentText).join('') ?? clip(chain.text, 100)
  }
}
