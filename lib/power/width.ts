import { eastAsianWidth } from 'get-east-asian-width'

const PLAIN = /^[ -~]*$/
const EMOJI = /^\p{Emoji_Presentation}|^\p{Emoji}\ufe0f/u
const ZERO_WIDTH = /^[\p{Mn}\p{Me}\p{Cf}]/u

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
  if (EMOJI.test(grapheme)) return 2
  return ZERO_WIDTH.test(grapheme) ? 0 : eastAsianWidth(grapheme.codePointAt(0) as number)
}
