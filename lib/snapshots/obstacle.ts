import type { Writer } from '../internal'

/** Thrown where a snapshot cannot be read or written. It becomes a failure of the check. */
export class Obstacle {
  constructor(readonly explain: (writer: Writer) => string) {}
}
