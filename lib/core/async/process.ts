import { hostModule, hostProcess } from '../../host'

const reporters = new Set<() => boolean>()

const reportAll = (): boolean => [...reporters].map(report => report()).includes(true)

function onExit(): void {
  if (reportAll() && hostProcess !== undefined) hostProcess.exitCode ||= 1
}

/** `deno test` has no exit event and takes no exit code, but it fails a file whose unloading throws. */
function onUnload(): void {
  if (reportAll()) throw new Error('must-satisfy: a check failed or was not awaited, as printed above.')
}

/** Calls `report` when the process exits, once however often it is given. If it returns true, the exit code is not 0. */
export function atExit(report: () => boolean): void {
  const isFirst = reporters.size === 0
  reporters.add(report)
  if (!isFirst || hostProcess?.on === undefined) return
  if (hostProcess.versions?.deno !== undefined) {
    return (globalThis as unknown as EventTarget).addEventListener('unload', onUnload)
  }
  hostProcess.on('exit', onExit)
  // Mocha sets the exit code in a listener of its own, so ours has to be the last.
  hostProcess.on('beforeExit', () => hostProcess?.off?.('exit', onExit).on('exit', onExit))
}

/** A worker has a channel to its parent. So has the program that `node --watch` runs, whose workers inherit its mark. */
function isWorkerProcess(): boolean {
  if (hostProcess?.send === undefined) return false
  const names = Object.keys(hostProcess.env ?? {})
  return (
    !names.includes('WATCH_REPORT_DEPENDENCIES') || names.some(name => /^(?:MOCHA|JEST|VITEST)_WORKER_ID$/.test(name))
  )
}

/** Whether this code will see its process exit. A runner may kill a worker, and a sandbox's `process` is a copy. */
export function ownsProcess(): boolean {
  const threads = hostModule<typeof import('node:worker_threads')>('worker_threads')
  return threads?.isMainThread === true && threads.Worker instanceof Function && !isWorkerProcess()
}
