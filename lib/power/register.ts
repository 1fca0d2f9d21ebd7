import { hookRequire } from './commonjs-hook'
import { hasSoundSyncHooks, hookImportInThread, hookImportOffThread } from './import-hook'
import './recorder'

if (hasSoundSyncHooks(process.versions.node)) {
  hookImportInThread()
  hookRequire()
} else {
  hookRequire(hookImportOffThread())
}
