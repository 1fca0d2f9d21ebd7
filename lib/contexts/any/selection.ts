import { segmentText } from '../../report/path'
import { clip, functionText } from '../../report/text'
import { codeOnly, isPostfixChain, sourceOf } from '../../source/tokens'

/** In code, whatever is beyond ASCII is part of a name. */
const LETTER = String.raw`[A-Za-z$_\u00aa-\uffff]`
const NAME = String.raw`${LETTER}(?:${LETTER}|\d)*`
const HEAD = new RegExp(String.raw`^(?:function\b[^(]*)?(?:\(\s*(${NAME}|\{[^{}]*\})\s*\)|(${NAME}))\s*(?:=>)?\s*`)
const ACCESS = new RegExp(String.raw`\s*(?:\??\.\s*(${NAME})|(?:\?\.)?\[\s*(\d+|"+)\s*\])`, 'y')
const MAX_SOURCE = 5000

/** A function of one parameter, as written and as `codeOnly` has it. */
interface Lambda {
  readonly parameter: string
  readonly text: string
  readonly code: string
}

function parse(fn: unknown): Lambda | undefined {
  const source = sourceOf(fn).slice(0, MAX_SOURCE)
  const code = codeOnly(source)
  const head = HEAD.exec(code)
  if (head === null) return undefined
  const start = head[0].length
  return { parameter: head[1] ?? head[2], text: source.slice(start), code: code.slice(start) }
}

/** The keys that are read one after the other from `start` on, without the name of a method that is called. */
function readKeys({ text, code }: Lambda, start: number): { keys: PropertyKey[]; end: number } {
  const keys: PropertyKey[] = []
  let end = (ACCESS.lastIndex = start)
  for (let access = ACCESS.exec(code); access !== null; access = ACCESS.exec(code)) {
    const [whole, name, index] = access
    const quoted = text.slice(end + whole.indexOf('"') + 1, end + whole.lastIndexOf('"'))
    const isCalled = /^\s*(?:\?\.)?\(/.test(code.slice(ACCESS.lastIndex))
    if (isCalled || (index?.startsWith('"') && quoted.includes('\\'))) break
    keys.push(name ?? (index.startsWith('"') ? quoted : Number(index)))
    end = ACCESS.lastIndex
  }
  return { keys, end }
}

/** The paths of its parameter that a predicate reads. */
export function pathsRead(predicate: unknown): PropertyKey[][] {
  const lambda = parse(predicate)
  if (lambda === undefined) return []
  const { parameter, code } = lambda
  const bindings = parameter.startsWith('{')
    ? [...parameter.matchAll(new RegExp(String.raw`[{,]\s*(${NAME})\s*(?::\s*(${NAME}))?`, 'g'))].map(
        ([, key, alias]) => ({ name: alias ?? key, prefix: [key] }),
      )
    : [{ name: parameter, prefix: [] }]
  return [...code.matchAll(new RegExp(String.raw`(?<!${LETTER}|\d|[^.]\.)${NAME}`, 'g'))].flatMap(word => {
    const binding = bindings.find(({ name }) => name === word[0])
    return binding === undefined ? [] : [[...binding.prefix, ...readKeys(lambda, word.index + word[0].length).keys]]
  })
}

/** The move that the selector of `its` makes. Its source is read only when a report or a method's owner needs it. */
export class Selection {
  constructor(private readonly selector: unknown) {}

  /** What follows the parameter, if the body is one chain that starts with it; and its keys, if it is only keys. */
  private chain(): { text: string; keys: PropertyKey[] | undefined } | undefined {
    const lambda = parse(this.selector)
    const body = lambda && /^(\{\s*return\s+)?([^]*?)(?:[\s;]*\})?\s*$/.exec(lambda.code)
    if (!lambda || !body?.[2].startsWith(lambda.parameter)) return undefined
    const start = (body[1]?.length ?? 0) + lambda.parameter.length
    const end = (body[1]?.length ?? 0) + body[2].length
    const rest = lambda.code.slice(start, end)
    if (!/^\s*(?:[.[]|\?\.)/.test(rest) || !isPostfixChain(rest.replace(/\s*\n\s*/g, ''))) return undefined
    const read = readKeys(lambda, start)
    const text = lambda.text
      .slice(start, end)
      .replace(/\s*\n\s*/g, '')
      .replace(/\?\.\[/g, '[')
      .replaceAll('?.', '.')
    return { text, keys: read.end === end ? read.keys : undefined }
  }

  get keys(): PropertyKey[] | undefined {
    return this.chain()?.keys
  }

  get text(): string {
    const chain = this.chain()
    return (
      chain?.keys?.map(segmentText).join('') ??
      (chain ? clip(chain.text, 100) : `.its(${functionText(this.selector, 80)})`)
    )
  }
}
