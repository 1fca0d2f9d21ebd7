import { eachMapping, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { expect } from 'chai'
import { transformSync } from 'esbuild'
import ts from 'typescript'
import { attachMap, detachMap } from '../../../lib/diagrams/node/source-map-comment'
import { transform } from '../../../lib/diagrams/transform'
import { execute, print, rewritten, transpile } from '../harness'
import { scratchFolder } from '../scratch'

const IMPORT = "import { must, it } from 'must-satisfy'\nimport { limit, user, twice } from './values'\n"
const VALUES = { limit: 3, user: { tags: ['a'] }, twice: (n: number) => n * 2 }
const comment = (target: string) => `\n//# source${'MappingURL'}=${target}\n`

async function diagrams(compiled: string, file?: string) {
  const { calls } = execute(rewritten(compiled, file), VALUES)
  await new Promise(resolve => setImmediate(resolve))
  return calls.map(({ recording }) => recording?.diagram(print))
}

function originOf(text: string, code: string) {
  const { map } = detachMap(code, '/project/example.ts')
  const lines = code.slice(0, code.indexOf(text)).split('\n')
  return originalPositionFor(new TraceMap(map!.json), { line: lines.length, column: lines.at(-1)!.length })
}

describe('compiled code', () => {
  const compilers = {
    'TypeScript for ES2022': (code: string) => transpile(code),
    'TypeScript for ES2016': (code: string) => transpile(code, { target: ts.ScriptTarget.ES2016 }),
    'esbuild for ES2019, on one line': (code: string) =>
      transformSync(code, {
        loader: 'ts',
        format: 'cjs',
        target: 'es2019',
        sourcemap: 'inline',
        sourcefile: 'example.ts',
        minifyWhitespace: true,
        banner: 'var module = {};',
      }).code,
  }

  for (const [name, compiler] of Object.entries(compilers)) {
    describe(`from ${name}`, () => {
      it('is shown as it was written', async () => {
        const code = `${IMPORT}(async () => must((user as any)?.tags.length! > twice(await limit ?? 0)))()`
        expect(await diagrams(compiler(code))).to.deep.equal([
          [
            '(user as any)?.tags.length! > twice(await limit ?? 0)',
            ' |             |    |       | |     |     |     |',
            ' |             |    1       | 6     3     3     3',
            " |             [ 'a' ]      false",
            " { tags: [ 'a' ] }",
          ],
        ])
      })

      it('is traced to the right one of several expressions', async () => {
        const code = `${IMPORT}must(!1); for (const v of [0, 1]) it(v).has((n: number) => {
          if (n) { it(n).has(m => m > 5); return n > 6 }
          must(n > 7); return n > 8
        })`
        const sources = (await diagrams(compiler(code))).map(([source]) => source)
        expect(sources).to.deep.equal(['!1', 'n > 7', 'n > 8', 'm > 5', 'n > 6'])
      })

      it('maps a later call on a changed line to where it was written', () => {
        const code = rewritten(compiler(`${IMPORT}type T = 1\nmust(limit as T > 1); later()`))
        expect(originOf('later()', code)).to.include({ source: 'example.ts', line: 4, column: 22 })
      })
    })
  }

  it('shows the whole of what the compiler rewrote beyond recognition', async () => {
    const code = `${IMPORT}it(2).has(n => \`\${n}\` === twice(...[n]))`
    const compiled = transpile(code, { target: ts.ScriptTarget.ES5, ignoreDeprecations: '6.0' })
    expect(await diagrams(compiled)).to.deep.equal([
      ['`${n}` === twice(...[n])', '|      |   |', "'2'    |   4", '       false'],
    ])
  })

  describe('with its map and source in files', () => {
    const { path, write } = scratchFolder()
    const source = `${IMPORT}must(limit as any)`
    const { outputText, sourceMapText } = ts.transpileModule(source, {
      fileName: 'a.ts',
      compilerOptions: { module: ts.ModuleKind.CommonJS, sourceMap: true, sourceRoot: '../src' },
    })

    it('is shown as it was written', async () => {
      write('whole/out/a.js.map', sourceMapText!)
      write('whole/src/a.ts', `\ufeff${source}`)
      expect(await diagrams(outputText, path('whole/out/a.js'))).to.deep.equal([['limit as any', '|', '3']])
    })

    it('is shown as it runs if the map is missing', async () => {
      expect((await diagrams(outputText, path('no-map/a.js')))[0][0]).to.equal('values_1.limit')
    })

    it('is left alone if the source is missing or cannot be parsed', () => {
      write('no-source/out/a.js.map', sourceMapText!)
      expect(rewritten(outputText, path('no-source/out/a.js'))).to.equal(outputText)
      write('no-source/src/a.ts', 'must limit, please')
      expect(rewritten(outputText, path('no-source/out/a.js'))).to.equal(outputText)
    })
  })

  it('keeps an absolute source as it is, although its map names a root', () => {
    const { code, map } = detachMap(transpile(`${IMPORT}must(limit); later()`), '/project/example.ts')
    const rooted = { ...JSON.parse(map!.json), sourceRoot: '/project/', sources: ['/project/example.ts'] }
    expect(originOf('later()', rewritten(attachMap(code, rooted))).source).to.equal('/project/example.ts')
  })

  it('keeps a predicate as it is unless all of its results can be traced', () => {
    const code = "require('must-satisfy'); it.has(n => { if (n) return 1\nreturn 2 })"
    const map = { version: 3, sources: ['a.js'], sourcesContent: [code], names: [], mappings: 'gDAAgD;' }
    const compiled = attachMap(code, map)
    expect(rewritten(compiled)).to.equal(compiled)
  })
})

describe('plain JavaScript', () => {
  it('maps a later call on a changed line to where it was written', () => {
    const code = rewritten("const { must } = require('must-satisfy')\nmust(a > 1); later()", '/my project/a #1.js')
    expect(originOf('later()', code)).to.include({
      source: 'a%20%231.js',
      line: 2,
      column: 13,
    })
  })

  it('maps every name and bracket back to where it was, whatever ends its lines', () => {
    const code = `const { must } = require('must-satisfy')\r\n${'long(), '.repeat(9)}must(a.b >\u2028  c[0]); d()\r\r  e()`
    const output = transform(code, 'a.js', { source: 'a.js' })!
    const [written, changed] = [code, output.code].map(text => text.split(/\r\n?|[\n\u2028]/))
    const segments: string[] = []
    eachMapping(new TraceMap(output.map), at => {
      const character = written[at.originalLine! - 1][at.originalColumn!] ?? ''
      expect(at.generatedLine).to.equal(at.originalLine)
      expect(changed[at.generatedLine - 1][at.generatedColumn] ?? '').to.equal(character)
      segments.push(character)
    })
    expect(segments.join('').replace(/[^\w([]/g, '')).to.equal(`cmr(ms${'l('.repeat(9)}m(abc[0d(e(`)
  })
})

describe('code that is no valid JavaScript', () => {
  const MUST = "import { must } from 'must-satisfy'\nmust(a)\n"
  const unfinished = [
    '{',
    'b c',
    'if (b)',
    'if (b) c; else',
    'while (b)',
    'for (;;)',
    'label:',
    'do b; while',
    'b +',
    'b.',
    'b =>',
    'var',
    'export',
    'export // why',
    'export default',
    '/*',
  ]

  it('stays as it is', () => {
    expect(unfinished.filter(end => rewritten(MUST + end, '/a.js') !== MUST + end)).to.deep.equal([])
  })

  it('keeps the text of its JSX', () => {
    for (const element of ['<b>must(c)</b>', '<b c="\\" d="must(c)" e="\\" />']) {
      expect(rewritten(`${MUST};${element}`, '/a.js'))
        .to.include(element)
        .and.include('(0,a)')
    }
  })
})

describe('a source map comment', () => {
  it('may hold percent-encoded JSON', () => {
    expect(detachMap(`a${comment('data:application/json,%7B%7D')}`, '/a.js')).to.deep.equal({
      code: 'a\n',
      map: { json: '{}' },
    })
  })

  it('counts as no map if it cannot be decoded', () => {
    expect(detachMap(`a${comment('data:application/json,%')}`, '/a.js').map).to.equal(undefined)
  })

  it('does not count inside a string or before more code', () => {
    for (const code of [`\`${comment('a.map')}\``, `'${comment('a.map').trim()}'`, `${comment('a.map')}more()`]) {
      expect(detachMap(code, '/a.js')).to.deep.equal({ code })
    }
  })
})
