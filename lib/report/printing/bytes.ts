import { hostModule } from '../../host'
import { anatomyOf } from '../../values/anatomy'
import { type Profile, profileOf } from '../../values/profile'

const MAX_BYTES = 1_000_000
/** A few bytes outside a `Buffer` are more likely numbers that happen to be letters. */
const MIN_BYTES = 8
/** Most binary data gives itself away within this many bytes, and is then not decoded. */
const SAMPLE = 64
// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\b\v\f\x0e-\x1f\x7f]/

function bytesOf(value: object, profile: Profile): Uint8Array | undefined {
  if (profile.kind === 'buffer') return anatomyOf(value, profile).items as Uint8Array
  return profile.builtIns.includes('Uint8Array') ? (value as Uint8Array) : undefined
}

/** The text in a buffer, if its bytes are UTF-8 with no control characters but tabs and line ends. */
export function textOfBytes(value: object, known?: Profile): string | undefined {
  try {
    const profile = known ?? profileOf(value)
    const bytes = bytesOf(value, profile)
    if (bytes === undefined || bytes.length > MAX_BYTES) return undefined
    if (bytes.length < (profile.name === 'Buffer' ? 1 : MIN_BYTES)) return undefined
    if (bytes.subarray(0, SAMPLE).some(byte => CONTROL.test(String.fromCharCode(byte)))) return undefined
    // Jest's jsdom environment has no global decoder.
    const Decoder = globalThis.TextDecoder ?? hostModule<typeof import('node:util')>('util')?.TextDecoder
    const text = new Decoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes)
    return CONTROL.test(text) ? undefined : text
  } catch {
    return undefined
  }
}
