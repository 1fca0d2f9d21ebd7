import { RECORDER } from '../runtime/protocol'

const SCRIPT = /\.[cm]?[jt]sx?$/
const DEPENDENCY = /[\\/]node_modules[\\/]/
const NAMES_LIBRARY = /(?:\bfrom|\bimport|\brequire)\s*(?:\(\s*)?(?:\/\*[^]*?\*\/\s*)?['"`]must-satisfy[/'"`]/
// Neither the word in a test's title nor `set.has(key)` is worth a parse.
const MENTIONS_MUST = /\.must\b|\bmust['"]?\s*(?:[(,:}/\]]|as\b)/
const MENTIONS_HAS = /\.\s*has\s*\(\s*(?:[(</]|function\b|[^\s(),]+\s*=>)/

export function isOwnScript(file: string): boolean {
  return SCRIPT.test(file) && !DEPENDENCY.test(file)
}

/** Tells from the text alone whether a file is worth parsing. */
export function isCandidate(code: string, file: string): boolean {
  return (
    isOwnScript(file) &&
    NAMES_LIBRARY.test(code) &&
    (MENTIONS_MUST.test(code) || MENTIONS_HAS.test(code)) &&
    !code.includes(RECORDER)
  )
}
