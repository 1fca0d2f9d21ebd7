import { inspect } from 'node:util'
import ts from 'typescript'
import '../../lib/diagrams/runtime/recorder'
import { transform } from '../../lib/diagrams/transform'

export const HEADER = "const { must, it } = require('must-satisfy');"

export const print = (value: unknown) => inspect(value, { breakLength: Infinity, compact: true })

/** Runs CommonJS against a stand-in for the library that keeps what each `must` and `has` was handed. */
export function execute(code: string, variables: Record<string, unknown> = {}) {
  const calls: { value: unknown; recording: any }[] = []
  const library = {
    must: (value: unknown, recording: unknown) => void calls.push({ value, recording }),
    it: (subject: unknown) => ({
      has(predicate: any, block?: () => void) {
        const value = predicate(subject)
        calls.push({ value, recording: predicate[Symbol.for('must-satisfy.recording')]?.() })
        block?.()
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
  return transform(code, file, { source: file })?.code ?? code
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

/** Runs an action with no cache for the modules of the hook that it loads. */
function withoutCache<Result>(action: () => Result): Result {
  const { env } = process
  process.env = { ...env, MUST_SATISFY_CACHE: 'off' }
  try {
    return action()
  } finally {
    process.env = env
  }
}

const { rewrite } = withoutCache(() => require('../../lib/diagrams/node/rewrite'))

/** What the hook makes of a file, source map and all. */
export function rewritten(code: string, file = '/project/example.ts'): string {
  return rewrite(code, file) ?? code
}
