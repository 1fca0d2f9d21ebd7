import type { Atom } from './expected'

/** The segments of a path that fit a key. */
type Segment<Key> = `${Key & (string | number)}` | '*' | '**'

/** What is left of the dotted paths that lead into a key. `**` stands for any number of keys, or none. */
export type Below<Path, Key> = Path extends `**.${infer Rest}`
  ? Path | Below<Rest, Key>
  : Path extends `${Segment<Key>}.${infer Rest}`
    ? Rest
    : never

/** The paths that end at a key. */
export type Ending<Path, Key> = Path extends `**.${infer Rest}` ? Ending<Rest, Key> : Extract<Path, Segment<Key>>

export type Children<T, Key extends string> =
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
    : Path extends `**.${infer Rest}`
      ? LeadsFromAnyDepth<T, Rest>
      : Path extends `${infer Key}.${infer Rest}`
        ? Leads<Children<T, Key>, Rest>
        : [Children<T, Path extends '**' ? '*' : Path & string>] extends [never]
          ? false
          : true
/** It goes down level by level. In a type that never repeats itself, it gives the path the benefit of the doubt. */
type LeadsFromAnyDepth<T, Path, Seen = never, Depth extends unknown[] = []> =
  Leads<T, Path> extends true
    ? true
    : [T] extends [never]
      ? false
      : Depth['length'] extends 10
        ? true
        : LeadsFromAnyDepth<Unseen<Children<T, '*'>, Seen | T>, Path, Seen | T, [...Depth, 1]>
/** A subtype of one that was seen may have more keys, so only the same type counts. */
type Unseen<T, Seen> = T extends unknown ? ([Same<T, Seen>] extends [never] ? T : never) : never
type Same<T, Seen> = Seen extends unknown ? ([T, Seen, keyof T] extends [Seen, T, keyof Seen] ? Seen : never) : never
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
