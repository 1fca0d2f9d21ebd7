import Module from 'node:module'
import { rewrite } from './rewrite'
import { joinIfCopy, joinLoadedCopies } from './source-map-support'

type Compile = (this: Module, code: string, file: string, format?: string, ...rest: unknown[]) => unknown

/**
 * Rewrites what `require` loads. Compilers such as ts-node wrap `_compile` on each module, so the prototype's comes
 * after them all, whichever was registered first, and they check the types of the code as the user wrote it.
 */
export function hookRequire(): void {
  const prototype = Module.prototype as unknown as { _compile: Compile }
  const compile = prototype._compile
  prototype._compile = function (code, file, format, ...rest) {
    const result = compile.call(this, rewrite(code, file, format) ?? code, file, format, ...rest)
    joinIfCopy(file, this.exports)
    return result
  }
  joinLoadedCopies()
}
