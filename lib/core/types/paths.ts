import type { Atom } from './expected'

/** What is left of the dotted paths that lead into a key. */
export type Below<Path, Key> = Path extends `${(Key & (string | number)) | '*'}.${infer Rest}` ? Rest : never

type Children<T, Key extends string> =
  T extends ReadonlyMap<unknown, infer V>
    ? V
    : T extends ReadonlySet<infer E>
      ? Key extends '*'
        ? E
        : never
      : T extends readonly (infer E)[]
        ? Key extends '*' | `${number}`
          ? E
          : never
        : T extends Atom
          ? never
          : Key extends '*'
            ? T[keyof T]
            : T[keyof T & (Key | (Key extends `${infer Index extends number}` ? Index : never))]
type Leads<T, Path> = [T] extends [never]
  ? false
  : unknown extends T
    ? true
    : Path extends `${infer Key}.${infer Rest}`
      ? Leads<Children<T, Key>, Rest>
      : [Children<T, Path & string>] extends [never]
        ? false
        : true
type UnknownPaths<T, Path> = string extends Path
  ? never
  : Path extends unknown
    ? Leads<T, Path> extends true
      ? never
      : Path
    : never

/** Nothing more if every path leads somewhere in `T`; else a demand that names those that do not. */
export type ExistingPaths<T, Path> = [Path] extends [never]
  ? unknown
  : [UnknownPaths<T, Path>] extends [never]
    ? unknown
    : { 'no such path': UnknownPaths<T, Path> }
