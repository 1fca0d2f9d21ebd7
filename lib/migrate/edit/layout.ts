import type * as t from '@babel/types'
import { type Code, code, joined, ours, spansOf, written } from '../forms/code'
import { grouped } from '../forms/code'
import { asText } from '../libraries/assert'
import type { Port } from '../libraries/port'
import type { Decision } from '../plan'
import type { SourceFile, Span } from '../syntax/source-file'
import { covers, rangeOf } from '../syntax/tree'

/** How the arguments of a call are set: on lines of their own, or not. */
interface Lines {
  readonly indent: string
  readonly closingIndent: string
  readonly trailingComma: boolean
}

/** Writes a port with the line breaks and the comments of its original. */
export class Layout {
  private comments: Span[]

  constructor(
    private readonly file: SourceFile,
    private readonly decision: Decision,
  ) {
    this.comments = []
  }

  get code(): Code {
    const { wrapper, port } = this.decision
    const kept = spansOf([port!.subject ?? '', port!.clue ?? '', port!.checks.map(check => check.args)])
    const whole = rangeOf(this.decision.assertion.node)
    this.comments = this.file.comments.filter(each => covers(whole, each) && !kept.some(span => covers(span, each)))
    const chain = this.decision.narrows ? this.condition(port!) : this.chain(port!)
    if (wrapper === 'braces') return code`{ ${chain}${this.file.semicolon} }`
    return wrapper === 'void' ? code`void ${chain}` : chain
  }

  private condition({ subject }: Port): Code {
    const isBoolean =
      subject!.is('boolean') && (!subject!.mayBe('undefined', 'null') || subject!.node.type !== 'Identifier')
    const condition = isBoolean ? subject! : code`!!${grouped(subject!)}`
    const lines = this.linesOf(this.decision.assertion.head!)
    return code`${ours('must')}(${this.list([condition], lines, subject!.start, Infinity)})`
  }

  private chain({ subject, clue, checks }: Port): Code {
    const { head, links } = this.decision.assertion
    const last = links.findLast(link => link.call)?.call ?? (links.length === 0 ? head : undefined)
    const isAssert = last === head
    const lastArgs = checks.at(-1)!.args
    const hasArguments = spansOf(lastArgs).length > 0
    const headEnd = isAssert && hasArguments ? (subject?.end ?? 0) : head!.end!
    const isShort = isAssert && subject !== undefined && !subject.text.includes('\n') && subject.text.length < 50
    const headArgs = [subject ?? 'undefined', ...(clue && clue.string !== '' ? [asText(clue)] : [])]
    const headLines =
      isShort && hasArguments && !this.comments.some(c => c.end <= headEnd) ? undefined : this.linesOf(head!)
    const type = this.decision.widened ? `<${this.decision.widened.type}>` : ''
    const start = code`${ours('assertThat')}${type}(${this.list(headArgs, headLines, subject?.start ?? 0, headEnd)})`
    const gap = this.gap()
    const between = isAssert ? [] : this.take(last?.callee.end ?? Infinity)
    const lines = last && hasArguments ? this.linesOf(last) : undefined
    const list = this.list(lastArgs, lines, spansOf(lastArgs)[0]?.start ?? 0, Infinity)
    return [
      start,
      between.map(comment => [gap || ' ', comment.text, gap ? '' : this.after(comment, '')]),
      checks.map((check, index) => [gap, index === checks.length - 1 ? written(check, list) : written(check)]),
    ]
  }

  /** The line break before a dot, if the chain has one. */
  private gap(): string {
    const { text, lineEnd } = this.file
    const broken = this.decision.assertion.links.find(({ member }) =>
      text.slice(member.object.end!, member.property.start!).includes('\n'),
    )
    return broken ? lineEnd + this.file.indentAt(broken.member.property.start!) : ''
  }

  private linesOf(call: t.CallExpression): Lines | undefined {
    const { file } = this
    const [first] = call.arguments
    if (!first || !file.text.slice(call.callee.end!, first.start!).includes('\n')) return undefined
    const closesAlone = file.lineStart(call.end!) > call.arguments.at(-1)!.end!
    return {
      indent: file.indentAt(first.start!),
      closingIndent: file.indentAt(closesAlone ? call.end! - 1 : call.callee.end!),
      trailingComma: typeof call.extra?.trailingComma === 'number',
    }
  }

  /** The comments before an offset that have no place yet. */
  private take(offset: number): Span[] {
    const taken = this.comments.filter(comment => comment.end <= offset)
    this.comments = this.comments.slice(taken.length)
    return taken
  }

  /** What must follow a comment so that it hides no code. */
  private after(comment: Span, otherwise: string): string {
    return comment.text.startsWith('//') ? this.file.lineEnd + this.file.indentAt(comment.start) : otherwise
  }

  /** An argument list, with the comments up to `start` before it and those up to `end` after it. */
  private list(args: readonly Code[], lines: Lines | undefined, start: number, end: number): Code {
    const [leading, trailing] = [this.take(start), this.take(end)]
    if (lines === undefined) {
      return [
        leading.map(comment => comment.text + this.after(comment, ' ')),
        joined(args),
        trailing.map(comment => ` ${comment.text}${this.after(comment, '')}`),
      ]
    }
    const next = this.file.lineEnd + lines.indent
    return [
      leading.map(comment => next + comment.text),
      next,
      joined(args, `,${next}`),
      lines.trailingComma ? ',' : '',
      trailing.map((comment, index) => (index === 0 ? ' ' : next) + comment.text),
      this.file.lineEnd + lines.closingIndent,
    ]
  }
}
