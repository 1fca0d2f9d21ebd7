import type ts from 'typescript'
import type { Lint, Node } from './syntax'

/** Questions for the compiler. They use no flags of it, whose numbers differ between its versions. */
export class Types {
  private constructor(
    private readonly checker: ts.TypeChecker,
    private readonly nodes: { get(node: Node): ts.Node },
  ) {}

  /** Nothing, unless the project lints with type information. */
  static of(lint: Lint): Types | undefined {
    const { program, esTreeNodeToTSNodeMap: nodes } = lint.sourceCode.parserServices ?? {}
    return program && nodes ? new Types(program.getTypeChecker(), nodes) : undefined
  }

  textOf(type: ts.Type): string {
    return this.checker.typeToString(type)
  }

  at(node: Node): ts.Type {
    return this.checker.getTypeAtLocation(this.nodes.get(node))
  }

  /** The type of a property that every value of the type has, `null` and `undefined` apart. An index signature gives none. */
  propertyOf(holder: ts.Type, name: string): ts.Type | undefined {
    const property = this.checker.getPropertyOfType(this.checker.getApparentType(holder.getNonNullableType()), name)
    const type = property && this.checker.getTypeOfSymbol(property)
    const bound = type && (this.checker.getBaseConstraintOfType(type) ?? type)
    return bound?.isTypeParameter() ? undefined : bound
  }

  allowsNull(type: ts.Type): boolean {
    return this.checker.isTypeAssignableTo(this.checker.getNullType(), type)
  }

  allowsUndefined(type: ts.Type): boolean {
    return this.checker.isTypeAssignableTo(this.checker.getUndefinedType(), type)
  }

  /** Whether the type has no member but `null` and `undefined`, as for a variable that only a callback assigns. */
  isAbsent(type: ts.Type): boolean {
    return this.checker.isTypeAssignableTo(type.getNonNullableType(), this.checker.getNeverType())
  }

  /** Whether each member of the type is a primitive with this name for `typeof`, or an array. */
  isAlways(type: ts.Type, kind: string): boolean {
    if (kind === 'array') return membersOf(type).every(each => this.checker.isArrayType(each))
    const primitive = this.primitives().get(kind)
    return primitive !== undefined && this.checker.isTypeAssignableTo(type, primitive)
  }

  /** Whether a primitive may have the type. That includes `{}`, and an interface that text happens to fit. */
  allowsPrimitive(type: ts.Type): boolean {
    const { checker } = this
    return [...this.primitives().values()].some(
      primitive =>
        checker.isTypeAssignableTo(primitive, type) ||
        membersOf(type).some(each => checker.isTypeAssignableTo(each, primitive)),
    )
  }

  private primitives(): Map<string, ts.Type> {
    const { checker } = this
    return new Map([
      ['string', checker.getStringType()],
      ['number', checker.getNumberType()],
      ['bigint', checker.getBigIntType()],
      ['boolean', checker.getBooleanType()],
    ])
  }
}

const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type])
