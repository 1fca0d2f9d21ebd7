import type { HeldCheck } from '../../strict'
import { listOf } from '../../strict/search'
import type { Chain } from '../chain'
import { choose, type Implementation, type Method, methods } from './method'

/** A user's method may have the name of one of ours, and mean something else. */
export function builtInFor({ _place }: Chain, method: Method): Implementation | undefined {
  const chosen = choose(method, _place.value)
  return chosen?.builtIn ? chosen : undefined
}

/** A call as the inspections see it: by the traits of its definition, or by those of its opposite. */
export function heldCheck(
  chain: Chain,
  { name }: Method,
  chosen: Implementation,
  args: unknown[],
  negated: boolean,
): HeldCheck {
  const { comparer, caught, place = chain._place } = chain._scope.notes ?? {}
  const opposite = chosen.opposite === undefined ? undefined : methods.get(chosen.opposite)
  const { asks, among = listOf } = (opposite && builtInFor(chain, opposite)) ?? chosen
  return {
    name,
    asks,
    negated: negated !== (opposite !== undefined),
    args,
    place,
    elements: () => among(place.value as never, args),
    comparer,
    caught,
  }
}
