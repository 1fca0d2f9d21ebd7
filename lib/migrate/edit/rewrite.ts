import { type Code, piecesOf, spansOf } from '../forms/code'
import type { Decision, Plan } from '../plan'
import { covers, type Range, rangeOf } from '../syntax/tree'
import { Layout } from './layout'
import { NewImports } from './new-imports'
import { removeOldImports } from './old-imports'

interface Edit extends Range {
  readonly code: Code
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
  /** Inner ports come before the one around them. */
  readonly placed: readonly Placed[]
  /** Where an assertion that started at an offset of the old text starts now. */
  readonly offsetOf: (offset: number) => number
}

/** The text of a file with its ports and their imports. A port may hold further ports in its operands. */
export function rewrite({ file, decisions }: Plan, isModule: boolean): Rewritten {
  const ports: Edit[] = decisions
    .filter(decision => decision.port)
    .map(decision => ({ ...rangeOf(decision.assertion.node), code: new Layout(file, decision).write(), decision }))
  if (ports.length === 0) return { text: file.text, placed: [], offsetOf: offset => offset }

  const imports = new NewImports(file, isModule)
  for (const piece of piecesOf(ports.map(port => port.code))) {
    if (typeof piece === 'string') continue
    if ('entryPoint' in piece) imports.addEntryPoint(piece.entryPoint)
    if ('export' in piece) imports.nameFor(piece.export)
  }
  const isGone = (reference: Range): boolean =>
    ports.some(port => covers(port, reference) && !spansOf(port.code).some(span => covers(span, reference)))
  const removals = removeOldImports(file, isGone)
  const importEdits = [...imports.edits(removals, ports[0].start), ...removals]
  const edits: Edit[] = [...importEdits.map(({ start, end, text }) => ({ start, end, code: text })), ...ports]
  const isInsertion = (edit: Edit): number => Number(edit.start === edit.end)
  edits.sort((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end)

  let text = ''
  const placed: Placed[] = []
  const moves: (Range & { readonly to: number })[] = []

  function keep(start: number, end: number): void {
    moves.push({ start, end, to: text.length })
    text += file.text.slice(start, end)
  }

  function copy(range: Range, within?: Edit): void {
    let offset = range.start
    for (const edit of edits) {
      if (edit.start > range.end) break
      if (edit.start < offset || edit.end > range.end || edit === within) continue
      keep(offset, edit.start)
      write(edit)
      offset = edit.end
    }
    keep(offset, range.end)
  }

  function write(edit: Edit): void {
    const { decision } = edit
    const start = text.length
    let subjectEnd = start
    if (decision) moves.push({ start: edit.start, end: edit.start + 1, to: start })
    for (const piece of piecesOf(edit.code)) {
      if (typeof piece === 'string') text += piece
      else if ('start' in piece) copy(piece, edit)
      else if ('export' in piece) text += imports.nameFor(piece.export)
      else if ('quoted' in piece) text += file.quote + piece.quoted + file.quote
      if (piece === decision?.port?.subject) subjectEnd = text.length
    }
    if (decision) placed.push({ start, end: text.length, subjectEnd, decision })
  }

  copy({ start: 0, end: file.text.length })
  const offsetOf = (offset: number): number => {
    const move = moves.find(({ start, end }) => start <= offset && offset < end)
    return move ? move.to + offset - move.start : offset
  }
  return { text, placed, offsetOf }
}
