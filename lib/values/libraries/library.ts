/* eslint-disable @typescript-eslint/no-explicit-any -- the libraries are never imported, nor are their types */

/** What an object of a well-known library is, without its caches and its links to other objects. */
export interface Content {
  /** For a number, a date or an id: a text that is the same exactly for equal values. Reports show it. */
  readonly text?: string
  /** Whether `within` applies to the text. */
  readonly isDecimal?: boolean
  /** For a date: its milliseconds since 1970. */
  readonly time?: number
  readonly fields?: Record<PropertyKey, unknown>
  /** Elements in order. */
  readonly items?: Iterable<unknown>
  /** Elements in no order. */
  readonly members?: Iterable<unknown>
  readonly entries?: Iterable<unknown>
  /** Whether the order of the entries counts. */
  readonly keepsOrder?: boolean
}

/** A class of a well-known library. Its objects are of one class in every copy of that library. */
export interface Library {
  /** What reports call the class. */
  readonly name: string
  /** Nothing, for an object that is better compared by its own keys. */
  readonly read: (value: any) => Content | undefined
  /** The built-in that its objects stand in for, and so are equal to. */
  readonly standsFor?: 'Object' | 'Map' | 'Set'
  /** For a class that users extend: the library's own keys. A subclass then counts, and so do its other keys. */
  readonly internals?: RegExp
  /** Whether what is read only stands in for the value, so that nothing but its own equality can compare it. */
  readonly isSecret?: boolean
  /** Whether its own keys are its data too. Beside an object of another class, it then compares by those. */
  readonly hasDataKeys?: boolean
}

/** A row of the table of classes. */
export interface MarkedLibrary extends Library {
  /** Keys that the class's prototype has, and no other class's has all of. Keys with a value must have that value. */
  readonly marks: readonly (string | symbol | readonly [key: string, value: unknown])[]
}

/** The field that holds the keys of an ordered map, in their order. */
export const KEY_ORDER = Symbol('keys()')
