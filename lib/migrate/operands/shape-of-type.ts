import type ts from 'typescript'
import { ANY_OBJECT, either, holding, type ValueType, NULLISH, NUMBERS, Shape, UNKNOWN } from './shape'

const BUILT_INS = new Map<string, ValueType>([
  ['Date', 'date'],
  ['RegExp', 'regexp'],
  ['Set', 'set'],
  ['ReadonlySet', 'set'],
  ['Map', 'map'],
  ['ReadonlyMap', 'map'],
  ['Promise', 'promise'],
])

/** A type with more parts than this is not read to its end, and may hold anything. */
const MAX_PARTS = 200

/** Reads shapes from the types of the project's own compiler. */
export class TypeShapes {
  private readonly checker: ts.TypeChecker
  private readonly unchecked: readonly Shape[]
  private readonly known = new Map<ts.Type, Shape>()

  constructor(
    private readonly compiler: typeof ts,
    private readonly program: ts.Program,
  ) {
    this.checker = program.getTypeChecker()
    const { strict = parseInt(compiler.version) >= 6, strictNullChecks = strict } = program.getCompilerOptions()
    this.unchecked = strictNullChecks ? [] : [new Shape(NULLISH)]
  }

  of(node: ts.Node): Shape {
    const type = this.checker.getTypeAtLocation(node)
    if (!this.known.has(type)) {
      const shape = this.read(type, new Set())
      // The compiler takes a variable that only a callback assigns for its first value.
      const isOpen = shape.kinds.size === UNKNOWN.kinds.size || [...shape.kinds].every(isNullish)
      this.known.set(type, isOpen ? UNKNOWN : either([shape, ...this.unchecked]))
    }
    return this.known.get(type)!
  }

  private read(type: ts.Type, seen: Set<ts.Type>): Shape {
    const { TypeFlags } = this.compiler
    const has = (flags: ts.TypeFlags): boolean => (type.flags & flags) !== 0
    if (type.isUnion()) return either(type.types.map(member => this.read(member, seen)))
    if (type.isNumberLiteral()) return new Shape([type.value === 0 ? 'zero' : 'nonzero'])
    if (has(TypeFlags.NumberLike)) return new Shape(NUMBERS)
    if (has(TypeFlags.StringLike)) return new Shape(['string'])
    if (has(TypeFlags.BooleanLike)) return new Shape(['boolean'])
    if (has(TypeFlags.BigIntLike)) return new Shape(['bigint'])
    if (has(TypeFlags.ESSymbolLike)) return new Shape(['symbol'])
    if (has(TypeFlags.Null)) return new Shape(['null'])
    if (has(TypeFlags.Undefined)) return new Shape(['undefined'])
    if (has(TypeFlags.NonPrimitive)) return ANY_OBJECT
    if (type.isIntersection()) {
      const primitive = type.types.find(member => (member.flags & TypeFlags.Object) === 0)
      if (primitive) return this.read(primitive, seen)
    } else if (!has(TypeFlags.Object)) return UNKNOWN
    return this.readObject(type, seen)
  }

  private readObject(type: ts.Type, seen: Set<ts.Type>): Shape {
    const { checker } = this
    if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) return new Shape(['function'])
    const name = this.builtInName(type)
    const builtIn = BUILT_INS.get(name ?? '')
    if (builtIn) return builtIn === 'date' || builtIn === 'regexp' ? new Shape([builtIn]) : holding(builtIn, [UNKNOWN])
    const elements = type.getNumberIndexType()
    const fields = type.getProperties()
    const hasField = (key: string): boolean => type.getProperty(key) !== undefined
    if (elements && hasField('concat') && hasField('reduceRight')) {
      const isPlain = name === 'Array' || name === 'ReadonlyArray' || type.getSymbol() === undefined
      return this.withParts('array', type, isPlain ? [elements] : undefined, seen)
    }
    if (hasField('message') && hasField('stack')) return holding('error', [UNKNOWN])
    const indexed = [elements, type.getStringIndexType()].filter(index => index !== undefined)
    // Text and arrays fit `{}`, `{ length: number }` and `Iterable` too.
    if (name === 'Object' || name === 'Iterable' || fields.length + indexed.length === 0) return UNKNOWN
    if (fields.length === 1 && hasField('length')) return UNKNOWN
    if (name !== undefined || fields.some(this.isExotic, this)) return holding('exotic', [UNKNOWN])
    const parts = fields.map(field => checker.getTypeOfSymbolAtLocation(field, this.program.getSourceFiles()[0]))
    return this.withParts('record', type, [...parts, ...indexed], seen)
  }

  private withParts(kind: ValueType, type: ts.Type, parts: readonly ts.Type[] | undefined, seen: Set<ts.Type>): Shape {
    if (seen.has(type)) return new Shape([kind])
    if (parts === undefined || seen.add(type).size > MAX_PARTS) return holding(kind, [UNKNOWN])
    return holding(kind, [...parts.map(part => this.read(part, seen)), ...this.unchecked])
  }

  /** The name of an interface that the language or the platform declares. */
  private builtInName(type: ts.Type): string | undefined {
    const symbol = type.getSymbol()
    const isBuiltIn = symbol?.declarations?.some(
      node =>
        this.compiler.isInterfaceDeclaration(node) && this.program.isSourceFileDefaultLibrary(node.getSourceFile()),
    )
    return isBuiltIn ? symbol!.name : undefined
  }

  /** A `#private` field, a symbol key or an accessor. */
  private isExotic(field: ts.Symbol): boolean {
    return /^__[#@]/.test(String(field.escapedName)) || (field.flags & this.compiler.SymbolFlags.Accessor) !== 0
  }
}

const isNullish = (kind: ValueType): boolean => kind === 'null' || kind === 'undefined'
