import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { skep, start } from '../support/cli.js';
import { eventually, filesIn, folderWith, write } from '../support/scratch.js';
import { kiln } from '../support/site.js';

const DOCS = {
  'README.md': '# Kiln\n\nSee [glazes](guide/glaze.md).',
  'guide/glaze.md': '# Glaze\n\n```sh\nfire\n```',
};
const STACK_TRACE = /\n\s+at /;

/** The living processes whose command line names a folder, as Chrome's names its profile. */
const processesIn = (folder) =>
  execFileSync('ps', ['-ww', '-eo', 'args'], { encoding: 'utf8' })
    .split('\n')
    .filter((line) => line.includes(folder));

describe('skep build @slow', () => {
  it('saves each page, the 404 page and .nojekyll, and sums up', async () => {
    const cwd = folderWith(DOCS);
    const { status, stdout } = await skep(['build'], { cwd });
    expect(status).to.equal(0);
    expect(stdout).to.match(/Built 4 pages \(.+B\) into dist in [\d.]+ s; 4 loaded in the browser; no problems/);
    expect(filesIn(join(cwd, 'dist'))).to.include.keys(
      'index.html',
      'guide/index.html',
      'guide/glaze/index.html',
      '404.html',
      '.nojekyll',
    );
  });

  it('writes the same bytes with a browser, without one, and over an earlier build', async () => {
    const cwd = folderWith(DOCS);
    await skep(['build'], { cwd });
    const first = filesIn(join(cwd, 'dist'));
    const { stdout } = await skep(['build', '--no-browser', '--json'], { cwd });
    expect(JSON.parse(stdout)).to.eql({ pages: 4, visited: 0, problems: [] });
    expect(filesIn(join(cwd, 'dist'))).to.eql(first);
  });

  it('warns and goes on when there is no browser at all', async function () {
    // Elsewhere, browsers are found in fixed places that a test cannot empty.
    if (process.platform !== 'linux') this.skip();
    const env = { PATH: folderWith(), PUPPETEER_CACHE_DIR: folderWith(), PUPPETEER_EXECUTABLE_PATH: '' };
    const { status, stdout, stderr } = await skep(['build'], { cwd: folderWith(DOCS), env });
    expect(stderr).to.include('No browser was found, so pages go unchecked');
    expect(stdout).to.include('0 loaded in the browser');
    expect(status).to.equal(0);
  });

  for (const [path, said] of [
    ['/no/such/chrome', 'is not a program'],
    [process.execPath, 'did not start as a browser'],
  ]) {
    it(`fails in one line when the named browser ${said}`, async () => {
      const cwd = folderWith(DOCS);
      const { status, stderr } = await skep(['build'], { cwd, env: { PUPPETEER_EXECUTABLE_PATH: path } });
      expect(stderr.trim()).to.include(said).and.not.include('\n');
      expect(status).to.equal(1);
      expect(readdirSync(cwd)).to.have.members(['README.md', 'guide']);
    });
  }

  it('refuses a folder that it did not write, and the folder that holds the site', async () => {
    const cwd = folderWith({ ...DOCS, 'dist/thesis.txt': 'mine', 'dist/.nojekyll': '' });
    const foreign = await skep(['build', '--no-browser'], { cwd });
    const own = await skep(['build', '--no-browser', '--out', '.'], { cwd });
    expect(foreign.stderr).to.include('Skep did not write it');
    expect(own.stderr).to.include("holds the site's own files");
    expect([foreign.status, own.status]).to.eql([1, 1]);
    expect(filesIn(join(cwd, 'dist'))).to.have.keys('thesis.txt', '.nojekyll');
  });

  it('removes pages that are gone, and keeps a .git folder', async () => {
    const cwd = folderWith({ ...DOCS, 'dist/.git/HEAD': 'ref' });
    await skep(['build', '--no-browser'], { cwd });
    await skep(['build', 'guide', '--no-browser'], { cwd });
    expect(filesIn(join(cwd, 'dist')))
      .to.include.keys('.git/HEAD', 'glaze/index.html')
      .and.not.include.keys('guide/index.html');
  });

  it('leaves the previous output whole when the site has errors, and reports them all', async () => {
    const cwd = folderWith(kiln({ 'content/docs/a.md': '# A' }));
    await skep(['build', '--no-browser'], { cwd });
    const before = filesIn(join(cwd, 'dist'));
    write(cwd, { 'content/docs/a.md': '# A\n\n[x](b.md)\n\n![y](y.png)' });
    const { status, stderr } = await skep(['build'], { cwd });
    expect(stderr)
      .to.match(/^content\/docs\/a\.md:3 {2}error {2}"b\.md" is not a page/m)
      .and.include('a.md:5');
    expect(status).to.equal(1);
    expect(filesIn(join(cwd, 'dist'))).to.eql(before);
  });

  it('passes a broken link in a plain folder, unless --strict', async () => {
    const cwd = folderWith({ 'a.md': '[x](b.md)' });
    expect((await skep(['build', '--no-browser', '--strict'], { cwd })).status).to.equal(1);
    expect(existsSync(join(cwd, 'dist'))).to.equal(false);
    expect((await skep(['build', '--no-browser'], { cwd })).status).to.equal(0);
  });

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGKILL']) {
    it(`leaves the previous output and no Chrome after ${signal}`, async () => {
      const cwd = folderWith(DOCS);
      await skep(['build', '--no-browser'], { cwd });
      const before = filesIn(join(cwd, 'dist'));
      write(cwd, Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`p${index}.md`, `Page ${index}`])));
      const TMPDIR = folderWith();
      const { child, ended } = start(['build'], { cwd, env: { TMPDIR } });
      await eventually(() => processesIn(TMPDIR).some((line) => line.includes('--type=renderer')));
      child.kill(signal);
      const { status, stderr } = await ended;
      expect(status).to.not.equal(0);
      expect(stderr).to.not.match(STACK_TRACE);
      expect(filesIn(join(cwd, 'dist'))).to.eql(before);
      await eventually(() => processesIn(TMPDIR).length === 0);
    });
  }
});

