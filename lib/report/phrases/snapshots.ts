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
