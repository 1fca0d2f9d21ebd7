import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'

export const checkout = resolve(__dirname, '../../..')

/** A path in the consumers' own tools, or else in the checkout's. */
export function tool(path: string): string {
  const found = ['spec/consumers', '.'].map(folder => join(checkout, folder, 'node_modules', path)).find(existsSync)
  if (found === undefined) throw new Error(`${path} is missing. Run: npm ci --prefix spec/consumers`)
  return found
}

export interface Node {
  readonly major: number
  readonly path: string
}

export const thisNode: Node = { major: parseInt(process.versions.node), path: process.execPath }

/** The later versions come from packages that hold Linux binaries for x64. */
const later = process.platform === 'linux' && process.arch === 'x64' ? [24, 26] : []

export const nodes: readonly Node[] = [
  thisNode,
  ...later.filter(major => major !== thisNode.major).map(major => ({ major, path: tool(`node-${major}/bin/node`) })),
]
