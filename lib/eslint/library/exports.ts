import { dirname, resolve } from 'node:path'
import { originOf } from '../source/origins'
import type { Origin } from '../source/origins'
import type { Lint, Node } from '../source/syntax'

export const packageName = 'must-satisfy'

/** The name under which the library exports this value, whatever the file calls it. */
export function exportNameOf(lint: Lint, node: Node): string | undefined {
  return exportNameAt(lint, originOf(lint, node))
}

export function exportNameAt(lint: Lint, origin: Origin | undefined): string | undefined {
  return origin?.module !== undefined && origin.path.length === 1 && isLibrary(lint, origin.module)
    ? origin.path[0]
    : undefined
}

function isLibrary(lint: Lint, specifier: string): boolean {
  if (specifier === packageName) return true
  return reexportingModules(lint).some(
    module => moduleId(lint.cwd, module) === moduleId(dirname(resolve(lint.cwd, lint.filename)), specifier),
  )
}

function reexportingModules(lint: Lint): string[] {
  const modules = (lint.settings[packageName] as { modules?: unknown } | undefined)?.modules ?? []
  if (Array.isArray(modules) && modules.every(module => typeof module === 'string')) return modules
  throw new TypeError(`settings['${packageName}'].modules must be an array of strings, such as ['./test/support'].`)
}

function moduleId(folder: string, specifier: string): string {
  if (!specifier.startsWith('.')) return specifier
  return resolve(folder, specifier).replace(/([\\/]index)?(\.[cm]?[jt]sx?)?$/, '')
}
