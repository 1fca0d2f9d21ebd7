import { join } from 'node:path'
import type { Plugin } from 'vite' with { 'resolution-mode': 'import' }
import { isCandidate } from './candidates'
import { transform } from './transform'

const RECORDER_MODULE = 'virtual:must-satisfy/recorder'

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
      const output = isCandidate(code, file) && transform(code, file, { recorderModule: RECORDER_MODULE })
      return output ? { code: output.toString(), map: output.generateMap({ hires: 'boundary' }).toString() } : null
    },
  }
}
