import type { Check, Edit } from '../forms/code'
import type { Operand } from '../operands/operand'

/** What an assertion becomes: `assertThat(subject, clue)` and these checks. */
export interface Port {
  /** `fail` has none. */
  readonly subject: Operand | undefined
  readonly clue: Operand | undefined
  readonly checks: readonly Check[]
  /** Whether the original returns its chain, as chai's `expect` does and as we do. The others return nothing. */
  readonly returnsChain?: boolean
  /** The changes elsewhere in the file that it needs. Ports that need the same change share one object. */
  readonly edits?: readonly Edit[]
  /** What the user should know about it. */
  readonly remark?: string
}

export const isAsync = ({ checks }: Port): boolean => checks.at(-1)?.isAsync === true
