/** Phrases for files and folders. */
export const files = {
  existing: 'an existing file or folder',
  exist: (not: string): string => `${not}exist`,
  beTextFile: (not: string): string => `${not}be a text file`,
  beFolder: (not: string): string => `${not}be a folder`,
  pathMissing: (path: string): string => `but there is nothing at ${path}`,
  pathIsFile: (path: string): string => `but ${path} is a file`,
  pathIsFolder: (path: string): string => `but ${path} is a folder`,
  pathIsSpecial: (path: string): string => `but ${path} is a device, a pipe or a socket`,
  pathNotUtf8: (path: string): string => `but ${path} is not valid UTF-8`,
  pathLoops: (path: string): string => `but a symbolic link at ${path} forms a loop`,
  pathUnreadable: (path: string, error: string): string => `but reading ${path} failed with ${error}`,
  notAPath: (actual: string): string => `but ${actual} is neither a path nor a file URL`,
  nearestFolder: (path: string, names: string): string => `the nearest folder, ${path}, holds ${names}`,
  danglingLink: (path: string, target: string): string =>
    `${path} is a symbolic link to ${target}, which does not exist`,
}

export const fileKinds = { 'must-satisfy:path': 'a path or a file URL' }
