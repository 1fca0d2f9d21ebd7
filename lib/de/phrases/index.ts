import type { AllPhrases } from '../../report/phrases'
import { differences } from './differences'
import { firstRelease } from './german'
import { dom, domKinds } from './dom'
import { fileKinds, files } from './files'
import { http, httpKinds } from './http'
import { matchers } from './matchers'
import { runners } from './runners'
import { snapshots } from './snapshots'
import { kinds, vocabulary } from './vocabulary'

/**
 * The words of reports in German. The phrase that you give to `check`, and the name of your adjective, read after
 * "sollte" and "sollte … sein".
 *
 * @example configure({ phrases: german })
 */
export const german: AllPhrases = {
  ...firstRelease,
  ...differences,
  ...vocabulary,
  ...runners,
  ...snapshots,
  ...dom,
  ...http,
  ...files,
  ...matchers,
  kinds: { ...firstRelease.kinds, ...kinds, ...domKinds, ...httpKinds, ...fileKinds },
}
