import { dirname } from 'node:path'
import { type Package, packageIn, projectFoldersOf } from './packages'
import { ReExports } from './re-exports'
import { setUpTextIn } from './set-up'

/** What the files of one folder share. */
export interface Folder extends Package {
  /** The texts that configure their test runner. */
  readonly setUpTexts: readonly string[]
}

function remembered<Value>(work: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>()
  return key => (known.has(key) ? known : known.set(key, work(key))).get(key)!
}

/** What one run learns of the user's project. It reads each of its settings once. */
export class Project {
  readonly reExports = new ReExports()
  private readonly setUpTextIn = remembered(setUpTextIn)
  /** Files come folder by folder, so the last one is worth keeping. */
  private last: { readonly path: string; readonly folder: Folder } | undefined

  /** @param promisesSetUp Whether the user will add the set-up lines that the ports need. */
  constructor(readonly promisesSetUp: boolean) {}

  folderOf(file: string): Folder {
    if (this.last?.path !== dirname(file)) {
      const folders = projectFoldersOf(file)
      const found = packageIn(folders)
      const folder = { ...found, versionOf: remembered(found.versionOf), setUpTexts: folders.map(this.setUpTextIn) }
      this.last = { path: dirname(file), folder }
    }
    return this.last.folder
  }
}
