import { expect } from 'chai'
import { ENTRIES, exportsOf } from '../../scripts/reference/api'

/** A released name is kept for ever, so one is added here on purpose or not at all. */
const published: Record<string, { values: string; types: string }> = {
  '': {
    values: `
      mustSatisfy assertThat group must failuresOf satisfying configure AssertionError UsageError
      adjective defineContext defineEquality extend judge moveTo splitCounts step
      Anything Blank Distinct Empty Even Falsy Finite Integer Negative NotANumber Null Nullish Odd Positive Sorted
      Truthy Undefined ValidDate Zero
      AllowingEmpty atLeast atMost exactly excluding Exclusive IgnoringCase IgnoringOrder InTheSameOrder UsingEquals
      within ByIdentity IgnoringUndefined IgnoringWhitespace Pedantic IgnoringAnsi percent
      between closeTo containing containingAllOf greaterThan lessThan matching not ofType oneOf sameAs withFields
      defineDisplay orderedBy`,
    types: `
      Adjective Block Context Contexts EqualityTag Expected Failure Narrowed NarrowingAdjective Phrases Tag
      AnyContext BigIntContext CollectionContext DateContext ErrorContext FunctionContext ListContext MapContext
      NumberContext ObjectContext OrderedContext PromiseContext SetContext StringContext`,
  },
  json: { values: '', types: 'JsonContext' },
  spies: { values: '', types: 'SpyChecks SpyContext' },
  snapshots: { values: 'defineSnapshot', types: 'NotNegated SnapshotContext' },
  dom: {
    values: 'Checked Disabled Focused InDocument Invalid Required Visible withText',
    types: 'DomElement DomNode DomParent ElementContext NodeContext ParentNodeContext',
  },
  http: { values: 'readResponse', types: 'HttpResponse ResponseContext' },
  files: { values: 'Existing', types: 'PathContext' },
  matchers: { values: 'fromMatchers', types: 'MatcherChecks' },
  de: { values: 'german genau hoechstens zumindest InGleicherReihenfolge', types: 'ReihenfolgeContext' },
}

const words = (text: string) => (text.match(/\w+/g) ?? []).sort()

describe('the public exports', () => {
  it('are listed for every entry point', () => {
    expect(ENTRIES).to.have.members(Object.keys(published))
  })

  for (const [entry, { values, types }] of Object.entries(published)) {
    it(`of lib/${entry} are the published values and types`, () => {
      const names = (ofTypes: boolean) =>
        exportsOf(entry).flatMap(({ name, kind }) => ((kind === 'Types') === ofTypes ? [name] : []))
      expect(names(false).sort()).to.eql(words(values))
      expect(names(true).sort()).to.eql(words(types))
    })
  }
})
