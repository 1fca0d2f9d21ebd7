import { type Adjective, adjective, type Block, type Context, judge, moveTo, step } from '../index'
import type { Step } from '../core/types'
import { defineBuiltIn, expectFunction } from '../internal'
import { isUrl, kindAt, listFiles, pathOf, Problem, readText } from './disk'
import { outcomeOf } from './words'

/** A path, which is resolved from the working directory, or a file URL. */
type Path = string | { readonly href: string; readonly protocol: string; readonly searchParams: object }

interface PathChecks {
  /**
   * Moves the chain to the text of the file, of at most 100 MB. What is missing, is no file or is not UTF-8 fails,
   * whatever follows.
   *
   * @example assertThat('out/report.txt').asFile().contains('3 rows')
   */
  asFile(): Context<string>
  /** Runs a block on the text of the file. The chain stays where it is. */
  asFile(block: Block<string>): this
  /**
   * Moves the chain to the sorted paths of the files below the folder, relative to it and with `/`. Folders are not
   * listed, so an empty one leaves no trace. It reads at most 100,000 files and folders.
   *
   * @example assertThat('out').asFolder().containsExactly(['index.html', 'assets/app.js'])
   */
  asFolder(): Context<string[]>
  /** Runs a block on the paths of the files below the folder. The chain stays where it is. */
  asFolder(block: Block<string[]>): this
}

/**
 * Steps from a path or a file URL to what is on the disk. Symbolic links are followed.
 *
 * @ts-ignore A user's method may differ from ours of the same name. */
export interface PathContext extends PathChecks {}

declare module '../index' {
  interface Contexts<T> {
    'must-satisfy:path': { subject: Path; context: PathContext }
  }
}

function attempt<Result>(subject: unknown, read: (path: string) => Result): Result | Problem {
  try {
    return read(pathOf(subject))
  } catch (error) {
    if (error instanceof Problem) return error
    throw error
  }
}

/**
 * A path or a file URL at which there is a file or a folder. A link that leads nowhere is not `Existing`.
 *
 * @example assertThat('out/old.log').isNot(Existing)
 */
export const Existing: Adjective<Path> = adjective<Path>(({ phrases }) => phrases.existing, {
  judge(subject) {
    const found = attempt(subject, path => new Problem(kindAt(path), path))
    const isThere = found.reason === 'file' || found.reason === 'folder' || found.reason === 'special'
    return {
      verdict: isThere || (found.reason === 'missing' ? false : undefined),
      explain: writer => ({ claim: writer.phrases.exist(writer.not), ...outcomeOf(found, writer) }),
    }
  },
})

type Reading<Value> = Step<(it: Context<Path>, block: Block<Value> | undefined) => Context<Value>>

function reading<Value>(
  name: keyof PathChecks,
  claim: 'beTextFile' | 'beFolder',
  read: (path: string) => Value,
): Reading<Value> {
  return step((it: Context<Path>, block: Block<Value> | undefined): Context<Value> => {
    if (block !== undefined) expectFunction(block)
    const value = attempt(it.content, read)
    const problem = value instanceof Problem ? value : undefined
    judge(it, problem === undefined || undefined, writer => ({
      claim: writer.phrases[claim](writer.not),
      ...(problem && outcomeOf(problem, writer)),
    }))
    return value instanceof Problem ? (it as never) : moveTo(it, value, { label: `.${name}()`, block })
  })
}

defineBuiltIn('must-satisfy:path', subject => typeof subject === 'string' || isUrl(subject), {
  asFile: reading('asFile', 'beTextFile', readText),
  asFolder: reading('asFolder', 'beFolder', listFiles),
})
