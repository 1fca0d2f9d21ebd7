import type { judge } from '../index'
import { breakingPoint } from './syntax'

type Explain = Parameters<typeof judge>[2]
type Print = (value: unknown) => string

/** How many characters the excerpt shows on each side of the fault. */
const REACH = 36
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3001-\u303f\uff01-\uff60]/u

/** One form for the ways in which editors save a text, so that they all get one report. */
function normalised(text: string): string {
  let end = text.length
  while (end > 0 && ' \t\r\n'.includes(text[end - 1])) end--
  return text.slice(0, end).replace(/\r\n?/g, '\n')
}

/** Text as a report shows it, with what is invisible escaped, so that its width is known. */
const visible = (text: string, print: Print): string =>
  text.replace(/\t/g, ' ').replace(/[^ -~]/gu, character => print(character).slice(1, -1))

const blanked = (text: string): string =>
  text.replace(/./gu, character => (/\p{M}/u.test(character) ? '' : WIDE.test(character) ? '  ' : ' '))

const tail = (text: string): string => (text.length > REACH ? `…${text.slice(-REACH).replace(/^\p{Cs}/u, '')}` : text)
const head = (text: string): string => (text.length > REACH ? `${text.slice(0, REACH).replace(/\p{Cs}$/u, '')}…` : text)

/** The line with the fault and a caret under it, after the line above, where a stray or missing comma would be. */
function excerpt(lines: readonly string[], rest: string, print: Print): string[] {
  const { length } = lines
  const row = (label: number | '', text: string): string => `${String(label).padStart(String(length).length)} | ${text}`
  const before = visible(tail(lines[length - 1]), print)
  return [
    ...(length > 1 ? [row(length - 1, visible(tail(lines[length - 2]), print))] : []),
    row(length, before + visible(head(rest.split('\n', 1)[0]), print)),
    row('', `${blanked(before)}^`),
  ]
}

/** Why `JSON.parse` refused a text. */
export const explainNotJson =
  (given: string): Explain =>
  ({ phrases, not, print }) => {
    const claim = phrases.beJson(not)
    const text = normalised(given)
    if (text === '') return { claim, but: phrases.wasEmpty }
    const at = breakingPoint(text)
    const lines = text.slice(0, at).split('\n')
    const column = lines[lines.length - 1].length + 1
    const rest = text.slice(at, at + REACH + 1)
    const [culprit] = rest
    const isUtf16 = /^\ufffd{0,2}(?:[ -~\n]\0|\0[ -~\n])/.test(text)
    return {
      claim,
      but: rest === '' ? phrases.endedAt(lines.length, column) : phrases.brokeAt(print(culprit), lines.length, column),
      details: [...excerpt(lines, rest, print), ...(isUtf16 ? [phrases.looksLikeUtf16] : [])],
    }
  }
