import { sourceOf, tokensOf } from './tokens'

/** How compilers spell an imported name: `(0, lib_1.name)`, `import_lib.name`, `__vi_import_0__.name`. */
const IMPORTED = /\(0, ?(?:[\w$]+\.)([\w$]+)\)|\b(?:[a-z][\w$]*_\d+|import_[\w$]+|__vi\w*_\d+__)\.(?=[A-Z])/g

/** Up to `length` characters of a function's source, on one line and less what a compiler put in. */
export const sourceAsWritten = (fn: unknown, length: number): string =>
  sourceOf(fn)
    .slice(0, length)
    .replace(IMPORTED, '$1')
    .replace(/\s*\n\s*/g, ' ')

/** Whether a function was written as a class, which a method named `class` was not. */
export function isWrittenAsClass(fn: unknown): boolean {
  const source = sourceOf(fn)
  if (!source.startsWith('class')) return false
  const [first, second] = tokensOf(source)
  return first.text === 'class' && second.text !== '('
}
