/** Every proper hash is a small non-negative integer. */
export function mix(a: number, b: number): number {
  const spread = Math.imul(a ^ (a >>> 15), 0x2c1b3c6d) + b
  const stirred = Math.imul(spread ^ (spread >>> 13), 0x297a2d39)
  return (stirred ^ (stirred >>> 16)) & 0x3fffffff
}

export const plus = (sum: number, position: number, hash: number): number => (sum + mix(position, hash)) & 0x3fffffff

export const positionOf = (index: number, unordered: boolean): number => (unordered ? 6 : 7 + index)

export function hashText(text: string): number {
  let hash = text.length
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  return mix(hash, 1)
}

const float = new Float64Array(1)
const halves = new Int32Array(float.buffer)

export function hashNumber(value: number): number {
  if ((value | 0) === value || value !== value) return mix(value | 0, 2)
  float[0] = value
  return mix(halves[0], halves[1])
}

export const hashKey = (key: PropertyKey): number => hashText(String(key))
