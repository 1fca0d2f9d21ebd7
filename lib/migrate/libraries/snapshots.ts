import { byName, type Claim, expectArity, expectPositive } from '../forms/claim'
import { type Check, check, type Code, code, NoPort, quoted, when } from '../forms/code'
import { throwing, type Thrown } from '../forms/errors'
import type { Operand } from '../operands/operand'

/** The text of a snapshot, and that text as a literal. */
interface Snapshot {
  readonly text: string
  readonly literal: Code
}

/**
 * Finds the assertion's entry in the `.snap` file. An inline snapshot has none. Throws if a port would disturb the
 * other entries, or if the project prints values its own way.
 */
export type StoredSnapshot = () => Snapshot | undefined

export const SNAPSHOT_FORMS = byName({
  toMatchInlineSnapshot: { isInline: true, throws: false },
  toThrowErrorMatchingInlineSnapshot: { isInline: true, throws: true },
  toMatchSnapshot: { isInline: false, throws: false },
  toThrowErrorMatchingSnapshot: { isInline: false, throws: true },
})

/** What an old version or a snapshot of a mock prints. */
const FOREIGN_FORMAT = /^\s*(".*": )?(Object \{|Array \[|\[MockFunction)/m

/** The runners print these without their state, which ours shows or refuses: errors, functions, opaque instances. */
const SHOWS_MORE =
  /^\s*\[Function|\[[A-Z]\w*(: |\](?<=Error\]))|\b(?!Map|Set)[A-Z]\w* \{\}|\b(Headers|URLSearchParams|FormData) \{/

/** How a value starts in the runners' own format. */
const PRINTED = /^\s*(["{[</]|-?(\d|Infinity)|(true|false|null|undefined|NaN)\s*(,|$)|Symbol\(|[\w$.]+ [{[])/

/** A serializer that a preset brings shows only here: in a value, a field or an attribute that is printed otherwise. */
function isInOwnFormat(text: string): boolean {
  const parts = isText(text) ? [] : Array.from(text.matchAll(/^\s*(?:"[^"\n]*": |[\w-]+=)(.*)/gm), match => match[1])
  return [text, ...parts].every(part => PRINTED.test(part))
}

const ONE_ERROR = /^\s*\[([A-Z]\w*): ([^\n\\]*)\]\s*$/

/** The checks that a value prints as a snapshot. */
function printsAs({ text, literal }: Snapshot): Check[] {
  const [, name, message] = ONE_ERROR.exec(text) ?? []
  if (name) return [check('hasFields', code`{ name: ${quoted(name)}, message: ${quoted(message)} }`)]
  const differs = !isText(text) && (FOREIGN_FORMAT.test(text) || SHOWS_MORE.test(text.replace(/"[^"\n]*"/g, '')))
  if (differs || !isInOwnFormat(text)) {
    throw new NoPort('our snapshot of its value would read differently')
  }
  return [{ method: 'matchesSnapshot', args: [literal], entryPoint: 'must-satisfy/snapshots' }]
}

const isText = (snapshot: string): boolean => snapshot.trimStart().startsWith('"')

function snapshotOf(name: string, claim: Claim, args: readonly Operand[], stored: StoredSnapshot): Snapshot {
  const { isInline } = SNAPSHOT_FORMS.get(name)!
  expectPositive(claim)
  if (args.some(arg => arg.string === undefined)) throw new NoPort('its snapshot has property matchers')
  expectArity(name, [0, 1], args)
  if (isInline && args.length === 0) throw new NoPort('its snapshot is not written yet')
  if (!isInline && args.length > 0) throw new NoPort('its snapshot has a hint')
  return stored() ?? { text: args[0].string!, literal: args[0] }
}

/** Jest keeps the message of an error, and Vitest since its version 1 the error. */
export function thrownSnapshot(name: string, claim: Claim, args: readonly Operand[], stored: StoredSnapshot): Thrown {
  const snapshot = snapshotOf(name, claim, args, stored)
  if (/^\s*Cause: /m.test(snapshot.text)) throw new NoPort('its snapshot holds the causes of an error')
  return { checks: [...when(isText(snapshot.text), check('message')), ...printsAs(snapshot)] }
}

export function snapshotChecks(name: string, claim: Claim, args: readonly Operand[], stored: StoredSnapshot): Check[] {
  if (SNAPSHOT_FORMS.get(name)!.throws) return throwing(thrownSnapshot(name, claim, args, stored))
  return printsAs(snapshotOf(name, claim, args, stored))
}
