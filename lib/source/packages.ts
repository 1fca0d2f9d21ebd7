import { positionsAboveOurs, type Trace } from './stack'

/** These stand in for the language or the host: they run a user's `await`, timer or listener, and never try again. */
const PART_OF_RUNTIME =
  /^(?:tslib|@babel\/runtime.*|@swc\/helpers|@oxc-project\/runtime|regenerator-runtime|core-js.*|zone\.js|jsdom|happy-dom|@sinonjs\/fake-timers)$/

function packageOf(file: string): string | undefined {
  return /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file.replaceAll('\\', '/'))?.[1]
}

/**
 * If another package's code has called the code that a trace starts in, since this library last did: that package and
 * the trace's first position, as one key. Nothing where the stack cannot tell, as in a bundle.
 */
export function packageCallOf(trace: Trace): string | undefined {
  const [first, ...callers] = positionsAboveOurs(trace)
  if (first === undefined) return undefined
  const own = packageOf(first.file)
  const caller = callers
    .map(({ file }) => packageOf(file))
    .find(name => name !== undefined && name !== own && !PART_OF_RUNTIME.test(name))
  return caller && `${caller} ${first.file}:${first.line}:${first.column}`
}
