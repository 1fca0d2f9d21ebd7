import Module from 'node:module'

import { noteTable } from './columns'
import { rewrite } from './rewrite'
import { followFormatter } from './stack-traces'

type Compile = (this: unknown, code: string, file: string, format?: string, ...rest: unknown[]) => unknown

/**
 * Rewrites what `require` loads. Compilers such as ts-node wrap `_compile` on each module, so the prototype's comes
 * after them all, whichever was registered first, and they check the types of the code as the user wrote it.
 */
export function hookRequire(): void {
  const prototype = Module.prototype as unknown as { _compile: Compile }
  const compile = prototype._compile
  prototype._compile = function (code, file, format, ...rest) {
    followFormatter()
    const rewritten = rewrite(code, file, 'require', format)
    let isSuspect = rewritten !== undefined
    // With `catch` and `throw`, Node would show this file as the place of an uncaught error.
    try {
      const result = compile.call(this, rewritten ?? code, file, format, ...rest)
      isSuspect = false
      return result
    } finally {
      followFormatter()
      // A syntax error kept the whole file from running. Node is to report it from the file as it is.
      if (isSuspect && isBroken(code, file)) {
        noteTable(file, undefined)
        compile.call(this, code, file, format, ...rest)
      }
    }
  }
}

const isBroken = (code: string, file: string): boolean =>
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Only a file that failed to load needs it.
  (require('./validity') as typeof import('./validity')).isBroken(code, file)
