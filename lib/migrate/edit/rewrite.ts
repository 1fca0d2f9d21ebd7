import type * as t from '@babel/types'
import { covers, type Range, rangeOf } from '../../syntax'
import { type Edit, piecesOf, spansOf } from '../forms/code'
import { firstIndex } from '../lists'
import type { Decision, Plan } from '../plan'
import type { SourceFile } from '../source-file'
import { Layout } from './layout'
import { NewImports } from './new-imports'
import { removeOldImports } from './old-imports'

interface PortEdit extends Edit {
  readonly decision?: Decision
}

/** Where a port stands in the new text. */
export interface Placed extends Range {
  readonly decision: Decision
  /** Where its subject ends. */
  readonly subjectEnd: number
}

export interface Rewritten {
  readonly text: string
  /** In the order of their ends, so inner ports come before the one around them. */
  readonly placed: readonly Placed[]
  /** Where an assertion that started at an offset of the old text starts now. */
  readonly offsetOf: (offset: number) => number
}

/** Tells whether a node is in a part of an assertion that its port does not carry over. */
function goneWith(ports: readonly PortEdit[], { tree }: SourceFile): (node: t.Node) => boolean {
  const kept = new Map(ports.map(({ decision, code }) => [decision!.assertion.node, spansOf(code)]))
  return node =>
    tree.above(node, outer => kept.get(outer)?.some(span => covers(span, rangeOf(node))) === false) !== tree.program
}

/** Applies edits, each of which may hold further ones in the parts of the file that its code carries over. */
function apply(file: SourceFile, unsorted: readonly PortEdit[], imports: NewImports): Rewritten {
  const isInsertion = (edit: Edit): number => Number(edit.start === edit.end)
  const edits = unsorted.toSorted((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end)
  let text = ''
  const placed: Placed[] = []
  const moves: (Range & { readonly to: number })[] = []

  function keep(start: number, end: number): void {
    if (start < end) moves.push({ start, end, to: text.length })
    text += file.text.slice(start, end)
  }

  function copy(range: Range, within?: Edit): void {
    let offset = range.start
    for (let index = firstIndex(edits, edit => edit.start >= offset); edits[index]?.start <= range.end; index++) {
      const edit = edits[index]
      // What is inserted at the start of a port stands before it, and not also before its subject.
      const isOutside = within !== undefined && (edit === within || edit.end === within.start)
      if (edit.start < offset || edit.end > range.end || isOutside) continue
      keep(offset, edit.start)
      write(edit)
      offset = edit.end
    }
    keep(offset, range.end)
  }

  function write(edit: PortEdit): void {
    const { decision } = edit
    const start = text.length
    let subjectEnd = start
    if (decision) moves.push({ start: edit.start, end: edit.start + 1, to: start })
    for (const piece of piecesOf(edit.code)) {
      if (typeof piece === 'string') text += piece
      else if ('start' in piece) copy(piece, edit)
      else if ('export' in piece) text += imports.nameFor(piece)
      else if ('quoted' in piece) text += literalFor(piece.quoted, file.quote)
      if (piece === decision?.port?.subject) subjectEnd = text.length
    }
    if (decision) placed.push({ start, end: text.length, subjectEnd, decision })
  }

  copy({ start: 0, end: file.text.length })
  moves.sort((a, b) => a.start - b.start)
  const offsetOf = (offset: number): number => {
    const { start, to } = moves[firstIndex(moves, move => move.start > offset) - 1]
    return to + offset - start
  }
  return { text, placed, offsetOf }
}

const literalFor = (text: string, quote: string): string =>
  quote + text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote

/** The text of a file with its ports and their imports. */
export function rewrite({ file, decisions }: Plan, isModule: boolean): Rewritten {
  const ported = decisions.filter(decision => decision.port)
  if (ported.length === 0) return { text: file.text, placed: [], offsetOf: offset => offset }
  const ports = ported.map((decision): PortEdit => ({
    ...rangeOf(decision.assertion.node),
    code: new Layout(file, decision).write(),
    decision,
  }))
  const edits = [...new Set(ported.flatMap(({ port }) => port!.edits ?? [])), ...ports]
  const imports = new NewImports(file, isModule)
  for (const piece of piecesOf(edits.map(edit => edit.code))) {
    if (typeof piece === 'string') continue
    if ('entryPoint' in piece) imports.addEntryPoint(piece.entryPoint)
    if ('export' in piece) imports.nameFor(piece)
  }
  const removals = removeOldImports(file, goneWith(ports, file))
  const firstUse = edits.reduce((first, edit) => Math.min(first, edit.start), Infinity)
  const importEdits = [...imports.edits(removals, firstUse), ...removals]
  return apply(file, [...importEdits.map(({ start, end, text }) => ({ start, end, code: text })), ...edits], imports)
}
