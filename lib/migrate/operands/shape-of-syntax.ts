import type * as t from '@babel/types'
import type { SourceFile } from '../syntax/source-file'
import { dottedName, unwrap } from '../syntax/tree'
import { ANY_OBJECT, either, holding, type ValueType, NUMBERS, PRIMITIVES, Shape, UNKNOWN } from './shape'

/** The shape of an expression by its type, or `UNKNOWN`. */
export type AskCompiler = (node: t.Node) => Shape

const TEXT = new Shape(['string'])
const BOOLEAN = new Shape(['boolean'])
const NUMERIC = new Shape([...NUMBERS, 'bigint'])

const GLOBALS = new Map<string, ValueType>([
  ['undefined', 'undefined'],
  ['NaN', 'nan'],
  ['Infinity', 'nonzero'],
])

const CLASSES = new Map<string, Shape>([
  ['Date', new Shape(['date'])],
  ['RegExp', new Shape(['regexp'])],
  ['Set', holding('set', [UNKNOWN])],
  ['Map', holding('map', [UNKNOWN])],
])

const RESULTS: readonly [callee: RegExp, Shape][] = [
  [/^(String|JSON\.stringify)$|\.(toString|toISOString|toFixed|toLowerCase|toUpperCase|trim)$/, TEXT],
  [/^(Boolean|Array\.isArray)$/, BOOLEAN],
  [/^(Number|parseInt|parseFloat|Date\.now|Math\.\w+)$|\.getTime$/, new Shape(NUMBERS)],
  [/^(|Type|Range|Syntax)Error$/, holding('error', [UNKNOWN])],
  [/^Object\.keys$/, holding('array', [TEXT])],
  [/^(Array\.from|Object\.(values|entries))$/, holding('array', [UNKNOWN])],
]

/** Works out what an expression may be: from how it is written, and else from its type. */
export class Shapes {
  constructor(
    private readonly file: SourceFile,
    private readonly askCompiler: AskCompiler = () => UNKNOWN,
  ) {}

  of(expression: t.Node | null): Shape {
    if (expression === null) return new Shape(['undefined'])
    const node = unwrap(expression)
    const written = this.written(node)
    if (written) return written
    const typed = this.askCompiler(node)
    return typed === UNKNOWN ? (this.inferred(node) ?? UNKNOWN) : typed
  }

  private written(node: t.Node): Shape | undefined {
    switch (node.type) {
      case 'StringLiteral':
      case 'TemplateLiteral':
        return TEXT
      case 'NumericLiteral':
        return new Shape([node.value === 0 ? 'zero' : 'nonzero'])
      case 'BigIntLiteral':
        return new Shape(['bigint'])
      case 'BooleanLiteral':
        return BOOLEAN
      case 'NullLiteral':
        return new Shape(['null'])
      case 'RegExpLiteral':
        return new Shape(['regexp'])
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return new Shape(['function'])
      case 'ArrayExpression':
        return holding('array', node.elements.map(this.ofPart, this))
      case 'ObjectExpression':
        return holding('record', node.properties.map(this.ofPart, this))
      case 'UnaryExpression':
        return this.ofUnary(node)
      case 'ConditionalExpression':
        return either([this.of(node.consequent), this.of(node.alternate)])
      case 'Identifier':
        return GLOBALS.has(node.name) && !this.file.variables.of(node)
          ? new Shape([GLOBALS.get(node.name)!])
          : undefined
      case 'MemberExpression':
        return this.isCount(node) ? new Shape(['nonzero', 'zero']) : undefined
      default:
        return undefined
    }
  }

  /** What is left to go by where there are no types. */
  private inferred(node: t.Node): Shape | undefined {
    switch (node.type) {
      case 'BinaryExpression':
        if (/^([!=]==?|[<>]=?|in|instanceof)$/.test(node.operator)) return BOOLEAN
        if (node.operator !== '+') return NUMERIC
        return this.of(node.right).is('string') || this.of(node.left).is('string') ? TEXT : either([TEXT, NUMERIC])
      case 'CallExpression':
        return RESULTS.find(([callee]) => callee.test(dottedName(node.callee)))?.[1]
      case 'NewExpression': {
        const name = dottedName(node.callee)
        if (name.endsWith('Error')) return holding('error', [UNKNOWN])
        return CLASSES.get(name) ?? ANY_OBJECT
      }
      case 'Identifier':
        return this.ofVariable(node)
      default:
        return undefined
    }
  }

  private isCount(node: t.MemberExpression): boolean {
    return dottedName(node).endsWith('.length') && this.of(node.object).is('string', 'array')
  }

  private ofPart(part: t.Node | null): Shape {
    if (part?.type === 'ObjectProperty') return this.of(part.value)
    if (part?.type === 'ObjectMethod') return UNKNOWN
    return this.of(part?.type === 'SpreadElement' ? part.argument : part)
  }

  private ofUnary({ operator, argument }: t.UnaryExpression): Shape {
    if (operator === 'typeof') return TEXT
    if (operator === 'void') return new Shape(['undefined'])
    if (operator === '!' || operator === 'delete') return BOOLEAN
    const operand = this.of(argument)
    return operator !== '~' && operand.is(...NUMBERS) && !operand.mayBe('null', 'undefined') ? operand : NUMERIC
  }

  /** A variable keeps the kind of its value, but the parts of that value may have been changed. */
  private ofVariable(id: t.Identifier): Shape | undefined {
    const variable = this.file.variables.of(id)
    if (variable === undefined || variable.isReassigned) return undefined
    const { declaration } = variable
    if (/^(Function|Class)Declaration$/.test(declaration.type) && (declaration as t.Class).id === variable.id) {
      return new Shape(['function'])
    }
    const value = this.file.variables.valueOf(variable)
    if (value === undefined || variable.keys!.length > 0 || value.end! > id.start!) return undefined
    const shape = this.of(value)
    return shape.is(...PRIMITIVES, 'function', 'regexp', 'date') ? shape : new Shape(shape.kinds, UNKNOWN.kinds)
  }
}
