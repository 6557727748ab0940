import { expect } from 'chai';
import { kiln, open } from '../../support/site.js';

const PAGE = '---\ntitle: Café “Kiln”\ntags: [clay]\n---\n\n## Größe\n\nOne  \ntwo.\n\n```sh\nfire\ncool\n```\n';
const SETTINGS = 'title: Café “Kiln”\nurl: https://example.org/kiln/\n';

const windows1252 = (text) => Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1');
const SAVED_WITH = {
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'CRLF line ends': (text) => text.replaceAll('\n', '\r\n'),
  'CR line ends': (text) => text.replaceAll('\n', '\r'),
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'decomposed accents': (text) => text.normalize('NFD'),
  'no-break spaces after colons': (text) => text.replace('title: ', 'title:\u00A0'),
  'a closing Ctrl+Z': (text) => `${text}\x1A`,
};

async function saved(save) {
  const site = await open({ 'content/site.yaml': save(SETTINGS), 'content/docs/a.md': save(PAGE) });
  return { problems: site.problems, page: (await site.page('/kiln/docs/a/')).source };
}

describe('the bytes of a page and of site.yaml', () => {
  for (const [name, save] of Object.entries(SAVED_WITH)) {
    it(`give the same page with ${name}`, async () => {
      expect(await saved(save)).to.eql({ problems: [], page: (await saved(String)).page });
    });
  }

  it('give the same page in Windows-1252, with a warning', async () => {
    const { problems, page } = await saved(windows1252);
    expect(page)
      .to.equal((await saved(String)).page)
      .and.include('Café “Kiln”');
    expect(problems).to.eql([
      'content/docs/a.md:2 warning This line is not UTF-8, so it was read as Windows-1252. Save the file as UTF-8.',
      'content/site.yaml:1 warning This line is not UTF-8, so it was read as Windows-1252. Save the file as UTF-8.',
    ]);
  });

  it('keep their UTF-8 lines when one line is in a legacy encoding', async () => {
    const site = await open({ 'a.md': Buffer.concat([Buffer.from('Größe\n\n'), windows1252('Café')]) });
    expect((await site.page('/a/')).source)
      .to.include('Größe')
      .and.include('Café');
    expect(site.problems[0]).to.match(/^a.md:3 warning/);
  });

  it("lose a terminal's colour codes, with a warning", async () => {
    const site = await open({ 'a.md': '---\n\x1B[32mtitle: Green\x1B[0m\n---' });
    expect((await site.page('/a/')).one('h1').text).to.equal('Green');
    expect(site.problems[0]).to.match(/^a.md:2 warning .*colour codes/);
  });

  for (const [name, content, said] of [
    ['binary', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 0xff]), 'This is a binary file'],
    ['over 5 MB', 'clay '.repeat(1_100_000), 'the limit is 5 MB'],
    ['a Git LFS pointer', 'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n', 'Git LFS'],
  ]) {
    it(`are refused in one line when ${name}, while the other pages are served`, async () => {
      const site = await open(kiln({ 'content/docs/a.md': content, 'content/docs/b.md': '# B' }));
      expect(site.problems).to.have.length(1);
      expect(site.problems[0])
        .to.match(/^content\/docs\/a.md:1 error/)
        .and.include(said);
      await site.request.get('/kiln/docs/b/').expect(200);
    });
  }
});