describe('skep @slow', () => {
  it('prints one JSON object on failure too', async () => {
    const { status, stdout } = await skep(['check', 'nowhere', '--json']);
    const message = 'Cannot read the folder "nowhere": it does not exist.';
    expect(JSON.parse(stdout)).to.eql({
      pages: 0,
      visited: 0,
      problems: [{ severity: 'error', file: '', line: 1, message }],
    });
    expect(status).to.equal(1);
  });

  it('checks a site without writing to it', async () => {
    const cwd = folderWith(DOCS);
    expect(await skep(['check'], { cwd })).to.eql({ status: 0, stdout: 'Checked 4 pages: no problems.\n', stderr: '' });
    expect(filesIn(cwd)).to.have.keys(Object.keys(DOCS));
  });

  for (const args of [
    [],
    ['biuld'],
    ['build', '--nope'],
    ['dev', '--port', 'x'],
    ['check', '--base-url', 'example.org'],
  ]) {
    it(`ends with status 2 for "skep ${args.join(' ')}"`, async () => {
      const { status, stderr } = await skep(args);
      expect(status).to.equal(2);
      expect(stderr).to.include('--help').and.not.match(STACK_TRACE);
    });
  }

  it('loads what a page needs on a Node that cannot require an ES module, as 22 before 22.12', async () => {
    const fences = [
      '```ansi\n\u001b[31mhot\u001b[0m\n```',
      '```sh npm2yarn\nnpm install kiln\n```',
      '```elm\nx = 1\n```',
    ];
    const cwd = folderWith({
      'skep.yaml': 'markdown: [emoji]',
      'README.md': ['+++\ntitle = "Kiln"\n+++', ':tada: <b>Fired</b> &amp; glazed', ...fences].join('\n\n'),
    });
    const { status, stderr } = await skep(['build'], {
      cwd,
      env: { NODE_OPTIONS: '--no-experimental-require-module' },
    });
    expect(status, stderr).to.equal(0);
    expect(String(filesIn(join(cwd, 'dist'))['index.html']))
      .to.include('🎉')
      .and.to.include('yarn');
  });

  it('lets a flag beat the environment, and that beat site.yaml', async () => {
    const cwd = folderWith(kiln({ 'content/index.md': 'Hello' }));
    const robots = async (flags, SITE_BASE_URL) => {
      await skep(['build', '--no-browser', ...flags], { cwd, env: { SITE_BASE_URL } });
      return String(filesIn(join(cwd, 'dist'))['robots.txt']);
    };
    expect(await robots([], '')).to.include('https://example.org/kiln/sitemap.xml');
    expect(await robots([], 'https://env.example')).to.include('https://env.example/sitemap.xml');
    expect(await robots(['--base-url', 'https://flag.example/x'], 'https://env.example')).to.include(
      'https://flag.example/x/sitemap.xml',
    );
  });
});
