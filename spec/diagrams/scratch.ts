import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

/** A folder that lasts as long as the suite that asks for it. */
export function scratchFolder() {
  let root = ''
  before(() => void (root = realpathSync(mkdtempSync(join(tmpdir(), 'diagrams-')))))
  after(() => rmSync(root, { recursive: true, force: true }))
  const path = (...parts: string[]) => join(root, ...parts)
  const write = (name: string, content: string) => {
    mkdirSync(dirname(path(name)), { recursive: true })
    writeFileSync(path(name), content)
    return path(name)
  }
  return { path, write }
}
