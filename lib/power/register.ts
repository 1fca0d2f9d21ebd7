import { hookRequire } from './commonjs-hook'
import { hasSoundSyncHooks, hookImportInThread, hookImportOffThread } from './import-hook'
import { hookImportByReading } from './read-hook'
import './recorder'

const { node } = process.versions
if (hasSoundSyncHooks(node)) hookImportInThread()
else if (node.startsWith('20.')) hookImportByReading()
else hookImportOffThread()
hookRequire()
