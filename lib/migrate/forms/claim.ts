import type { Operand } from '../operands/operand'
import type { StaticType } from '../operands/static-type'
import { type Check, NoPort } from './code'

/** What a matcher is applied to. After a step such as `property`, only the type of the subject is known. */
export interface Claim {
  readonly subject: StaticType | Operand
  readonly negated: boolean
}

/** How one matcher is ported. */
export interface Form<Of extends Claim = Claim> {
  /** The fewest and the most arguments that it takes. */
  readonly arity: readonly [least: number, most: number]
  readonly port: (claim: Of, ...args: Operand[]) => Check[]
}

export const form = <Of extends Claim = Claim>(arity: number | Form['arity'], port: Form<Of>['port']): Form<Of> => ({
  arity: typeof arity === 'number' ? [arity, arity] : arity,
  port,
})

/** A table of forms from keys that list a matcher's names, such as `'equal eq'`. */
export const byName = <Value>(table: Record<string, Value>): ReadonlyMap<string, Value> =>
  new Map(Object.entries(table).flatMap(([names, value]) => names.split(' ').map(name => [name, value] as const)))

export function expectArity(name: string, [least, most]: Form['arity'], args: readonly Operand[]): void {
  if (args.length < least) throw new NoPort(`${name} lacks an argument`)
  if (args.length > most) throw new NoPort(`${name} is given an argument that it does not take`)
}

export const opposite = <Of extends Claim>(claim: Of): Of => ({ ...claim, negated: !claim.negated })

/** For a port of several checks, or one with a step that would fail where the negated original passes. */
export function expectPositive({ negated }: Claim): void {
  if (negated) throw new NoPort('its negation has no port')
}
