/** A call that may be a site: of the library's `must`, or of anyone's `has`. */
export interface CallText {
  readonly name: 'must' | 'has'
  /** Where its callee ends, and where its parentheses are. */
  readonly calleeEnd: number
  readonly open: number
  close: number
}

const COMMENT = String.raw`\/\/.*|\/\*[^]*?\*\/|^#!.*`
const TEXT = String.raw`'[^'\\\n]*(?:\\[^][^'\\\n]*)*'|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"`
const NAME = String.raw`(?<![\w$#])must(?![\w$])|\.\s*has(?=\s*\()`
/** A quote without its partner, a comment in the style of HTML, or a name that could hide `must`. */
const TROUBLE = String.raw`['"\\\u0080-\uffff]|<!--|-->`
const TOKEN = new RegExp(`${COMMENT}|${NAME}|${TROUBLE}|[\`/(){}]`, 'y')

/** All up to the next token. As a key, the text 'must' could give `must` another name, so it counts as trouble. */
const fillerWithout = (brackets: string): RegExp =>
  new RegExp(
    String.raw`(?:[^'"\`/\\\u0080-\uffffm.<#${brackets}-]+|(?!${NAME}|<!--|-->|^#!)[m.<#-]|(?!.must['"])(?:${TEXT}))*`,
    'y',
  )
const OUTSIDE = fillerWithout('')
const INSIDE = fillerWithout('(){}')

const TEMPLATE_TEXT = /[^`\\$]*(?:(?:\\[^]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)/y
const PATTERN = /\/(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+\//y
const BEFORE_PATTERN = /(?<=(?:[(,=:[!&|?;{*]|=>|(?<![.\w$#]\s*)return)\s*)/y
const KEYWORD = 'await|case|default|delete|do|else|extends|in|instanceof|new|of|return|throw|typeof|void|yield'
const BEFORE_DIVISION = new RegExp(String.raw`(?<=(?:[\w$](?<!\b(?:${KEYWORD}))|\])[ \t]*)`, 'y')

const LIBRARY = String.raw`\s*['"]must-satisfy['"]`
/** These match at the name. A declaration at the start of its line is taken to be at the top of the file. */
const IMPORTED = new RegExp(
  String.raw`(?<=^import\s*\{(?:[\w\s,]*,)?\s*)must(?:\s*,[\w\s,]*)?\s*\}\s*from${LIBRARY}|` +
    String.raw`(?<=^const\s*\{(?:[\w\s,]*,)?\s*)must(?:\s*,[\w\s,]*)?\s*\}\s*=\s*require\(${LIBRARY}\s*\)(?!\s*[.?[(\`/])`,
  'my',
)
const CALLED = /(?<!(?:\.|\bnew)\s*)must\s*\(/y
const CALLED_ON = /(?<=(?<![.\w$#]\s*|\bnew\s+)([\w$]+)\.)must\(|(?<=(?<![\w$)\]]\s*\(0,\s*)\(0,\s*([\w$]+)\.)must\)\(/y
/** After parentheses, a brace makes them the parameters of a function or a method. A comment could hide one. */
const DEFINES = /\s*(?:\/\/.*\s*)*(?:\{|\/\*)/y

function matchAt(pattern: RegExp, code: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(code)
}

/** Whether a name stands for the library throughout: it is given that value, and otherwise only has members read. */
function isNamespace(name: string, code: string): boolean {
  const escaped = name.replaceAll('$', '\\$')
  const declaration = new RegExp(
    String.raw`^(?:const|var) ${escaped} = require\(${LIBRARY}\)(?:;|\s*$(?!\s*[.?[(\`/]))`,
    'm',
  )
  return declaration.test(code) && code.match(new RegExp(String.raw`(?<![\w$])${escaped}(?![\w$.])`, 'g'))?.length === 1
}

/**
 * Finds the calls in valid JavaScript by stepping over its comments, strings, templates and regular expressions, which is
 * many times quicker than parsing it. It gives up wherever only a parser could tell what it is looking at.
 */
export function findCalls(code: string): CallText[] | undefined {
  const calls: CallText[] = []
  /** What is open, within a call or a template. Brackets outside both need no count. */
  const open: (CallText | '${' | 'bracket')[] = []
  const namespaces = new Set<string>()
  let [isImported, isCalled] = [false, false]
  let offset = 0
  let commentEnd = -1

  const followsComment = (start: number): boolean => commentEnd >= 0 && code.slice(commentEnd, start).trim() === ''

  function enter(name: CallText['name'], calleeEnd: number): true {
    const call = { name, calleeEnd, open: code.indexOf('(', calleeEnd), close: -1 }
    calls.push(call)
    open.push(call)
    offset = call.open + 1
    return true
  }

  function must(start: number): boolean {
    if (matchAt(CALLED, code, start)) {
      // What stands before a comment could make this a member.
      if (followsComment(start) && /(?:\.|\bnew)\s*\/[/*]/.test(code)) return false
      return (isCalled = enter('must', offset))
    }
    if (matchAt(IMPORTED, code, start)) return (isImported = true)
    const [, member, detached] = matchAt(CALLED_ON, code, start) ?? []
    if ((member ?? detached) === undefined) return false
    namespaces.add(member ?? detached)
    return enter('must', member === undefined ? offset + 1 : offset)
  }

  function template(): boolean {
    if (!matchAt(TEMPLATE_TEXT, code, offset)) return false
    offset = TEMPLATE_TEXT.lastIndex
    if (code[offset - 1] === '{') open.push('${')
    return true
  }

  function slash(start: number): boolean {
    if (!matchAt(PATTERN, code, start)) return true
    if (followsComment(start)) return false
    if (!matchAt(BEFORE_PATTERN, code, start)) return matchAt(BEFORE_DIVISION, code, start) !== null
    offset = PATTERN.lastIndex
    return true
  }

  function close(start: number): boolean {
    const opened = open.pop()
    if (typeof opened !== 'object') return opened === 'bracket' || template()
    opened.close = start
    return !matchAt(DEFINES, code, offset)
  }

  function step(start: number): boolean {
    switch (code[start]) {
      case '#':
      case '/':
        if (offset === start + 1) return slash(start)
        commentEnd = offset
        return true
      case '`':
        return template()
      case 'm':
        return must(start)
      case '.':
        return enter('has', offset)
      case '(':
      case '{':
        return open.push('bracket') > 0
      case ')':
      case '}':
        return close(start)
      default:
        return false
    }
  }

  for (;;) {
    const filler = open.length > 0 ? INSIDE : OUTSIDE
    filler.lastIndex = offset
    filler.test(code)
    const start = (TOKEN.lastIndex = filler.lastIndex)
    if (start === code.length) break
    TOKEN.test(code)
    offset = TOKEN.lastIndex
    if (!step(start)) return undefined
  }
  const isCertain =
    open.length === 0 && (isImported || !isCalled) && [...namespaces].every(name => isNamespace(name, code))
  return isCertain ? calls : undefined
}
