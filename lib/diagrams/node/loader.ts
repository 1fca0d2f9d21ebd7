import type { LoadHook } from 'node:module'
import { rewriteModule } from './rewrite'

/** The hook that runs on Node's loader thread. */
export const load: LoadHook = async (url, context, next) => rewriteModule(url, await next(url, context))
