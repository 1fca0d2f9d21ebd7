import fs from 'node:fs'
import sinon from 'sinon'
import { assertThat, not } from '../../../lib'
import { Existing } from '../../../lib/files'
import { folderWith } from '../../files/support'

const bei = folderWith({ k: Buffer.of(255), p: { link: 'q' }, j: { link: 'j' } })
const alsDatei = (x: any) => () => (assertThat(x) as any).asFile().hasLength(1)

function unlesbar() {
  const stub = sinon.stub(fs, 'opendirSync').throws({ code: 'EACCES' })
  try {
    assertThat(bei()).asFolder().hasLength(1)
  } finally {
    stub.restore()
  }
}

/** The parts of the paths, and the name of an error. */
export const WORDS = `${bei()} EACCES bei URL`

export const CASES = [
  ...[bei('k'), bei('p'), bei('j'), bei(), '/dev/null', '', 1].map(alsDatei),
  () => assertThat(bei('k')).asFolder().hasLength(1),
  () => assertThat(bei('k')).isNot(Existing),
  () => assertThat([bei('k')]).contains(not(Existing)),
  unlesbar,
]
