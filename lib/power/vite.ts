import { join } from 'node:path'
import type { Plugin } from 'vite' with { 'resolution-mode': 'import' }
import { isCandidate } from './candidates'
import { mappingsOf } from './mappings'
import { parseSites } from './sites'
import { transform } from './transform'

const RECORDER_MODULE = 'virtual:must-satisfy/recorder'
/** What has to stay at the top of a file: a hashbang, and comments such as the pragmas of JSX. */
const HEAD = /^(?:#!.*|\s|\/\/.*|\/\*[^]*?\*\/)*/

/**
 * A Vite plugin that makes a failed `has` or `must` show the value of each part of its expression.
 *
 * @example
 * export default defineConfig({ plugins: [diagrams()] })
 */
export default function diagrams(): Plugin {
  return {
    name: 'must-satisfy',
    // Ahead of the TypeScript compiler, the code is still as the user typed it.
    enforce: 'pre',
    resolveId: id => (id === RECORDER_MODULE ? join(__dirname, 'browser', 'recorder.mjs').replaceAll('\\', '/') : null),
    transform(code, id) {
      const [file] = id.split('?')
      const output = isCandidate(code, file) && transform(code, parseSites(code, file))
      if (!output) return null
      output.close(HEAD.exec(code)?.[0].length ?? 0, `import "${RECORDER_MODULE}";`)
      const map = { version: 3, sources: [file], names: [], mappings: mappingsOf(output, 'every') }
      return { code: output.toString(), map: JSON.stringify(map) }
    },
  }
}
