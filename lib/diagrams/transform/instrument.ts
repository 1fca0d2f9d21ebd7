import type MagicString from 'magic-string'
import { endOf } from '../../syntax'
import { RECORDER, type Outline } from '../runtime/protocol'
import type { Node } from './expressions'
import { outlineOf, type Original } from './outline'
import { Probes, wrap } from './probes'
import type { Site } from './sites'

/** A site to record, and the expression that its diagram shows. */
export interface Target {
  readonly site: Site
  readonly original: Original
}

/** The targets that are evaluated in one function body, by their indexes. */
type Bodies = Map<Node | undefined, number[]>

const BLOCKS = new Set(['BlockStatement', 'StaticBlock', 'TSModuleBlock'])

/**
 * Makes each target record its expression. A target's index is the position of its outline in the file's list, and
 * tells its variable from the others. One that contains another must come first.
 */
export function instrument(output: MagicString, targets: readonly Target[]): void {
  const prefix = unusedPrefix(output.original)
  const recorded = new Set(targets.map(({ site }) => site.expression))
  const bodies: Bodies = new Map()
  for (const [index, { site }] of targets.entries()) {
    if (!bodies.has(site.body)) bodies.set(site.body, [])
    bodies.get(site.body)?.push(index)
  }

  /**
   * `must(x)` becomes `must((v=start(…),x),v())`, and a predicate's result `x` becomes `keep((v=start(…),x),v(),id)`.
   * With no body to declare the variable in, it is a parameter: `must(...(v=>[x,v()])(start(…)))`.
   */
  function record(index: number, bodyId: number): Outline {
    const { site, original } = targets[index]
    const variable = prefix + index
    const start = `${RECORDER}.start(${prefix},${index})`
    const { anchors, comparisons } = new Probes(output, site, original, recorded, variable)
    if (site.body) wrap(output, site.expression, `(${variable}=${start},`, `),${variable}()`)
    else wrap(output, site.expression, `...(${variable}=>[`, `,${variable}()])(${start})`)
    if (site.predicate) wrap(output, site.expression, ` ${RECORDER}.keep(`, `,${bodyId})`)
    return outlineOf(original, anchors, comparisons)
  }

  /** Each call of a function has its own variables, so recursive and concurrent evaluations never mix their values. */
  function prepare(body: Node, indexes: readonly number[]): void {
    const declaration = `var ${indexes.map(index => prefix + index).join()};`
    // Hoisted from the end, a declaration disturbs no directive.
    if (body.type === 'Program') output.append(`\n;${declaration}`)
    else if (BLOCKS.has(body.type)) output.prependRight(endOf(body) - 1, `;${declaration}`)
    else wrap(output, body, `{${declaration}return `, '}')
    const predicate = indexes.map(index => targets[index].site.predicate).find(Boolean)
    if (predicate) wrap(output, predicate, ` ${RECORDER}.watch(`, `,${prefix},${indexes[0]})`)
  }

  // Backwards, so that inner code is wrapped before the code around it.
  const outlines: Outline[] = []
  for (let index = targets.length - 1; index >= 0; index--) {
    const { body } = targets[index].site
    const indexes = bodies.get(body) as number[]
    outlines[index] = record(index, indexes[0])
    if (body && index === indexes[0]) prepare(body, indexes)
  }
  output.append(`\n;function ${prefix}(){return ${literal(JSON.stringify(outlines))}}`)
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
