import { Insertions } from './insertions'
import { originOf, outlineOf, type Typed } from './outline'
import { Probes } from './probes'
import { RECORDER, type Outline } from './protocol'
import type { Site } from './sites'
import { endOf, startOf, type Node } from './syntax'

/** For code that a compiler wrote: finds the expression from which it made a site. */
type TraceBack = (site: Site) => Typed | undefined

const BLOCKS = new Set(['BlockStatement', 'Program', 'StaticBlock', 'TSModuleBlock'])

/** Makes each site record its expression. Returns nothing if there is none. */
export function transform(code: string, found: readonly Site[], traceBack?: TraceBack): Insertions | undefined {
  const traced = traceBack && trace(found, traceBack)
  const sites = traced ? [...traced.keys()] : found
  if (sites.length === 0) return undefined

  const instrumenter = new Instrumenter(code, sites)
  const outlines = sites.map((site, index) =>
    instrumenter.instrument(index, traced?.get(site) ?? { code, expression: site.expression, offset: site.offset }),
  )
  instrumenter.end(outlines)
  return instrumenter.output
}

function trace(sites: readonly Site[], traceBack: TraceBack): Map<Site, Typed> {
  const traced = sites.map(site => ({ site, typed: traceBack(site) }))
  // A predicate that recorded only some of its results could report those of an earlier call.
  const incomplete = new Set(traced.filter(({ typed }) => !typed).map(({ site }) => site.predicate))
  const kept = new Map<Site, Typed>()
  for (const { site, typed } of traced) {
    if (typed && !(site.predicate && incomplete.has(site.predicate))) kept.set(site, typed)
  }
  return kept
}

/** The sites that are evaluated in one function body. */
interface Neighbours {
  /** The index of the first, by which the recorder knows the function if it is a predicate. */
  readonly owner: number
  predicate: Node | undefined
  /** Each call of a function has its own, so recursive and concurrent evaluations never mix their values. */
  variables: string
}

/** A site's index is the position of its outline in the file's list, and tells its variable from the others. */
class Instrumenter {
  readonly output: Insertions
  private readonly prefix: string
  private readonly bodies = new Map<Node | undefined, Neighbours>()

  constructor(
    code: string,
    private readonly sites: readonly Site[],
  ) {
    this.output = new Insertions(code)
    this.prefix = unusedPrefix(code)
    for (let index = 0; index < sites.length; index++) {
      const { body, predicate } = sites[index]
      const neighbours = this.bodies.get(body)
      if (neighbours) {
        neighbours.predicate ??= predicate
        neighbours.variables += `,${this.prefix}${index}`
      } else this.bodies.set(body, { owner: index, predicate, variables: this.prefix + index })
    }
  }

  /** The first site of a body also prepares the body, and the predicate that it may belong to. */
  instrument(index: number, typed: Typed): Outline {
    const { output } = this
    const { body, offset } = this.sites[index]
    const { owner, predicate, variables } = this.bodies.get(body) as Neighbours
    output.nextLayer()
    if (!body || index !== owner) return this.record(index, typed, owner)

    const isExpression = !BLOCKS.has(body.type)
    if (predicate) output.open(startOf(predicate) + offset, ` ${RECORDER}.watch(`)
    if (isExpression) output.open(startOf(body) + offset, `{var ${variables};return `)
    const outline = this.record(index, typed, owner)
    if (isExpression) output.close(endOf(body) + offset, '}')
    // Hoisted from the end, a declaration disturbs no directive.
    else if (body.type === 'Program') output.open(output.code.length, `\n;var ${variables};`)
    else output.open(endOf(body) + offset - 1, `;var ${variables};`)
    if (predicate) output.close(endOf(predicate) + offset, `,${this.prefix},${owner})`)
    return outline
  }

  /**
   * Hoisted from the end, the outlines are scanned once, and not again for each function that V8 compiles.
   * The empty declaration ends the last statement. A semicolon would also complete an unfinished one, such as `if (a)`.
   */
  end(outlines: readonly Outline[]): void {
    const { output, prefix } = this
    output.nextLayer()
    output.open(output.code.length, `\nconst{}=0;function ${prefix}(){return ${literal(JSON.stringify(outlines))}}`)
  }

  /**
   * `must(x)` becomes `must((v=start(…),x),v())`, and a predicate's result `x` becomes `keep((v=start(…),x),v(),owner)`.
   * With no body to declare the variable in, it is a parameter: `must(...(v=>[x,v()])(start(…)))`.
   */
  private record(index: number, typed: Typed, owner: number): Outline {
    const { output, prefix } = this
    const site = this.sites[index]
    const { expression, predicate, body, offset } = site
    const variable = prefix + index
    const start = `${RECORDER}.start(${prefix},${index})`
    const before = body ? `(${variable}=${start},` : `...(${variable}=>[`
    const after = body ? `),${variable}()` : `,${variable}()])(${start})`

    output.open(startOf(expression) + offset, predicate ? ` ${RECORDER}.keep(${before}` : before)
    const probes = new Probes(output, site, typed, originOf(typed), this.sitesWithin(index), variable)
    output.close(endOf(expression) + offset, predicate ? `${after},${owner})` : after)
    return outlineOf(typed, probes.anchors, probes.comparisons)
  }

  /** A site is followed at once by those that it contains. */
  private sitesWithin(index: number): Set<Node> | undefined {
    const { sites } = this
    const end = endOf(sites[index].expression) + sites[index].offset
    let within: Set<Node> | undefined
    for (let next = index + 1; next < sites.length; next++) {
      const { expression, offset } = sites[next]
      if (startOf(expression) + offset >= end) break
      within ??= new Set()
      within.add(expression)
    }
    return within
  }
}

function unusedPrefix(code: string): string {
  let prefix = '$ms'
  while (code.includes(prefix)) prefix += '$'
  return prefix
}

// JSON leaves these two line breaks as they are.
function literal(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, character => `\\u${character.charCodeAt(0).toString(16)}`)
}
