/** Phrases for snapshots. */
export const snapshots = {
  matchSnapshot: (not: string): string => `${not}match its snapshot`,
  matchSnapshotIn: (not: string, path: string): string => `${not}match the snapshot in ${path}`,
  snapshotDiffers: 'but differs from it',
  snapshotMissing: 'but there is none yet',
  snapshotUnusable: 'but that could not be read or written',
  updateSnapshots: (setting: string): string => `if the change is right, run the tests locally with ${setting}`,
  snapshotsFrozen: (variable: string): string =>
    `no snapshot is written while ${variable} is set: run the tests without it, and commit the result`,
  snapshotsFrozenByRunner: (flag: string): string =>
    `no snapshot is written while the runner writes none, as with ${flag}: run the tests without it, and commit the result`,
  snapshotGainedLineFeed: 'the only difference is a line feed at the end of the file, which an editor may have added',
  snapshotDiffersAtLineEnds:
    'the only difference is white space at the ends of lines or of the file, which an editor may have changed',
  snapshotPutOff: (place: string, line: number): string =>
    `The snapshot at ${place} was not written, since that would move the runner's own inline snapshot in line ${line}.`,
  runAgainAfterRunner: 'Run the tests again, once the runner has written that one.',
  updateOursAlone: (setting: string): string =>
    `Run the tests again with ${setting}, and without the runner's update flag.`,
  havePartToMask: (path: string): string => `have ${path} to mask`,
  snapshotSettled:
    'this run has already reached the snapshot with another value: give each value a snapshot of its own',
  snapshotIsCode: 'the argument is not a plain literal: remove it, and the next run writes one',
  snapshotCallNotFound:
    'the call is not where the stack says: if its file has changed during this run, run the tests again; otherwise turn on source maps',
  snapshotCallLost: 'Bun leaves a call out of the stack if its result is returned: make it a statement in braces',
  sourceUnparsable: (error: string): string => `the file with the call does not parse: ${error}`,
  fileNotUtf8: 'the file is not valid UTF-8: save it with that encoding',
  fileReadOnly: 'the file is read-only',
  fileSystemSaid: (error: string): string => `the file system said ${error}`,
}
