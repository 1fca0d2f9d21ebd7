import { execFileSync } from 'node:child_process'
import fs, { truncateSync } from 'node:fs'
import { relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from 'chai'
import { JSDOM } from 'jsdom'
import sinon from 'sinon'
import { Empty } from '../../lib'
import { Existing } from '../../lib/files'
import '../../lib/json'
import { expectMisuse, expectVerdicts, messagesOf } from '../support/verdicts'
import { folderWith } from './support'

describe('must-satisfy/files', () => {
  const at = folderWith({
    'out/index.html': '<p>Grüße</p>',
    'out/assets/app.js': 'run()',
    'out/.keep': '',
    'out/empty/': '',
    'report.json': '\ufeff{ "rows": 3 }',
    'latin1.txt': Buffer.from('Grüße', 'latin1'),
    'to-file': { link: 'out/index.html' },
    'to-folder': { link: 'out' },
    dangling: { link: 'gone' },
    'self-loop': { link: 'self-loop' },
    'loops/a/up': { link: '..' },
    'linked/inner': { link: '../out/assets' },
  })
  const NO_PATHS = [null, undefined, 7, '', 'a\0b', 'https://example.com/a', new URL('https://example.com/a')]
  const messageOf = (subject: unknown, check: (it: any) => unknown) =>
    messagesOf(subject, check).join('\n').replaceAll(at(), '/top')

  afterEach(() => sinon.restore())

  describe('Existing', () => {
    it('holds for a file or a folder, by path or URL', () => {
      const url = pathToFileURL(at('out/index.html'))
      const foreignUrl = new new JSDOM().window.URL(url.href)
      expectVerdicts(it => it.is(Existing), {
        holds: [at('out'), at('to-file'), relative('.', at('report.json')), url, url.href, foreignUrl, '/dev/null'],
        fails: [at('nothing'), at('dangling'), at('report.json/below'), pathToFileURL(at('nothing'))],
        inapplicable: [...NO_PATHS, at('self-loop')],
      })
    })

    it('names the nearest folder and what it holds', () => {
      expect(messageOf(at('out/asets/app.js'), it => it.is(Existing))).to.equal(
        'subject should exist, but there is nothing at "/top/out/asets/app.js"\n' +
          '  the nearest folder, /top/out, holds [".keep", "assets", "empty", "index.html"]',
      )
      expect(messageOf(at('dangling'), it => it.is(Existing))).to.include(
        '/top/dangling is a symbolic link to gone, which does not exist',
      )
    })

    it('says what is there, when negated', () => {
      expect(messageOf(at('out'), it => it.isNot(Existing))).to.equal(
        'subject should not exist, but "/top/out" is a folder',
      )
    })

    it('does without a nearest folder that cannot be listed', () => {
      sinon.stub(fs, 'opendirSync').throws(Object.assign(new Error(), { code: 'EACCES' }))
      expect(messageOf(at('nothing'), it => it.is(Existing))).to.equal(
        'subject should exist, but there is nothing at "/top/nothing"',
      )
    })
  })

  describe('asFile', () => {
    it('moves to the text, and fails either way where there is none', () => {
      expectVerdicts(it => it.asFile().contains('Grüße'), {
        holds: [at('out/index.html'), at('to-file'), pathToFileURL(at('out/index.html'))],
        fails: [at('out/assets/app.js'), at('out/.keep')],
        inapplicable: [...NO_PATHS, ...['nothing', 'dangling', 'self-loop', 'out', 'latin1.txt'].map(at)],
      })
      expectVerdicts(it => it.asFile().doesntContain('secret'), { inapplicable: [at('nothing')] })
    })

    it('keeps a byte-order mark, which asJson ignores', () => {
      expectVerdicts(it => it.asFile().startsWith('\ufeff').asJson().hasFields({ rows: 3 }), {
        holds: [at('report.json')],
      })
    })

    it('stays on the path with a block', () => {
      const block = (it: any) => it.asFile((text: any) => text.is(Empty)).endsWith('.keep')
      expectVerdicts(block, { holds: [at('out/.keep')], fails: [at('out/index.html')] })
      expectMisuse(at('out/.keep'), it => it.asFile('utf8'), /^asFile needs a block/)
    })

    it('says why there is no text', () => {
      execFileSync('mkfifo', [at('pipe')])
      const outcomes = {
        out: '"/top/out" is a folder',
        pipe: '"/top/pipe" is a device, a pipe or a socket',
        'latin1.txt': '"/top/latin1.txt" is not valid UTF-8',
        'self-loop': 'a symbolic link at "/top/self-loop" forms a loop',
      }
      for (const [name, outcome] of Object.entries(outcomes)) {
        expect(messageOf(at(name), it => it.asFile().is(Empty))).to.equal(
          `subject should be a text file, but ${outcome}`,
        )
      }
      expect(messageOf('', it => it.asFile().is(Empty))).to.include('but "" is neither a path nor a file URL')
    })

    it('names the error of a file that cannot be read', () => {
      const { readFileSync } = fs
      sinon.stub(fs, 'readFileSync').callsFake((path: any, options: any) => {
        if (path === at('report.json')) throw Object.assign(new Error(), { code: 'EACCES' })
        return readFileSync(path, options)
      })
      expect(messageOf(at('report.json'), it => it.asFile().is(Empty))).to.equal(
        'subject should be a text file, but reading "/top/report.json" failed with EACCES',
      )
    })

    it('shows the step in the path of a failure', () => {
      expect(messageOf(at('out/assets/app.js'), it => it.asFile().contains('stop'))).to.match(
        /^subject\.asFile\(\) should contain "stop", but was "run\(\)"/,
      )
    })

    it('refuses a file of more than 100 MB', () => {
      const huge = folderWith({ huge: '' })('huge')
      truncateSync(huge, 100_000_001)
      expectMisuse(huge, it => it.asFile().is(Empty), /at most 100 MB, but .*huge has 100000001 bytes/)
    })
  })

  describe('asFolder', () => {
    it('moves to the sorted paths of the files below it', () => {
      expectVerdicts(it => it.asFolder().isEqualTo(['.keep', 'assets/app.js', 'index.html']), {
        holds: [at('out'), at('out/'), at('to-folder'), pathToFileURL(at('out'))],
        fails: [at('out/assets'), at('out/empty')],
        inapplicable: [...NO_PATHS, ...['nothing', 'dangling', 'self-loop', 'report.json', 'loops'].map(at)],
      })
    })

    it('follows a link to a folder', () => {
      expectVerdicts(it => it.asFolder((files: any) => files.isEqualTo(['inner/app.js'])), { holds: [at('linked')] })
    })

    it('says why there is no list', () => {
      expect(messageOf(at('report.json'), it => it.asFolder().is(Empty))).to.equal(
        'subject should be a folder, but "/top/report.json" is a file',
      )
      expect(messageOf(at('loops'), it => it.asFolder().is(Empty))).to.equal(
        'subject should be a folder, but a symbolic link at "/top/loops/a/up" forms a loop',
      )
    })

    it('refuses more than 100,000 entries, without reading on', () => {
      let read = 0
      sinon.stub(fs, 'opendirSync').returns({ readSync: () => ({ name: `${read++}` }), closeSync() {} } as any)
      expectMisuse(at('out'), it => it.asFolder().is(Empty), /at most 100000 files and folders/)
      expect(read).to.equal(100_001)
    })
  })
})
