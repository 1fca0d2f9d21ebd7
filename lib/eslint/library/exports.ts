import { dirname, resolve } from 'node:path'
import { qualifiedNameOf } from '../source/qualified-names'
import type { QualifiedName } from '../source/qualified-names'
import type { Lint, Node } from '../source/syntax'
import { settingOf } from './settings'

/** The name under which the library exports this value or type, whatever the file calls it. */
export function exportNameOf(lint: Lint, node: Node): string | undefined {
  return asExportName(lint, qualifiedNameOf(lint, node))
}

export function asExportName(lint: Lint, name: QualifiedName | undefined): string | undefined {
  return name?.module !== undefined && name.path.length === 1 && isLibrary(lint, name.module) ? name.path[0] : undefined
}

function isLibrary(lint: Lint, specifier: string): boolean {
  if (/^must-satisfy(\/(dom|files))?$/.test(specifier)) return true
  return settingOf(lint, 'modules').some(
    module => moduleId(lint.cwd, module) === moduleId(dirname(resolve(lint.cwd, lint.filename)), specifier),
  )
}

function moduleId(folder: string, specifier: string): string {
  if (!specifier.startsWith('.')) return specifier
  return resolve(folder, specifier).replace(/([\\/]index)?(\.[cm]?[jt]sx?)?$/, '')
}
