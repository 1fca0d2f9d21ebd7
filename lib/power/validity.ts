import { Script } from 'node:vm'
import { parseProgram } from './parse'

/** What only a module may hold. Where this takes out too little, the file counts as invalid and is parsed whole. */
const MODULE_SYNTAX = new RegExp(
  String.raw`^#!.*|^import\s[\w$\s{},*]*['"][^'"\n]*['"]|\bimport\.(?=meta\b)|` +
    String.raw`^export\s+(?:default\s+(?=[\w$({[])|(?=(?:async|class|const|function|let|var)\b|\{))`,
  'gm',
)

/** Whether the engine takes code for JavaScript. It finds a syntax error far sooner than a parser could. */
export function isValid(code: string): boolean {
  try {
    new Script(`async function f() {${code.replace(MODULE_SYNTAX, '')}\n}`)
    return true
  } catch {
    return false
  }
}

/** Whether the parser, too, finds a syntax error. */
export function isBroken(code: string, file: string): boolean {
  return !isValid(code) && !parseProgram(code, file)
}
