import { firstFinding, type HeldCheck } from '../inspection'
import { anyException, anyFunction } from './anything'
import { looseBound } from './loose-bound'
import { nearMiss } from './near-miss'
import { nothingOnEitherSide, nothingToJudge } from './nothing'
import type { Audit, Weakness } from './weakness'

export type { Weakness, WeaknessKind } from './weakness'

const AUDITS: readonly Audit[] = [nearMiss, nothingOnEitherSide, nothingToJudge, anyFunction, anyException, looseBound]

/** The weakness of a check that has held, if it has one. It never throws. */
export const findWeakness = (check: HeldCheck): Weakness | undefined => firstFinding(AUDITS, check)
