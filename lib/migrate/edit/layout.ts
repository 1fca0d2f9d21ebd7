import type * as t from '@babel/types'
import { covers, rangeOf } from '../../syntax'
import { type Code, code, grouped, joined, ours, spansOf, written } from '../forms/code'
import { asText } from '../libraries/assert'
import type { Port } from '../libraries/port'
import type { Operand } from '../operands/operand'
import type { Decision } from '../plan'
import type { SourceFile, Span } from '../source-file'

/** How the arguments of a call are set: on lines of their own, or not. */
interface Lines {
  readonly indent: string
  readonly closingIndent: string
  readonly trailingComma: boolean
}

/** Writes a port with the line breaks and the comments of its original. */
export class Layout {
  /** The comments that are in no operand, and have no place yet. */
  private comments: Span[]
  private readonly port: Port
  private readonly head: t.CallExpression | undefined

  constructor(
    private readonly file: SourceFile,
    private readonly decision: Decision,
  ) {
    const { subject, clue, checks } = (this.port = decision.port!)
    const kept = spansOf([subject ?? '', clue ?? '', checks.map(check => check.args)])
    const whole = rangeOf(decision.assertion.node)
    this.head = decision.assertion.head
    this.comments = file.commentsIn(whole).filter(each => !kept.some(span => covers(span, each)))
  }

  write(): Code {
    const { wrapper, narrows } = this.decision
    const chain = narrows ? this.condition(this.port.subject!) : [this.start(), this.checks()]
    if (wrapper === 'braces') return code`{ ${chain}${this.file.semicolon} }`
    return wrapper === 'void' ? code`void ${chain}` : chain
  }

  private condition(subject: Operand): Code {
    const condition = subject.isOnly('boolean') ? subject : code`!!${grouped(subject)}`
    return code`${ours('must')}(${this.list([condition], this.linesOf(this.head), subject.start, Infinity)})`
  }

  /** Whether the original is one call that holds both the subject and what the last check gets, as with `assert`. */
  private get sharesCall(): boolean {
    return this.decision.assertion.links.length === 0 && spansOf(this.port.checks.at(-1)?.args ?? []).length > 0
  }

  private start(): Code {
    const { subject, clue } = this.port
    const { assertion, widened } = this.decision
    if (assertion.helper) return subject!
    const end = this.sharesCall || !this.head ? (subject?.end ?? 0) : this.head.end!
    const isShort = /^.{0,50}$/.test(subject?.text ?? '') && !this.comments.some(comment => comment.end <= end)
    const lines = this.sharesCall && isShort ? undefined : this.linesOf(this.head)
    const args = [subject ?? 'undefined', ...(clue && clue.string !== '' ? [asText(clue)] : [])]
    const type = widened ? `<${widened.type}>` : ''
    return code`${ours('assertThat')}${type}(${this.list(args, lines, subject?.start ?? 0, end)})`
  }

  private checks(): Code {
    const { checks } = this.port
    if (checks.length === 0) return ''
    const last = this.sharesCall ? this.head : this.decision.assertion.links.findLast(link => link.call)?.call
    const gap = this.gap()
    const between = this.sharesCall ? [] : this.take(last?.callee.end ?? Infinity)
    const { args } = checks.at(-1)!
    const [first] = spansOf(args)
    const list = this.list(args, first && this.linesOf(last), first?.start ?? 0, Infinity)
    return [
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

  private linesOf(call: t.CallExpression | undefined): Lines | undefined {
    const { file } = this
    const first = call?.arguments[0]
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
