import fc from 'fast-check'

const BINARY = ['===', '!==', '==', '<', '>=', '+', '-', '**', '&', 'in', 'instanceof', '&&', '||', '??']
const LEAVES = ['a', 'b', 'a', 'b', 'none', 'nothing', 'n', 'this', 'arguments[0]', '0', '"s"', 'null', 'undeclared']

/** The text of expressions over the variables of `createWorld`. `pause` is the keyword that may suspend them. */
export function expressions(pause?: 'await' | 'yield') {
  const gap = fc.constantFrom('', '', '', '', ' ', '\n', ' /* ?.[ */ ', ' // (\n')
  const text = (strings: TemplateStringsArray, ...parts: fc.Arbitrary<string>[]) =>
    fc.tuple(...parts).map(values => String.raw({ raw: strings }, ...values))
  const list = (element: fc.Arbitrary<string>, maxLength: number, separator: string) =>
    fc.array(element, { maxLength }).map(elements => elements.join(separator))

  return fc.letrec<Record<string, string>>(tie => {
    const any = tie('any')
    const leaf = fc.constantFrom(...LEAVES)
    const operand = fc.oneof(leaf, tie('chain'), text`(${any})`)
    const items = list(fc.oneof(any, any, text`...${operand}`), 2, ', ')
    const name = fc.constantFrom('p', 'q', 'p', 'q', 'nil', 'gone')
    const link = fc.oneof(
      { weight: 3, arbitrary: text`${gap}.${name}` },
      { weight: 3, arbitrary: text`${gap}?.${name}` },
      text`[${any}]`,
      text`?.${gap}[${any}]`,
      text`(${items})`,
      text`?.(${items})`,
    )
    const root = fc.constantFrom('a', 'b', 'a', 'b', 'none', 'this')
    const links = fc.array(link, { minLength: 1, maxLength: 4 }).map(parts => parts.join(''))
    const pausing = pause ? [text`(${fc.constant(pause)} ${operand})`] : []
    return {
      chain: fc.oneof({ maxDepth: 3, depthIdentifier: 'depth' }, root, text`${root}${links}`, text`(${any})${links}`),
      any: fc.oneof(
        { maxDepth: 3, depthIdentifier: 'depth' },
        leaf,
        text`${root}${links}`,
        text`(${root}${links})${links}`,
        text`${operand} ${fc.constantFrom(...BINARY)} ${gap}${operand}`,
        text`${operand} ${fc.constantFrom('&&', '||', '??', '===')} ${gap}${operand}`,
        text`${fc.constantFrom('!', '-', 'typeof ', 'void ')}${operand}`,
        text`${operand} ? ${any} :${gap} ${any}`,
        text`(${any}, ${any})`,
        text`[${items}]`,
        text`({ n, k: ${any}, [${any}]: () => 1, ...${operand}, m() {} })`,
        text`\`x\${${any}}y\``,
        text`${fc.constantFrom('a', 'a.p', '(b.q)')}\`\${${any}}\``,
        text`new ${fc.constantFrom('a', 'a.p')}(${items})`,
        text`(${fc.constantFrom('n', 'a.p', '[n]')} = ${any})`,
        text`(${fc.constantFrom('n', 'a.nil')} ${fc.constantFrom('+=', '??=', '&&=')} ${any})`,
        fc.constantFrom('n++', '--a.p', 'delete a.p', 'delete none?.p.q', 'eval("n")', '(() => this)()'),
        text`must(${any})`,
        text`it(${any}).has(a => a?.p.q === b)`,
        ...pausing,
        ...pausing,
      ),
    }
  }).any
}

/** Values that log everything that is done to them, and from which line. */
export function createWorld(lineNow: () => string) {
  const log: string[] = []
  const names = new WeakMap<object, string>()
  const show = (value: any): string => {
    if (Object(value) !== value) return `${typeof value} ${String(value)}`
    if (names.has(value)) return names.get(value)!
    if (typeof value === 'function') return `function ${value.name}`
    return `{${Object.entries(value).map(([key, part]) => `${key}: ${show(part)}`)}}`
  }
  const spy = (name: string): any => {
    const note = (action: string, result?: unknown): any => (log.push(`${name} ${action}`), result)
    const call = (kind: string, parts: unknown[]) => note(`${kind} ${parts.map(show)} ${lineNow()}`, spy(`${name}()`))
    const proxy = new Proxy(function () {}.bind(null), {
      get(_, key) {
        if (key === Symbol.toPrimitive) return () => note('converted', name.length)
        if (key === Symbol.iterator) return () => note('spread', [1, 2].values())
        if (key === 'call') return Function.prototype.call
        if (key === 'nil') return note('.nil', null)
        if (key === 'gone' || key === 'then' || typeof key === 'symbol') return note(`.${String(key)}`)
        return note(`.${key}`, spy(`${name}.${key}`))
      },
      set: (_, key, value) => note(`.${String(key)} = ${show(value)}`, true),
      has: (_, key) => note(`has ${String(key)}`, true),
      deleteProperty: (_, key) => note(`delete ${String(key)}`, true),
      apply: (_, self, parameters) => call('called', [self, ...parameters]),
      construct: (_, parameters) => call('constructed', parameters),
    })
    names.set(proxy, name)
    return proxy
  }
  const variables = { a: spy('a'), b: spy('b'), self: spy('this'), none: null, nothing: undefined, n: 1 }
  return { log, show, variables }
}
