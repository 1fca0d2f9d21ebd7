/* eslint-disable no-control-regex -- JSON forbids control characters in strings */

const SPACE = /[ \t\n\r]*/y
const PLAIN_CHARACTERS = /[^"\\\u0000-\u001f]*/y
// These match as much as could still become a whole token, and capture something only if it is one.
const ESCAPE = /\\(?:(["\\/bfnrt]|u[\da-fA-F]{4})|u[\da-fA-F]{0,3})?/y
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.(?!\d)|(?:\.\d+)?(?:[eE][+-]?\d*)?)|-/y
const WORDS = ['true', 'false', 'null']

/** Reads text for as long as it can still become JSON. Each method says whether it read a whole token. */
class Reader {
  at = 0

  constructor(private readonly text: string) {}

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at
    const match = pattern.exec(this.text)
    if (match !== null) this.at = pattern.lastIndex
    return match
  }

  skipSpace(): void {
    this.take(SPACE)
  }

  mark(character: string): boolean {
    this.skipSpace()
    const found = this.text[this.at] === character
    if (found) this.at++
    return found
  }

  key(): boolean {
    return this.mark('"') && this.restOfString() && this.mark(':')
  }

  primitive(): boolean {
    if (this.mark('"')) return this.restOfString()
    const word = WORDS.find(each => each[0] === this.text[this.at])
    if (word === undefined) return /\d$/.test(this.take(NUMBER)?.[0] ?? '')
    for (const letter of word) {
      if (this.text[this.at] !== letter) return false
      this.at++
    }
    return true
  }

  private restOfString(): boolean {
    for (;;) {
      this.take(PLAIN_CHARACTERS)
      if (this.text[this.at] !== '\\') return this.text[this.at] === '"' && this.mark('"')
      if (this.take(ESCAPE)?.[1] === undefined) return false
    }
  }
}

/**
 * The length of the longest start of a text that JSON could go on from: for text that is not JSON, where it breaks.
 * The message of `JSON.parse` differs between engines and often has no position. This takes any depth.
 */
export function breakingPoint(text: string): number {
  const reader = new Reader(text)
  const closers: string[] = []
  for (;;) {
    if (closers.at(-1) === '}' && !reader.key()) return reader.at
    const closer = reader.mark('{') ? '}' : reader.mark('[') ? ']' : undefined
    if (closer === undefined) {
      if (!reader.primitive()) return reader.at
    } else if (!reader.mark(closer)) {
      closers.push(closer)
      continue
    }
    while (closers.length > 0 && reader.mark(closers[closers.length - 1])) closers.pop()
    reader.skipSpace()
    if (closers.length === 0 || !reader.mark(',')) return reader.at
  }
}
