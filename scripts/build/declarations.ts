import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmdirSync, rmSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { dist, lib, root } from './bundle'

const tsc = (...options: string[]): string =>
  execFileSync(process.execPath, [join(root, 'node_modules/typescript-7/bin/tsc'), ...options], {
    cwd: root,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  })

/** Writes the declaration files, and keeps those that a user can reach from an entry point. */
export function declarations(): void {
  tsc('--project', join(lib, 'tsconfig.json'))
  const entries = new Set(readFileSync(join(root, 'package.json'), 'utf8').match(/dist\/[\w/-]+\.d\.[cm]?ts/g))
  const listed = tsc('--ignoreConfig', '--listFilesOnly', '--noLib', '--module', 'nodenext', ...entries)
  const reachable = new Set(listed.split(/\r?\n/).map(file => resolve(root, file)))
  const folder = join(dist, 'types')
  // In reverse order a folder comes after its files.
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort().reverse()) {
    const path = join(folder, name)
    if (statSync(path).isFile()) {
      if (!reachable.has(path)) rmSync(path)
    } else if (readdirSync(path).length === 0) rmdirSync(path)
  }
}
