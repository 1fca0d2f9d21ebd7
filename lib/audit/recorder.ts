// The part of audit that runs inside the tests. It is in the library's bundle, and idle unless the command has started them.
import { observeCalls, type ObservedCall, type Observer } from '../core'
import { ownsProcess } from '../core/async/process'
import { hostModule, hostProcess } from '../host'
import { framesOf, positionOf, userFrames } from '../source/stack'
import type { HeldCheck } from '../strict'
import { findWeakness, type WeaknessKind } from '../strict/audit'
import { filesOfSandbox, scriptsOfProcess } from './loaded-files'
import { type CallSite, type Note, NOTES_FOLDER } from './notes'

/** The diagnostics channel on which `matchesSnapshotFile` names its files. */
const SNAPSHOT_FILES = 'must-satisfy:snapshot-file'

interface History {
  readonly site: CallSite
  /** What all runs so far have been. */
  verdict: WeaknessKind | 'sound' | undefined
  /** Whether the latest run has not held, or not yet. */
  isOpen: boolean
}

/** Notes each call site once, and again only when its verdict changes. */
export class Recorder implements Observer {
  private readonly histories = new Map<string, History | undefined>()

  constructor(private readonly note: (note: Note) => void) {}

  running(call: ObservedCall): void {
    const history = this.historyOf(call)
    if (history === undefined) return
    if (history.isOpen) this.clear(history)
    history.isOpen = true
  }

  held(call: ObservedCall, check: HeldCheck): void {
    const history = this.historyOf(call)
    if (history === undefined || history.verdict === 'sound') return
    history.isOpen = false
    const weakness = findWeakness(check)
    if (weakness === undefined || (history.verdict ?? weakness.kind) !== weakness.kind) return this.clear(history)
    if (history.verdict === undefined) this.note({ type: 'weak', site: history.site, weakness })
    history.verdict = weakness.kind
  }

  private clear(history: History): void {
    if (history.verdict !== 'sound') this.note({ type: 'sound', site: history.site })
    history.verdict = 'sound'
  }

  private historyOf({ name, trace }: ObservedCall): History | undefined {
    const [frame] = framesOf(trace)
    const key = `${name}${frame}`
    if (!this.histories.has(key)) {
      const position = positionOf(userFrames(trace)[0])
      const site = position && { ...position, name }
      this.histories.set(key, site && { site, verdict: undefined, isOpen: false })
      if (site !== undefined) this.note({ type: 'ran', site })
    }
    return this.histories.get(key)
  }
}

/** Writes each note at once, since a runner may kill its workers. Tests may stub the file system, so it keeps its own. */
function notebookIn(folder: string): (note: Note) => void {
  const { openSync, writeSync, closeSync } = hostModule<typeof import('node:fs')>('fs')!
  const path = `${folder}/${hostModule<typeof import('node:crypto')>('crypto')!.randomUUID()}`
  let unwritten = ''
  return note => {
    unwritten += `${JSON.stringify(note)}\n`
    try {
      const file = openSync(path, 'a')
      try {
        writeSync(file, unwritten)
      } finally {
        closeSync(file)
      }
      unwritten = ''
    } catch {
      // No verdict may depend on it. The next note tries again.
    }
  }
}

/** Records until the returned function is called, or the process ends. */
export function startRecording(folder: string): () => void {
  const note = notebookIn(folder)
  const noteLoaded = (paths: string[]): void => paths.forEach(path => note({ type: 'loaded', path }))
  const noteScripts = (): void => noteLoaded(scriptsOfProcess())
  const noteSnapshot = (path: unknown): void => note({ type: 'snapshot', path: path as string })
  const channels = hostModule<typeof import('node:diagnostics_channel')>('diagnostics_channel')

  noteLoaded(filesOfSandbox())
  if (ownsProcess()) hostProcess?.on?.('exit', noteScripts)
  observeCalls(new Recorder(note))
  // A channel reaches into every sandbox of its thread, and would keep each one that listened from being freed.
  if (channels?.hasSubscribers(SNAPSHOT_FILES) === false) channels.subscribe(SNAPSHOT_FILES, noteSnapshot)
  return () => {
    hostProcess?.off?.('exit', noteScripts)
    observeCalls(undefined)
    channels?.unsubscribe(SNAPSHOT_FILES, noteSnapshot)
  }
}

// Deno asks the user before it shows a variable.
const folder = hostProcess?.versions?.deno === undefined ? hostProcess?.env?.[NOTES_FOLDER] : undefined
if (folder) startRecording(folder)
