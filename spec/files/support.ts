import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

const made: string[] = []
process.once('exit', () => made.forEach(folder => rmSync(folder, { recursive: true, force: true })))

/** A new folder with these files and links. A name that ends in `/` is an empty folder. */
export function folderWith(entries: Record<string, string | Buffer | { link: string }>) {
  const top = realpathSync(mkdtempSync(join(tmpdir(), 'must-satisfy-files-')))
  made.push(top)
  for (const [name, content] of Object.entries(entries)) {
    const path = join(top, name)
    mkdirSync(name.endsWith('/') ? path : dirname(path), { recursive: true })
    if (typeof content === 'object' && 'link' in content) symlinkSync(content.link, path)
    else if (!name.endsWith('/')) writeFileSync(path, content)
  }
  return (name = '') => join(top, name)
}
