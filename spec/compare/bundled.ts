import { buildSync } from 'esbuild'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Bundles the library for the current suite, for processes that cannot load TypeScript. Gives the bundle's path. */
export function bundledLibrary(): () => string {
  let folder: string
  const path = () => join(folder, 'lib.cjs')
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'bundled-'))
    buildSync({ entryPoints: [require.resolve('../../lib')], outfile: path(), bundle: true, platform: 'node' })
  })
  after(() => rmSync(folder, { recursive: true }))
  return path
}
