import { assertThat, mustSatisfy } from 'must-satisfy'
import { Existing } from 'must-satisfy/files'
import 'must-satisfy/json'
import { a, typeOf } from './support'

typeOf(assertThat('out/a.txt').is(Existing).asFile().content).is<string>()
typeOf(assertThat(a<URL>()).is(Existing).asFolder().content).is<string[]>()
typeOf(assertThat(a<string | URL | undefined>()).asFile().content).is<string>()
typeOf(assertThat(a<URL>()).asFile(text => text.contains('a')).content).is<URL>()
assertThat('out/report.json').asFile().asJson().hasFields({ rows: 3 })
assertThat('out').asFolder(files => files.containsExactly(['index.html']))
assertThat(['a', 'b']).each(path => path.isNot(Existing))

mustSatisfy(7, it => {
  // @ts-expect-error: a number is no path
  it.is(Existing)
  // @ts-expect-error: nor has it a text
  it.asFile()
})
mustSatisfy('out', it => {
  // @ts-expect-error: a step has no negation
  it.not.asFile()
  // @ts-expect-error: the encoding is always UTF-8
  it.asFile('latin1')
  // @ts-expect-error: a folder lists paths
  it.asFolder().contains(1)
})
