import { inspect } from 'node:util'
import ts from 'typescript'
import { compile } from '../../lib/power/compile'
import { skimSites } from '../../lib/power/excerpts'
import '../../lib/power/recorder'
import { parseSites } from '../../lib/power/sites'
import { detachMap } from '../../lib/power/source-map-comment'
import { transform } from '../../lib/power/transform'
import { isValid } from '../../lib/power/validity'

export const HEADER = "const { must, it } = require('must-satisfy');"

export const print = (value: unknown) => inspect(value, { breakLength: Infinity, compact: true })

/** Runs CommonJS against a stand-in for the library that keeps what each `must` and `has` was handed. */
export function execute(code: string, variables: Record<string, unknown> = {}) {
  const calls: { value: unknown; recording: any }[] = []
  const library = {
    must: (value: unknown, recording: unknown) => void calls.push({ value, recording }),
    it: (subject: unknown) => ({
      has(predicate: any) {
        const value = predicate(subject)
        calls.push({ value, recording: predicate[Symbol.for('must-satisfy.recording')]?.() })
      },
    }),
  }
  const scope = {
    require: (name: string) => (name === 'must-satisfy' ? library : variables),
    exports: {},
    ...variables,
  }
  const result = new Function(...Object.keys(scope), code)(...Object.values(scope))
  return { calls, result }
}

export function transformed(code: string, file = 'example.js') {
  return transform(code, parseSites(code, file))?.toString() ?? code
}

/** The same from a parse of the calls alone, if that is enough. */
export function skimmed(code: string) {
  const sites = isValid(code) ? skimSites(code) : undefined
  return sites && (transform(code, sites)?.toString() ?? code)
}

export function recordingsOf(code: string, variables?: Record<string, unknown>) {
  return execute(transformed(HEADER + code), variables).calls.map(call => call.recording)
}

export function diagramOf(code: string, variables?: Record<string, unknown>): string[] {
  return recordingsOf(code, variables)[0].diagram(print)
}

export function transpile(code: string, options: ts.CompilerOptions = {}) {
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    inlineSourceMap: true,
    inlineSources: true,
    ...options,
  }
  return ts.transpileModule(code, { fileName: 'example.ts', compilerOptions }).outputText
}

/** What the hook makes of a compiler's output. */
export function recompiled(compiled: string, file = '/project/example.ts') {
  return compile(detachMap(compiled, file), file, { positions: 'changed', checksSyntax: true }) ?? compiled
}
