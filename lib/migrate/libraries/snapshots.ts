import { byName, expectArity, expectPositive } from '../forms/claim'
import { type Check, check, type Code, Left, when } from '../forms/code'
import type { Operand } from '../operands/operand'
import type { JestClaim } from './jest-forms'

/**
 * Finds the assertion's entry in the `.snap` file: its text, and that text as a template literal. An inline snapshot
 * has none. Throws if a port would disturb the other entries.
 */
export type StoredSnapshot = () => { readonly text: string; readonly literal: Code } | undefined

export const SNAPSHOT_FORMS = byName({
  toMatchInlineSnapshot: { isInline: true, throws: false },
  toThrowErrorMatchingInlineSnapshot: { isInline: true, throws: true },
  toMatchSnapshot: { isInline: false, throws: false },
  toThrowErrorMatchingSnapshot: { isInline: false, throws: true },
})

/** What only a serializer, an old version or a snapshot of a mock prints. */
const FOREIGN_FORMAT = /^\s*(".*": )?((Object \{|Array \[)|<\w|\[MockFunction)/m

export function snapshotChecks(
  name: string,
  claim: JestClaim,
  args: readonly Operand[],
  stored: StoredSnapshot,
): Check[] {
  const { isInline, throws } = SNAPSHOT_FORMS.get(name)!
  expectPositive(claim)
  if (args.some(arg => arg.string === undefined)) throw new Left('its snapshot has property matchers')
  expectArity(name, [0, 1], args)
  if (isInline && args.length === 0) throw new Left('its snapshot is not written yet')
  if (!isInline && args.length > 0) throw new Left('its snapshot has a hint')
  const { text, literal } = stored() ?? { text: args[0].string!, literal: args[0] }
  if (!text.trimStart().startsWith('"') && FOREIGN_FORMAT.test(text)) {
    throw new Left('its snapshot is in a format that ours does not write')
  }
  // Jest keeps the message of an error, and Vitest since its version 1 the error.
  const isMessage = throws && text.trimStart().startsWith('"')
  return [
    ...when(throws, check('throws')),
    ...when(isMessage, check('message')),
    { method: 'matchesSnapshot', args: [literal], entryPoint: 'must-satisfy/snapshots' },
  ]
}
