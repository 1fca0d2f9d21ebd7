import type { LoadHook } from 'node:module'
import { isOwnScript } from '../transform/candidates'

/** The hook that runs on Node's loader thread. */
export const load: LoadHook = async (url, context, next) => {
  const loaded = await next(url, context)
  if (!loaded.source || !isOwnScript(new URL(url).pathname)) return loaded
  // Node waits for this thread to start, and a suite in CommonJS never needs the transform here.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require('./rewrite') as typeof import('./rewrite')).rewriteModule(url, loaded)
}
