import { readlinkSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { Explanation, Writer } from '../internal'
import { kindAt, namesIn, type Problem } from './disk'

/** More names than a line of a report can show. */
const MAX_NAMES = 1000

function targetOf(link: string): string | undefined {
  try {
    return readlinkSync(link)
  } catch {
    return undefined
  }
}

/** Where the way to a missing path ends: at a file, at a link that leads nowhere, or in a folder with other names. */
function whereItEnds(missing: string, { phrases, print }: Writer): string[] {
  let path = resolve(missing)
  while (kindAt(dirname(path)) !== 'folder' && dirname(path) !== path) path = dirname(path)
  const [folder, target] = [dirname(path), targetOf(path)]
  const isDangling = target !== undefined && kindAt(path) === 'missing'
  return [
    ...(isDangling ? [phrases.danglingLink(path, target)] : []),
    phrases.nearestFolder(folder, print(namesIn(folder, MAX_NAMES))),
  ]
}

/** What a path turned out to be, in the words of a report. */
export function outcomeOf({ reason, path, code }: Problem, writer: Writer): Omit<Explanation, 'claim'> {
  const { phrases } = writer
  const shown = JSON.stringify(path)
  switch (reason) {
    case 'missing':
      try {
        return { but: phrases.pathMissing(shown), details: whereItEnds(path, writer) }
      } catch {
        // The nearest folder cannot be listed.
        return { but: phrases.pathMissing(shown) }
      }
    case 'file':
      return { but: phrases.pathIsFile(shown) }
    case 'folder':
      return { but: phrases.pathIsFolder(shown) }
    case 'special':
      return { but: phrases.pathIsSpecial(shown) }
    case 'not UTF-8':
      return { but: phrases.pathNotUtf8(shown) }
    case 'loop':
      return { but: phrases.pathLoops(shown) }
    case 'unreadable':
      return { but: phrases.pathUnreadable(shown, code) }
    case 'no path':
      return { but: phrases.notAPath(writer.actual) }
  }
}
