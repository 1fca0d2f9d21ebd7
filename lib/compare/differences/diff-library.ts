import type { diffArrays } from 'diff'

/** Loads the library on first use, which is after a failure. Nothing, if a test has made loading impossible. */
export function loadDiff(): typeof diffArrays | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return (require('diff/lib/diff/array.js') as { diffArrays: typeof diffArrays }).diffArrays
  } catch {
    return undefined
  }
}
