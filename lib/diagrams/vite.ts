import { join } from 'node:path'
import type { Plugin } from 'vite' with { 'resolution-mode': 'import' }
import { transform } from './transform'
import { isCandidate } from './transform/candidates'

const RECORDER_MODULE = 'virtual:must-satisfy/recorder'
const RECORDER_FILE = join(__dirname, 'browser', 'recorder.mjs').replaceAll('\\', '/')

const TOO_OLD =
  'must-satisfy/vite needs Vite 6 or later, and this run uses an earlier one, so diagrams may be missing or wrong. ' +
  'Upgrade Vite (or Vitest, which brings its own), or take the plugin out: the checks work without it.'

/**
 * A Vite plugin that makes a failed `has` or `must` show the value of each part of its expression.
 *
 * @example
 * export default defineConfig({ plugins: [diagrams()] })
 */
export default function diagrams(): Plugin {
  return {
    name: 'must-satisfy',
    // Ahead of the TypeScript compiler, the code is still as the user wrote it.
    enforce: 'pre',
    // Vitest runs `vi.hoisted` before any import of a file, so the recorder has to be there already.
    config: () => ({ test: { setupFiles: [RECORDER_FILE] } }) as object,
    configResolved(config) {
      // Vite does not tell a plugin its version before 7. Environments came with 6.
      const isTooOld = config.environments === undefined
      // Vitest silences the warnings of Vite's own logger.
      if (isTooOld) console.warn(TOO_OLD)
    },
    resolveId: id => (id === RECORDER_MODULE ? RECORDER_FILE : null),
    transform(code, id) {
      const [file] = id.split('?')
      const prelude = `import "${RECORDER_MODULE}";`
      const output = isCandidate(code, file) && transform(code, file, { source: file, prelude })
      return output ? { code: output.code, map: JSON.stringify(output.map) } : null
    },
  }
}
