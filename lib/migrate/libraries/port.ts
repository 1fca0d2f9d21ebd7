import type { Check } from '../forms/code'
import type { Operand } from '../operands/operand'

/** What an assertion becomes: `assertThat(subject, clue)` and these checks. */
export interface Port {
  /** `fail` has none. */
  readonly subject: Operand | undefined
  readonly clue: Operand | undefined
  readonly checks: readonly Check[]
  /** Whether the original returns its chain, as chai's `expect` does and as we do. The others return nothing. */
  readonly returnsChain?: boolean
}

export const isAsync = ({ checks }: Port): boolean => /^(resolves|rejects)$/.test(checks.at(-1)?.method ?? '')
