const table = (head: string[], rows: unknown[][]): string =>
  [head, head.map(() => '---'), ...rows]
    .map(cells => `| ${cells.map(cell => String(cell).replaceAll('|', '\\|')).join(' | ')} |\n`)
    .join('')

const SET_UPS = {
  'JavaScript, no set-up': ['run'],
  'TypeScript, no set-up': ['compiler', 'run'],
  'TypeScript and the runner plugin': ['compiler', 'plugin'],
  'TypeScript and `configs.recommended`': ['compiler', 'run', 'recommended'],
  'TypeScript and `configs.strict`': ['compiler', 'run', 'strict'],
  'TypeScript, the runner plugin and `configs.strict`': ['compiler', 'plugin', 'strict'],
}

const count = (slips, tools: string[]): number => slips.filter(slip => tools.some(tool => slip.caught[tool])).length

function share(slips, tools: string[]): string {
  const caught = count(slips, tools)
  return `${caught} of ${slips.length} (${Math.round((100 * caught) / slips.length)}%)`
}

function kindRow(kind: string, slips): unknown[] {
  const detectable = slips.filter(slip => !slip.looksValid)
  const alone = ['compiler', 'run', 'plugin', 'strict'].map(tool => count(detectable, [tool]))
  return [
    kind,
    slips.length,
    slips.length - detectable.length,
    ...alone,
    share(detectable, ['compiler', 'plugin', 'strict']),
  ]
}

/** The tables of docs/slips.md, in its order. */
export function tablesOf(results): string[] {
  const detectable = results.filter(slip => !slip.looksValid)
  const kinds = [...new Set<string>(results.map(slip => slip.kind))]
  return [
    table(
      ['Set-up', 'Caught'],
      Object.entries(SET_UPS).map(([name, tools]) => [name, share(detectable, tools)]),
    ),
    table(
      ['Kind', 'Slips', 'Look valid', 'Compiler', 'Run', 'Run with plugin', 'Strict lint', 'Together'],
      [
        ...kinds.map(kind =>
          kindRow(
            kind,
            results.filter(slip => slip.kind === kind),
          ),
        ),
        kindRow('All', results),
      ],
    ),
    table(
      ['Slip', 'Kind'],
      detectable.filter(slip => !slip.isCaught).map(slip => [slip.title, slip.kind]),
    ),
    table(
      ['Slip', 'Why it looks valid'],
      results.filter(slip => slip.looksValid).map(slip => [slip.title, slip.looksValid]),
    ),
  ]
}
