// What a test process tells the command. Each writes a file of its own, with one note in JSON on each line.
import type { Position } from '../source/stack'
import type { Weakness } from '../strict/audit'

/** The environment variable that turns recording on. It names the folder for the notes. */
export const NOTES_FOLDER = 'MUST_SATISFY_AUDIT'

/** A place in a test that calls a check or a step. */
export interface CallSite extends Position {
  readonly name: string
}

export type Note =
  | { readonly type: 'loaded'; readonly path: string }
  | { readonly type: 'snapshot'; readonly path: string }
  | { readonly type: 'ran'; readonly site: CallSite }
  /** The first run of the call was weak. */
  | { readonly type: 'weak'; readonly site: CallSite; readonly weakness: Weakness }
  /** Some run of the call failed, or held with no weakness or with one of another kind. */
  | { readonly type: 'sound'; readonly site: CallSite }
