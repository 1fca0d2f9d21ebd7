import Module from 'node:module'

import { rewrite } from './rewrite'
import { enableSourceMaps, shareSourceMaps } from './stack-traces'

type Compile = (this: unknown, code: string, file: string, format?: string, ...rest: unknown[]) => unknown

/**
 * Rewrites what `require` loads. Compilers such as ts-node wrap `_compile` on each module, so the prototype's comes
 * after them all, whichever was registered first, and they check the types of the code as the user wrote it.
 */
export function hookRequire(): void {
  const prototype = Module.prototype as unknown as { _compile: Compile }
  const compile = prototype._compile
  prototype._compile = function (code, file, format, ...rest) {
    shareSourceMaps()

    const rewritten = rewrite(code, file, format)
    if (rewritten) enableSourceMaps()
    return compile.call(this, rewritten ?? code, file, format, ...rest)
  }
}
