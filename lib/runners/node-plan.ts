/** What `t.plan` of node:test makes. Node 20 has neither `wait` nor `count`. */
export interface Plan {
  readonly expected: number
  actual: number
  readonly wait?: boolean | number
  /** Throws unless the plan is met, or else waits for that. */
  check: () => unknown
  count?: () => void
}

/** How many of our checks each plan has had. */
const counts = new WeakMap<Plan, number>()

/** Our checks are added only when the plan is due, since one that `t.assert` and subtests meet by themselves is met. */
function addWhenDue(plan: Plan): void {
  const { check } = plan
  plan.check = () => {
    const total = plan.actual + (counts.get(plan) ?? 0)
    if (plan.actual !== plan.expected && (total === plan.expected || !plan.wait)) plan.actual = total
    return check.call(plan)
  }
}

/** Counts one of our checks for a plan. */
export function countFor(plan: Plan): void {
  if (!counts.has(plan)) addWhenDue(plan)
  counts.set(plan, (counts.get(plan) ?? 0) + 1)
  if (plan.count === undefined) return
  // Only `count` wakes a plan that is waiting.
  plan.actual--
  plan.count()
}
