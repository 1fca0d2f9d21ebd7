// Copies, made on loading, so that a test's stubs and module mocks see nothing of our reading and writing.
export const fs: typeof import('node:fs') = { ...process.getBuiltinModule('node:fs') }
export const paths: typeof import('node:path') = { ...process.getBuiltinModule('node:path') }
export const { TextDecoder } = process.getBuiltinModule('node:util')
export const { threadId } = process.getBuiltinModule('node:worker_threads')
