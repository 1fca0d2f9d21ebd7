import { expect } from 'chai'
import { chmodSync, linkSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { useProjects } from '../support/project'

const SUITE = 'expect(a).toBe(1)\nexpect(a).toHaveResolved()\nexpect(a).toBeNull\n'

describe('must-satisfy migrate', () => {
  const project = useProjects()

  it('lists what it left, at the lines of the new text, and ends with counts', () => {
    const { command, read } = project({ 'test/a.js': SUITE })
    expect(command(['migrate', 'test'])).to.eql({
      code: 0,
      stderr: '',
      stdout: [
        'Left as they are:',
        '  test/a.js:4: we have no port for toHaveResolved',
        '',
        'Could never fail, and left for you to fix:',
        '  test/a.js:5: toBeNull is not called',
        '',
        'Ported 1 of 3 assertions (33.3%) in 1 file.',
        'Left: 1',
        '     1  we have no port for toHaveResolved',
        'Could never fail: 1',
        '',
        'Now run your formatter and your tests. Then see what a green run hides:',
        '  npx must-satisfy audit -- <test command>',
        '',
      ].join('\n'),
    })
    expect(read('test/a.js').split('\n')[3]).to.equal('expect(a).toHaveResolved()')
  })

  it('changes nothing more on a second run, and keeps the mode of a file', () => {
    const { command, read, root } = project({ 'a.js': SUITE })
    chmodSync(join(root, 'a.js'), 0o755)
    command(['migrate', 'a.js', '.'])
    const once = read('a.js')
    expect(command(['migrate', '.']).stdout).to.include('Ported 0 of 2')
    expect(read('a.js')).to.equal(once)
    expect(statSync(join(root, 'a.js')).mode & 0o777).to.equal(0o755)
    expect(readdirSync(root)).to.eql(['.git', 'a.js'])
  })

  it('writes nothing in a dry run, and lists the lines as they are', () => {
    const { command, read } = project({ 'a.js': SUITE })
    expect(command(['migrate', '--dry-run', '.']).stdout)
      .to.include('Would port 1 of 3')
      .and.include('a.js:2: we have no')
    expect(read('a.js')).to.equal(SUITE)
  })

  it('names a file that does not parse or is not UTF-8, and goes on', () => {
    const { command, read } = project({ 'a.js': 'expect(a).toBe(', 'b.js': Buffer.from([0xe9]), 'c.js': SUITE })
    const { code, stdout } = command(['migrate', '.'])
    expect(code).to.equal(1)
    expect(stdout)
      .to.match(/a\.js: it does not parse: .*\(1:15\)/)
      .and.include('b.js: it cannot be read')
    expect(read('a.js')).to.equal('expect(a).toBe(')
    expect(read('c.js')).to.include('assertThat')
  })

  it('names a file that cannot be written, and does not count its ports', () => {
    const { command, read, root } = project({ 'a.js': SUITE })
    chmodSync(join(root, 'a.js'), 0o444)
    expect(command(['migrate', 'a.js']).stdout)
      .to.include('a.js: it cannot be written')
      .and.include('Ported 0 of')
    expect(read('a.js')).to.equal(SUITE)
  })

  it('says what to do about another encoding, and about code that is nested too deeply', () => {
    const { command } = project({
      'latin.js': Buffer.from(`// é\n${SUITE}`, 'latin1'),
      'wide.js': Buffer.from(`\uFEFF${SUITE}`, 'utf16le'),
      'unmarked.js': Buffer.from(SUITE, 'utf16le'),
      'deep.js': `expect(a).toEqual(${'['.repeat(20_000)}${']'.repeat(20_000)})`,
      'long.js': `expect(a).toEqual(${Array(50_000).fill('b').join(' || ')})`,
    })
    const { stdout } = command(['migrate', '.'])
    expect(stdout.match(/\w+(?=\.js: .*Save it as UTF-8)/g)).to.eql(['latin', 'unmarked', 'wide'])
    expect(stdout.match(/\w+(?=\.js: .*Move a part of it into a variable)/g)).to.eql(['deep', 'long'])
  })

  it('keeps a hard link', () => {
    const { command, read, root } = project({ 'a.js': SUITE })
    linkSync(join(root, 'a.js'), join(root, 'twin.txt'))
    command(['migrate', 'a.js'])
    expect(read('twin.txt')).to.include('assertThat')
  })

  it('lists the links and the files of other languages that it passes over, and ports the rest', () => {
    const { command, read } = project(
      { 'test/a.js': SUITE, 'test/b.vue': `<script>${SUITE}</script>`, 'test/c.vue': '<p />', 'shared/d.js': SUITE },
      { 'test/d.js': '../shared/d.js', 'test/e': '../shared', 'test/f.js': 'a.js', 'test/g.js': 'gone.js' },
    )
    const { code, stdout } = command(['migrate', 'test'])
    expect(code).to.equal(0)
    expect(stdout).to.include(
      [
        'Files passed over:',
        '  test/b.vue: only JavaScript and TypeScript files are read',
        '  test/d.js: it is a link: name it to port what it leads to',
        '  test/e: it is a link: name it to port what it leads to',
        '  test/g.js: it is a link that leads nowhere',
        '',
        'Ported 1 of 3',
      ].join('\n'),
    )
    command(['migrate', 'test/d.js'])
    expect(read('shared/d.js')).to.include('assertThat')
  })

  it('names what it cannot look into, and ports the rest', () => {
    const { command, read } = project({ 'z.js': SUITE }, { loop: 'loop' })
    expect(command(['migrate', '.']))
      .to.include({ code: 1 })
      .and.have.property('stdout')
      .that.includes('loop: it cannot be read: ELOOP')
    expect(read('z.js')).to.include('assertThat')
  })

  it('names the expect of another package, and does not count it', () => {
    const { command } = project({ 'a.js': "import { expect } from 'tstyche'\nexpect(a).type.toBe(b)" })
    expect(command(['migrate', '.']).stdout)
      .to.include('Ported 0 of 0 assertions')
      .and.include('Not counted, since their expect is that of another package:\n     1  tstyche')
  })

  it('passes over node_modules, hidden folders and declarations', () => {
    const { command } = project({ 'node_modules/a.js': SUITE, '.cache/a.js': SUITE, 'a.d.ts': SUITE, 'a.jsx': SUITE })
    expect(command(['migrate', '.']).stdout).to.include('in 1 file.')
  })

  it("leaves the product's own asserts unless their file is named", () => {
    const text = "const assert = require('assert')\nassert(a)"
    const { command, read } = project({ 'src/a.js': text, 'src/a.test.js': text, 'src/b.js': `${text}\nit('b', f)` })
    expect(command(['migrate', 'src']).stdout)
      .to.include('src/a.js:2: its file does not look like a test')
      .and.include('in 2 files')
    command(['migrate', 'src/a.js'])
    expect(read('src/a.js')).to.include('assertThat(a)')
  })

  it('shows progress on a large suite', () => {
    const { command } = project(Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`${index}.js`, 'f()'])))
    expect(command(['migrate', '.']).stderr).to.equal(
      [5, 10, 15, 20].map(done => `reading: ${done} of 20 files\n`).join(''),
    )
    expect(command(['migrate', '.'], true).stderr).to.include('\r\x1B[Kreading: 19 of 20 files')
  })

  it('has --help', () => {
    const { command } = project({})
    expect(command(['--help'])).to.eql(command(['migrate', '-h']))
    expect(command(['--help']))
      .to.include({ code: 0 })
      .and.have.property('stdout')
      .that.includes('--dry-run')
  })

  const mistakes: [args: string[], message: string][] = [
    [[], 'Name a command.'],
    [['move'], 'There is no command move.'],
    [['migrate'], 'Name the files or folders'],
    [['migrate', 'a.js', 'b.js'], 'There is no file or folder b.js.'],
    [['migrate', 'docs/a.md'], 'is not a JavaScript or TypeScript file'],
    [['migrate', 'docs'], 'There is no JavaScript or TypeScript file in docs.'],
    [['migrate', 'a.js', '--dry'], "Unknown option '--dry'"],
  ]
  for (const [args, message] of mistakes) {
    it(`refuses "${args.join(' ')}" and changes nothing`, () => {
      const { command, read } = project({ 'a.js': SUITE, 'docs/a.md': '' })
      expect(command(args)).to.include({ code: 2 }).and.have.property('stderr').that.includes(message)
      expect(read('a.js')).to.equal(SUITE)
    })
  }
})
