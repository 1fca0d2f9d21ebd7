import type * as t from '@babel/types'
import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { dottedName, keyOf, type Origin, originOf, ParsedFile } from '../../syntax'

const ENDINGS = ['', '.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '/index.ts', '/index.js']

function load(specifier: string): ParsedFile | undefined {
  for (const path of [...ENDINGS.map(ending => specifier + ending), specifier.replace(/js$/, 'ts')]) {
    try {
      return new ParsedFile(path, readFileSync(path, 'utf8'))
    } catch {
      continue
    }
  }
  return undefined
}

/** The origin of what a statement exports under a name, if it does. */
function exportedBy(node: t.Node, name: string, file: ParsedFile): Origin | undefined {
  if (node.type === 'ExportNamedDeclaration') {
    const specifier = node.specifiers.find(({ exported }) => dottedName(exported) === name)
    if (specifier?.type === 'ExportSpecifier') {
      const { local } = specifier
      const path = local.name === 'default' ? [] : [local.name]
      return node.source ? { module: node.source.value, path } : originOf(local, file)
    }
    const declared = file.variables.all.find(({ id, statement }) => id.name === name && statement === node.declaration)
    return declared && originOf(declared.id, file)
  }
  if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression') return undefined
  const { left, right } = node.expression
  const target = dottedName(left).replace(/^module\./, '')
  if (target === `exports.${name}`) return originOf(right, file)
  const fields = target === 'exports' && right.type === 'ObjectExpression' ? right.properties : []
  const field = fields.find(each => each.type === 'ObjectProperty' && keyOf(each) === name)
  return field && originOf((field as t.ObjectProperty).value, file)
}

/** Looks through a set-up module of the project that hands on a library's `expect` or `assert`. */
export class ReExports {
  private readonly modules = new Map<string, ParsedFile | undefined>()

  readonly follow = (origin: Origin, from: string): Origin => {
    const [name, ...rest] = origin.path
    if (!origin.module?.startsWith('.') || !/^(expect|assert|chai)$/.test(name)) return origin
    const path = resolve(dirname(from), origin.module)
    if (!this.modules.has(path)) this.modules.set(path, load(path))
    const file = this.modules.get(path)
    const found = file?.tree.program.body.map(node => exportedBy(node, name, file)).find(Boolean)
    return found ? { module: found.module, path: [...found.path, ...rest] } : origin
  }
}
