import { hostModule } from '../../host'
import { anatomyOf } from '../../values/anatomy'
import { kindOf } from '../../values/kinds'
import { profileOf } from '../../values/profile'

const MAX_BYTES = 1_000_000
/** A few bytes outside a `Buffer` are more likely numbers that happen to be letters. */
const MIN_BYTES = 8

function bytesOf(value: unknown): Uint8Array | undefined {
  const kind = kindOf(value)
  if (kind === 'buffer') return anatomyOf(value as object).items as Uint8Array
  return kind === 'typedArray' && profileOf(value as object).builtIns.includes('Uint8Array')
    ? (value as Uint8Array)
    : undefined
}

/** The text in a buffer, if its bytes are UTF-8 with no control characters but tabs and line ends. */
export function textOfBytes(value: unknown): string | undefined {
  try {
    const bytes = bytesOf(value)
    if (bytes === undefined || bytes.length > MAX_BYTES) return undefined
    if (bytes.length < (profileOf(value as object).name === 'Buffer' ? 1 : MIN_BYTES)) return undefined
    if (bytes.some(byte => byte === 127 || (byte < 32 && byte !== 9 && byte !== 10 && byte !== 13))) return undefined
    // Jest's jsdom environment has no global decoder.
    const Decoder = globalThis.TextDecoder ?? hostModule<typeof import('node:util')>('util')?.TextDecoder
    return new Decoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch {
    return undefined
  }
}
