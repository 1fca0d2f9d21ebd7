/** The global through which transformed code reaches the recorder, so that it needs no import of its own. */
export const RECORDER = '__mustSatisfyRecorder'

export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/

/** What the transform knows of one expression. Those of a file travel in it as one JSON string. */
export type Outline = readonly [
  /** The expression as the user wrote it. */
  source: string,
  /** The number of white space characters to leave out at the start of each line of `source` but the first. */
  indentation: number,
  /** For each slot, the offset in `source` under which its value is shown, or `HIDDEN`. */
  anchors: readonly number[],
  comparisons: readonly Comparison[],
]

export const HIDDEN = -1

/** A `===`: the slots of its result and operands, and its range in `source`. */
export type Comparison = readonly [result: number, left: number, right: number, start: number, end: number]

/** The values of one evaluation by slot. A sub-expression that was not evaluated leaves a hole. */
export type Values = readonly unknown[]
