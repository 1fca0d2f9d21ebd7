import { eastAsianWidth } from 'get-east-asian-width'
import { lazyPattern } from '../../values/lazy-pattern'

const PLAIN = /^[ -~]*$/
const emoji = lazyPattern(String.raw`^\p{Emoji_Presentation}|^\p{Emoji}\ufe0f`)
const zeroWidth = lazyPattern(String.raw`^[\p{Mn}\p{Me}\p{Cf}]`)

let segmenter: Intl.Segmenter | undefined

/** The number of terminal columns that a text takes up. */
export function widthOf(text: string): number {
  if (PLAIN.test(text)) return text.length
  segmenter ??= new Intl.Segmenter()
  let width = 0
  for (const { segment } of segmenter.segment(text)) width += widthOfGrapheme(segment)
  return width
}

function widthOfGrapheme(grapheme: string): number {
  if (emoji().test(grapheme)) return 2
  return zeroWidth().test(grapheme) ? 0 : eastAsianWidth(grapheme.codePointAt(0) as number)
}
