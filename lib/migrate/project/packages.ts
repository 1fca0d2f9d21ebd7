import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export interface Manifest {
  readonly type?: string
  readonly version?: string
  readonly dependencies?: Record<string, string>
  readonly devDependencies?: Record<string, string>
  readonly scripts?: object
  readonly jest?: object
  readonly mocha?: object
}

/** The folders from that of a file up to the root. */
export function foldersAbove(path: string): string[] {
  const folder = dirname(path)
  return folder === path ? [] : [folder, ...foldersAbove(folder)]
}

/** The same, up to the root of the file's repository. */
export function projectFoldersOf(path: string): string[] {
  const folders = foldersAbove(path)
  const top = folders.findIndex(folder => existsSync(join(folder, '.git')))
  return folders.slice(0, top === -1 ? undefined : top + 1)
}

/** Nothing for a folder that cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}

export function manifestIn(folder: string): Manifest | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) ?? undefined
  } catch {
    return undefined
  }
}

const RUNNERS = ['jest', 'vitest', 'jasmine', 'jasmine-core']

/** What the `package.json` files above a file say. */
export interface Package {
  readonly isModule: boolean
  readonly dependencies: ReadonlySet<string>
  /** The major version of a package as it is installed, or else as it is asked for, or else `Infinity`. */
  readonly versionOf: (name: string) => number
}

/** Of several runners, the nearest counts. */
export function packageIn(folders: readonly string[]): Package {
  const manifests = folders.flatMap(folder => manifestIn(folder) ?? [])
  const ranges = new Map<string, string>()
  for (const manifest of manifests) {
    const hasRunner = RUNNERS.some(name => ranges.has(name))
    for (const [name, range] of Object.entries({ ...manifest.dependencies, ...manifest.devDependencies })) {
      if (!ranges.has(name) && !(hasRunner && RUNNERS.includes(name))) ranges.set(name, range)
    }
  }
  const versionOf = (name: string): number => {
    const [installed] = folders.flatMap(folder => manifestIn(join(folder, 'node_modules', name))?.version ?? [])
    return Number(/\d+/.exec(installed ?? ranges.get(name) ?? '')?.[0] ?? Infinity)
  }
  return { isModule: manifests[0]?.type === 'module', dependencies: new Set(ranges.keys()), versionOf }
}
