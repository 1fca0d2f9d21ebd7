import { chmodSync } from 'node:fs'
import { attempt, beside, CI, Spec, UPDATE } from '../../snapshots/support'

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

function ueberDemDesRunners(writes: 'all' | 'new') {
  const spec = new Spec(`${LEER};\n() => expect(1).toMatchInlineSnapshot()`)
  throw attempt(() => beside('Jest', writes, () => spec.run([1])))
}

/** The names of environment variables and flags. */
export const WORDS = 'CI UPDATE SNAPSHOTS ci'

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
  () => beside('Jest', 'none', () => new Spec(LEER).run(1)),
  () => new Spec(DATEI, { k: 'p\n' }).run('p'),
  () => new Spec(DATEI, { k: 'p ' }).run('p'),
  () => new Spec('assertThat(x).masking({ k: Positive })').run({}),
  () => ueberDemDesRunners('new'),
  () => ueberDemDesRunners('all'),
]
