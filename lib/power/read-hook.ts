import { promises, readFileSync } from 'node:fs'
import Module from 'node:module'
import { isOwnScript } from './candidates'
import { hasFlag, hasLoaded } from './host'
import { hookImportOffThread } from './import-hook'
import { rewriteModule } from './rewrite'

type Callable = (...args: never[]) => unknown

const LOADER = 'node:internal/modules/esm/load'

const hasLoaderThread = (): boolean =>
  hasLoaded('internal/modules/esm/hooks') || hasFlag(/--(?:experimental-)?loader\b/)

function callerOf(callee: Callable): unknown {
  const { prepareStackTrace, stackTraceLimit } = Error
  const trace: { stack?: unknown } = {}
  Object.assign(Error, {
    stackTraceLimit: 1,
    prepareStackTrace: (_: Error, [site]: NodeJS.CallSite[]) => site?.getFileName(),
  })
  try {
    Error.captureStackTrace(trace, callee)
    return trace.stack
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  }
}

// Reading at once spares each file four trips through the thread pool.
function readRewritten(url: URL): Promise<unknown> {
  return new Promise(resolve => {
    resolve(rewriteModule(url.href, { format: 'module', source: readFileSync(url) }, 'import').source)
  })
}

/**
 * Rewrites what `import` loads on Node 20, where the loader thread would add half to the time of a quick suite.
 * Its loader reads each file with `fs.promises.readFile`; any other caller gets the file as it is.
 * Once someone else starts the thread, files are read there, and so the hook goes there too.
 */
export function hookImportByReading(): void {
  const { register } = Module
  Module.register = (...args: unknown[]) => {
    Reflect.apply(register, Module, args)
    hookImportOffThread(register)
  }

  const read = promises.readFile as (...args: unknown[]) => Promise<Buffer>
  promises.readFile = function readFile(path: unknown, ...rest: unknown[]): Promise<unknown> {
    const isForLoader = path instanceof URL && isOwnScript(path.pathname) && callerOf(readFile) === LOADER
    return isForLoader ? readRewritten(path) : read(path, ...rest)
  } as typeof promises.readFile

  Module.syncBuiltinESMExports()
  if (hasLoaderThread()) hookImportOffThread(register)
}
