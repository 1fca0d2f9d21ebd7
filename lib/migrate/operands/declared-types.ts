import type ts from 'typescript'
import { type Details, either, holding, just, type Kind, NULLISH, type StaticType, UNKNOWN } from './static-type'

const BUILT_INS = new Map<string, Kind>([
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

/** Reads the types of the project's own compiler. */
export class DeclaredTypes {
  private readonly checker: ts.TypeChecker
  /** What every type also allows where `strictNullChecks` is off. */
  private readonly unchecked: readonly StaticType[]
  private readonly known = new Map<ts.Type, StaticType>()

  constructor(
    private readonly compiler: typeof ts,
    private readonly program: ts.Program,
  ) {
    this.checker = program.getTypeChecker()
    const { strict = parseInt(compiler.version) >= 6, strictNullChecks = strict } = program.getCompilerOptions()
    this.unchecked = strictNullChecks ? [] : [just(...NULLISH)]
  }

  of(node: ts.Node): StaticType {
    const type = this.checker.getTypeAtLocation(node)
    if (!this.known.has(type)) {
      const whole = this.whole(type)
      this.known.set(type, whole === UNKNOWN ? whole : whole.with(this.detailsOf(type.getNonNullableType(), whole)))
    }
    return this.known.get(type)!
  }

  private whole(type: ts.Type): StaticType {
    const read = this.read(type, new Set())
    // The compiler takes a variable that only a callback assigns for its first value.
    return read.isUnknown || [...read.kinds].every(kind => kind === 'null' || kind === 'undefined')
      ? UNKNOWN
      : either([read, ...this.unchecked])
  }

  private detailsOf(type: ts.Type, whole: StaticType): Details {
    if (whole.is('promise')) return { result: this.whole(this.checker.getAwaitedType(type) ?? type) }
    if (!whole.is('record', 'instance', 'function')) return {}
    const [signature, ...overloads] = type.getCallSignatures()
    const calls = this.fieldType(this.fieldType(type, 'mock'), 'calls')
    const args = calls ? [calls] : signature?.parameters.map(parameter => this.checker.getTypeOfSymbol(parameter))
    return {
      keys: new Set(type.getProperties().map(field => field.name)),
      result: signature && overloads.length === 0 ? this.whole(signature.getReturnType()) : undefined,
      args: args && holding('array', args.map(this.whole, this)),
    }
  }

  private fieldType(type: ts.Type | undefined, key: string): ts.Type | undefined {
    const field = type?.getProperty(key)
    return field && this.checker.getTypeOfSymbol(field)
  }

  private read(type: ts.Type, seen: Set<ts.Type>): StaticType {
    const { TypeFlags } = this.compiler
    const has = (flags: ts.TypeFlags): boolean => (type.flags & flags) !== 0
    if (type.isUnion()) return either(type.types.map(member => this.read(member, seen)))
    if (has(TypeFlags.NumberLike)) return just('number')
    if (has(TypeFlags.StringLike)) return just('string')
    if (has(TypeFlags.BooleanLike)) return just('boolean')
    if (has(TypeFlags.BigIntLike)) return just('bigint')
    if (has(TypeFlags.ESSymbolLike)) return just('symbol')
    if (has(TypeFlags.Null)) return just('null')
    if (has(TypeFlags.Undefined)) return just('undefined')
    if (type.isIntersection()) {
      const primitive = type.types.find(member => (member.flags & TypeFlags.Object) === 0)
      if (primitive) return this.read(primitive, seen)
    } else if (!has(TypeFlags.Object)) return UNKNOWN
    return this.readObject(type, seen)
  }

  private readObject(type: ts.Type, seen: Set<ts.Type>): StaticType {
    const { checker } = this
    if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) return just('function')
    const name = this.builtInName(type)
    const builtIn = BUILT_INS.get(name ?? '')
    if (builtIn) return this.withParts(builtIn, type, (type as ts.TypeReference).typeArguments ?? [], seen)
    const elements = type.getNumberIndexType()
    const fields = type.getProperties()
    const hasField = (key: string): boolean => type.getProperty(key) !== undefined
    if (elements && hasField('concat') && hasField('reduceRight'))
      return this.withParts('array', type, [elements], seen)
    if (hasField('message') && hasField('stack')) return holding('error', [UNKNOWN])
    const indexed = [elements, type.getStringIndexType()].filter(index => index !== undefined)
    // Text and arrays fit `{}`, `{ length: number }` and `Iterable` too.
    if (name === 'Object' || name === 'Iterable' || fields.length + indexed.length === 0) return UNKNOWN
    if (fields.length === 1 && hasField('length')) return UNKNOWN
    const isInstance = ((type.getSymbol()?.flags ?? 0) & this.compiler.SymbolFlags.Class) !== 0
    if (fields.some(field => field.name.startsWith('__@iterator'))) {
      const hasClass = isInstance || name !== undefined || hasField('BYTES_PER_ELEMENT')
      return holding(hasClass ? 'iterable' : 'iterableRecord', [UNKNOWN])
    }
    if (name !== undefined) return holding('instance', [UNKNOWN])
    const parts = [...fields.map(field => checker.getTypeOfSymbol(field)), ...indexed]
    return this.withParts(isInstance ? 'instance' : 'record', type, parts, seen)
  }

  private withParts(kind: Kind, type: ts.Type, parts: readonly ts.Type[], seen: Set<ts.Type>): StaticType {
    if (seen.has(type) || parts.length === 0) return just(kind)
    if (seen.add(type).size > MAX_PARTS) return holding(kind, [UNKNOWN])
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
}
