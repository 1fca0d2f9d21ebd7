import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

interface Manifest {
  readonly type?: string
  readonly dependencies?: object
  readonly devDependencies?: object
}

/** The folders from that of a file up to the root. */
export function foldersAbove(path: string): string[] {
  const folder = dirname(path)
  return folder === path ? [] : [folder, ...foldersAbove(folder)]
}

function manifestIn(folder: string): Manifest[] {
  try {
    return [JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) ?? {}]
  } catch {
    return []
  }
}

const RUNNERS = ['jest', 'vitest', 'jasmine', 'jasmine-core']

/** What the `package.json` files above a file say, up to the root of its repository. The nearest runner counts. */
export function packageOf(path: string): { readonly isModule: boolean; readonly dependencies: ReadonlySet<string> } {
  const folders = foldersAbove(path)
  const top = folders.findIndex(folder => existsSync(join(folder, '.git')))
  const manifests = folders.slice(0, top === -1 ? undefined : top + 1).flatMap(manifestIn)
  const dependencies = new Set<string>()
  for (const manifest of manifests) {
    const hasRunner = RUNNERS.some(name => dependencies.has(name))
    for (const name of Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })) {
      if (!hasRunner || !RUNNERS.includes(name)) dependencies.add(name)
    }
  }
  return { isModule: manifests[0]?.type === 'module', dependencies }
}
