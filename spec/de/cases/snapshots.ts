import { chmodSync } from 'node:fs'
import { CI, Spec, UPDATE } from '../../snapshots/support'

const LEER = 'assertThat(x).matchesSnapshot()'
const DATEI = "assertThat(x).matchesSnapshotFile('k')"

function schreibgeschuetzt() {
  const spec = new Spec(LEER)
  chmodSync(spec.file, 0o444)
  return spec
}

function wieBun(code: () => unknown) {
  process.versions.bun = '1'
  try {
    code()
  } finally {
    delete process.versions.bun
  }
}

/** The names of environment variables. */
export const WORDS = 'CI UPDATE SNAPSHOTS'

export const CASES = [
  () => new Spec(LEER).run(1, CI),
  () => new Spec(DATEI, { k: '1' }).run(2),
  () => new Spec(DATEI, { k: Buffer.of(255) }).run(2),
  () => new Spec(DATEI, { 'k/p': '' }).run(2),
  () => new Spec(`for (x of [1, 2]) ${LEER}`).run(),
  () => new Spec('assertThat(x).matchesSnapshot(String(1))').run(2, UPDATE),
  () => new Spec('').load(LEER)(1),
  () => wieBun(() => new Spec('').load(LEER)(1)),
  () => new Spec('}').load(LEER)(1),
  () => schreibgeschuetzt().run(1),
]
