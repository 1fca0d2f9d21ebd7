import { differences } from './differences'
import { firstRelease } from './english'
import { dom, domKinds } from './dom'
import { fileKinds, files } from './files'
import { http, httpKinds } from './http'
import { matchers } from './matchers'
import { runners } from './runners'
import { snapshots } from './snapshots'
import { kinds, vocabulary } from './vocabulary'

const later = { ...differences, ...vocabulary, ...runners, ...snapshots, ...dom, ...http, ...files, ...matchers }
const laterKinds = { ...kinds, ...domKinds, ...httpKinds, ...fileKinds }

/** Values reach a phrase already printed. */
export const english = { ...firstRelease, ...later, kinds: { ...firstRelease.kinds, ...laterKinds } }

/** Every phrase: what reports are written with. */
export type AllPhrases = Readonly<typeof english>

/**
 * The words of a report. A phrase that takes `not` first is a claim, and places that negation where it belongs.
 * Phrases that are newer than the first release are optional, so a complete table of your own keeps compiling.
 */
export type Phrases = Readonly<typeof firstRelease & Partial<typeof later> & { kinds: Partial<typeof laterKinds> }>
