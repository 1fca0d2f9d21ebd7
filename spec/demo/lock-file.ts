import { readFileSync } from 'node:fs'
import { join } from 'node:path'

export interface LockedPackage {
  version: string
  license?: string
  integrity?: string
  dev?: boolean
  devDependencies?: Record<string, string>
}

interface LockFile {
  name: string
  lockfileVersion: number
  packages: Record<string, LockedPackage>
}

export const lock: LockFile = JSON.parse(readFileSync(join(__dirname, '../../package-lock.json'), 'utf8'))

/** Every installed package, by name. A nested copy has the names of its parents in front. */
export const installed: Record<string, LockedPackage> = Object.fromEntries(
  Object.entries(lock.packages)
    .filter(([folder]) => folder !== '')
    .map(([folder, locked]) => [folder.replaceAll('node_modules/', ''), locked]),
)
