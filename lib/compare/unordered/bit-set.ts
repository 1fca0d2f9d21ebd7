/** A set of the numbers below a size, which finds its next member in a few steps however many are missing. */
export class BitSet {
  private readonly words: Int32Array
  /** Which words have a member. One word needs no summary. */
  private readonly summary: BitSet | undefined

  /** It starts full. */
  constructor(size: number) {
    const count = (size + 31) >> 5
    this.words = new Int32Array(count).fill(-1)
    if (size & 31) this.words[count - 1] = ~(-1 << size)
    this.summary = count > 1 ? new BitSet(count) : undefined
  }

  add(member: number): void {
    if (this.words[member >> 5] === 0) this.summary?.add(member >> 5)
    this.words[member >> 5] |= 1 << member
  }

  delete(member: number): void {
    if ((this.words[member >> 5] &= ~(1 << member)) === 0) this.summary?.delete(member >> 5)
  }

  /** The least member that is at least `from`, or -1. */
  next(from: number): number {
    let word = from >> 5
    if (word >= this.words.length) return -1
    let bits = this.words[word] & (-1 << from)
    if (bits === 0) {
      word = this.summary?.next(word + 1) ?? -1
      if (word === -1) return -1
      bits = this.words[word]
    }
    return (word << 5) + 31 - Math.clz32(bits & -bits)
  }
}
