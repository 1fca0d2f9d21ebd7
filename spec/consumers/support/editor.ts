import { join } from 'node:path'
import type ts from 'typescript'

/** TypeScript's language service on one open file of a project. It answers as an editor would show it. */
export class Editor {
  private readonly service: ts.LanguageService
  private readonly file: string
  private text = ''
  private version = 0
  private cursor = 0

  constructor(
    private readonly compiler: typeof ts,
    folder: string,
  ) {
    const { sys, ScriptSnapshot } = compiler
    const settings = { strict: true, module: 'nodenext', lib: ['es2022'], types: [], skipLibCheck: true }
    const { options } = compiler.convertCompilerOptionsFromJson(settings, folder)
    this.file = join(folder, 'open.ts')
    this.service = compiler.createLanguageService({
      getCompilationSettings: () => options,
      getCurrentDirectory: () => folder,
      getDefaultLibFileName: compiler.getDefaultLibFilePath,
      getScriptFileNames: () => [this.file],
      getScriptVersion: name => String(name === this.file ? this.version : 0),
      getScriptSnapshot: name => ScriptSnapshot.fromString(name === this.file ? this.text : (sys.readFile(name) ?? '')),
      fileExists: sys.fileExists,
      readFile: sys.readFile,
    })
  }

  /** Replaces the file's text. A `¦` marks the cursor. */
  type(text: string): this {
    this.cursor = text.indexOf('¦')
    this.text = text.replace('¦', '')
    this.version++
    return this
  }

  completions(): string[] {
    const entries = this.service.getCompletionsAtPosition(this.file, this.cursor, {})?.entries ?? []
    return entries.map(entry => entry.name).sort()
  }

  /** The file's text after renaming what is at the cursor. */
  renamed(name: string): string {
    const locations = this.service.findRenameLocations(this.file, this.cursor, false, false, {}) ?? []
    return locations
      .filter(each => each.fileName === this.file)
      .map(each => each.textSpan)
      .sort((first, second) => second.start - first.start)
      .reduce((text, { start, length }) => text.slice(0, start) + name + text.slice(start + length), this.text)
  }

  /** Where the references of what is at the cursor start. */
  references(): number[] {
    const found = this.service.getReferencesAtPosition(this.file, this.cursor) ?? []
    return [...new Set(found.map(each => each.textSpan.start))].sort((first, second) => first - second)
  }

  errors(): { underlined: string; message: string }[] {
    return this.service.getSemanticDiagnostics(this.file).map(({ start = 0, length = 0, messageText }) => ({
      underlined: this.text.slice(start, start + length),
      message: this.compiler.flattenDiagnosticMessageText(messageText, '\n'),
    }))
  }
}
