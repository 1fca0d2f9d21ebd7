const table = (head: string[], rows: unknown[][]): string =>
  [head, head.map(() => '---'), ...rows]
    .map(cells => `| ${cells.map(cell => String(cell).replaceAll('|', '\\|')).join(' | ')} |\n`)
    .join('')

/** A plugin finds what a plain run does, and `configs.strict` what `configs.recommended` does. */
const findersOf = ({ caught }): string[] =>
  [
    caught.compiler && 'compiler',
    caught.run ? 'run' : caught.plugin && 'plugin',
    caught.recommended ? 'lint' : caught.strict && 'strict lint',
  ].filter(Boolean)

/** The tables of docs/reference/slips.md, in its order: one for each kind, and one of the slips that look valid. */
export function tablesOf(results): string[] {
  const detectable = results.filter(slip => !slip.looksValid)
  const kinds = [...new Set<string>(results.map(slip => slip.kind))]
  return [
    ...kinds.map(kind =>
      table(
        [kind, 'Found by'],
        detectable
          .filter(slip => slip.kind === kind)
          .map(slip => [slip.title, findersOf(slip).join(', ') || 'none of these']),
      ),
    ),
    table(
      ['Slip', 'Why it looks valid'],
      results.filter(slip => slip.looksValid).map(slip => [slip.title, slip.looksValid]),
    ),
  ]
}
