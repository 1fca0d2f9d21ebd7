import type * as t from '@babel/types'
import { dottedName, keyOf, unwrap } from '../../syntax'
import type { SourceFile } from '../source-file'
import { either, holding, just, PRIMITIVES, StaticType, UNKNOWN } from './static-type'

/** The type that the compiler gives an expression, or `UNKNOWN`. */
export type AskCompiler = (node: t.Node) => StaticType

const TEXT = just('string')
const NUMBER = just('number')
const BOOLEAN = just('boolean')
const NUMERIC = just('number', 'bigint')

const GLOBALS = new Map([
  ['undefined', just('undefined')],
  ['NaN', NUMBER],
  ['Infinity', NUMBER],
])

const CLASSES = new Map([
  ['Date', just('date')],
  ['RegExp', just('regexp')],
  ['Array', holding('array', [UNKNOWN])],
  ['Set', holding('set', [UNKNOWN])],
  ['Map', holding('map', [UNKNOWN])],
  ['Promise', holding('promise', [UNKNOWN])],
])

const RESULTS: readonly [callee: RegExp, StaticType][] = [
  [/^(String|JSON\.stringify)$|\.(toString|toISOString|toFixed|toLowerCase|toUpperCase|trim|join)$/, TEXT],
  [/^(Boolean|Array\.isArray|Number\.is\w+)$|\.(includes|startsWith|endsWith)$/, BOOLEAN],
  [/^(Number|parseInt|parseFloat|Date\.now|Math\.\w+)$|\.getTime$/, NUMBER],
  [/^(|Type|Range|Syntax)Error$/, holding('error', [UNKNOWN])],
  [/^Object\.keys$/, holding('array', [TEXT])],
  [/^(Array\.from|Object\.(values|entries))$/, holding('array', [UNKNOWN])],
]

/** Works out what an expression may be: from how it is written, and else from the compiler. */
export class WrittenTypes {
  private readonly known = new Map<t.Node, StaticType>()

  constructor(
    private readonly file: SourceFile,
    private readonly askCompiler: AskCompiler = () => UNKNOWN,
  ) {}

  of(expression: t.Node | null): StaticType {
    if (expression === null) return just('undefined')
    const node = unwrap(expression)
    let type = this.known.get(node) ?? this.literal(node) ?? this.askCompiler(node)
    if (type === UNKNOWN) type = this.inferred(node) ?? UNKNOWN
    this.known.set(node, type)
    return type
  }

  private literal(node: t.Node): StaticType | undefined {
    switch (node.type) {
      case 'StringLiteral':
      case 'TemplateLiteral':
        return TEXT
      case 'NumericLiteral':
        return NUMBER
      case 'BigIntLiteral':
        return just('bigint')
      case 'BooleanLiteral':
        return BOOLEAN
      case 'NullLiteral':
        return just('null')
      case 'RegExpLiteral':
        return just('regexp')
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return just('function').with({ result: node.body.type === 'BlockStatement' ? UNKNOWN : this.of(node.body) })
      case 'ArrayExpression':
        return holding('array', node.elements.map(this.ofPart, this))
      case 'ObjectExpression': {
        const keys = node.properties.flatMap(field => (field.type === 'SpreadElement' ? [] : (keyOf(field) ?? [])))
        return holding('record', node.properties.map(this.ofPart, this)).with({ keys: new Set(keys) })
      }
      case 'UnaryExpression':
        return this.ofUnary(node)
      case 'ConditionalExpression':
        return either([this.of(node.consequent), this.of(node.alternate)])
      case 'CallExpression':
        return /^expect\.(not\.)?\w+$/.test(dottedName(node.callee)) ? just('matcher') : undefined
      case 'Identifier':
        return this.file.variables.of(node) ? undefined : GLOBALS.get(node.name)
      default:
        return undefined
    }
  }

  /** What is left to go by where there are no types. */
  private inferred(node: t.Node): StaticType | undefined {
    switch (node.type) {
      case 'BinaryExpression':
        if (/^([!=]==?|[<>]=?|in|instanceof)$/.test(node.operator)) return BOOLEAN
        if (node.operator !== '+') return NUMERIC
        return this.of(node.right).is('string') || this.of(node.left).is('string') ? TEXT : either([TEXT, NUMERIC])
      case 'LogicalExpression':
        return either([this.of(node.left), this.of(node.right)])
      case 'CallExpression':
        return RESULTS.find(([callee]) => callee.test(dottedName(node.callee)))?.[1]
      case 'NewExpression': {
        const name = dottedName(node.callee)
        return CLASSES.get(name) ?? holding(/(Error|Exception)$/.test(name) ? 'error' : 'instance', [UNKNOWN])
      }
      case 'MemberExpression':
        return keyOf(node) === 'length' ? NUMBER : undefined
      case 'Identifier':
        return this.ofVariable(node)
      default:
        return undefined
    }
  }

  private ofPart(part: t.Node | null): StaticType {
    if (part?.type === 'ObjectProperty') return this.of(part.value)
    if (part?.type === 'ObjectMethod') return UNKNOWN
    if (part?.type !== 'SpreadElement') return this.of(part)
    const { parts } = this.of(part.argument)
    return new StaticType(parts, parts)
  }

  private ofUnary({ operator, argument }: t.UnaryExpression): StaticType {
    if (operator === 'typeof') return TEXT
    if (operator === 'void') return just('undefined')
    if (operator === '!' || operator === 'delete') return BOOLEAN
    return operator === '+' || this.of(argument).is('number') ? NUMBER : NUMERIC
  }

  /** A variable keeps the kind of its value, but the parts of that value may have been changed. */
  private ofVariable(id: t.Identifier): StaticType | undefined {
    const variable = this.file.variables.of(id)
    if (variable === undefined || variable.isReassigned) return undefined
    const { declaration } = variable
    if (/^(Function|Class)Declaration$/.test(declaration.type) && (declaration as t.Class).id === variable.id) {
      return just('function')
    }
    const value = this.file.variables.valueOf(variable)
    if (value === undefined || variable.keys!.length > 0 || value.end! > id.start!) return undefined
    const type = this.of(value)
    const isFixed = type === UNKNOWN || type.is(...PRIMITIVES, 'function', 'regexp', 'date', 'matcher')
    return isFixed ? type : new StaticType(type.kinds, [...type.parts, 'unknown'], type.details)
  }
}
