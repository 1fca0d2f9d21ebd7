import { cpSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'

const ROOT = join(__dirname, '..', '..')

/** Installs the built package in a project, beside everything that is installed here. */
export function installInto(project: string): void {
  const modules = join(project, 'node_modules')
  cpSync(join(ROOT, 'dist'), join(modules, 'must-satisfy', 'dist'), { recursive: true })
  cpSync(join(ROOT, 'package.json'), join(modules, 'must-satisfy', 'package.json'))
  // Mocha resolves `--require` from where it really is, so a link would not do.
  cpSync(join(ROOT, 'node_modules', 'mocha'), join(modules, 'mocha'), { recursive: true })
  for (const name of readdirSync(join(ROOT, 'node_modules'))) {
    if (name.startsWith('.') || name === 'mocha' || name === 'must-satisfy') continue
    symlinkSync(join(ROOT, 'node_modules', name), join(modules, name), 'junction')
  }
}
