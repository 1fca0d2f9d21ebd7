import { cpSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from './compilers'

/** A folder outside the checkout that sees the checkout's packages. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'must-satisfy-')))
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction')
  return folder
}

/** Installs the built package in a project. The compiler takes two copies of one version for the same package. */
export function install(project: string, version = '0.0.0') {
  const target = join(project, 'node_modules/must-satisfy')
  mkdirSync(target, { recursive: true })
  cpSync(join(root, 'dist'), join(target, 'dist'), { recursive: true })
  writeFileSync(join(target, 'package.json'), JSON.stringify({ ...require('../../package.json'), version }))
}
