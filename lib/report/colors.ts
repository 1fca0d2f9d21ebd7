import { hostProcess } from '../host'
import { settings } from './settings'

function terminalHasColors(): boolean {
  const { FORCE_COLOR, FORCE_TTY, TERM } = hostProcess?.env ?? {}
  // A runner's worker has no terminal of its own: Jest tells it by FORCE_COLOR, and Vitest by FORCE_TTY.
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  return TERM !== 'dumb' && (FORCE_TTY === 'true' || hostProcess?.stdout?.isTTY === true)
}

/** Whether the next report is to have colours. */
export function usesColors(): boolean {
  const { colors } = settings()
  try {
    return colors !== false && !hostProcess?.env?.NO_COLOR && (colors === true || terminalHasColors())
  } catch {
    // Deno throws at a look at the environment that it has not permitted.
    return colors === true
  }
}
