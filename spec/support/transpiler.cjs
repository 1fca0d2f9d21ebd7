// ts-node's transpiler, with a cache on disk. Without it, each run of the specs starts by compiling every file again.
const { createHash } = require('node:crypto')
const { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } = require('node:fs')
const { join } = require('node:path')
const ts = require('typescript')

const folder = join(__dirname, '../../node_modules/.cache/transpiled')

exports.create = ({ service }) => ({
  transpile(source, { fileName }) {
    const compilerOptions = {
      ...service.config.options,
      module: ts.ModuleKind.NodeNext,
      moduleResolution: ts.ModuleResolutionKind.NodeNext,
    }
    const key = JSON.stringify([ts.version, compilerOptions, fileName, source])
    const file = join(folder, createHash('sha256').update(key).digest('hex'))
    if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'))
    const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source, {
      compilerOptions,
      fileName,
      reportDiagnostics: true,
    })
    if (diagnostics.length === 0) {
      mkdirSync(folder, { recursive: true })
      // Specs start processes that may read the entry while this one writes it.
      writeFileSync(`${file}.${process.pid}`, JSON.stringify({ outputText, sourceMapText }))
      renameSync(`${file}.${process.pid}`, file)
    }
    return { outputText, sourceMapText, diagnostics }
  },
})
