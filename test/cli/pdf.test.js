import { expect } from 'chai';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { skep, start } from '../support/cli.js';
import { filled } from '../support/images.js';
import { readPdf } from '../support/pdf.js';
import { eventually, filesIn, folderWith } from '../support/scratch.js';
import { kiln } from '../support/site.js';

const ONE_DOC = kiln({ 'content/docs/clay.md': '# Clay' });
const numbered = (word, count) => Array.from({ length: count }, (_, index) => `${word}${index}x`);

async function print(files, ...flags) {
  const cwd = folderWith(files);
  const { status, stdout, stderr } = await skep(['pdf', '--out', 'out/book.pdf', ...flags], { cwd });
  expect([status, stderr]).to.eql([0, '']);
  expect(readdirSync(join(cwd, 'out'))).to.eql(['book.pdf']);
  return { stdout, ...readPdf(readFileSync(join(cwd, 'out/book.pdf'))) };
}

describe('skep pdf @browser', () => {
  describe('prints a book that', () => {
    let book;
    const pageWith = (text) => book.pages.findIndex((page) => page.text.includes(text)) + 1;
    const LONG_TITLE =
      'A heading that is so long that it cannot help running over the end of its line and on to the next';

    before(async () => {
      const columns = numbered('Unbreakable_column_', 12);
      book = await print(
        kiln(
          {
            'content/docs/wedging.md': `---\norder: 1\n---\n# Wedging\n\n[there](firing/bisque.md#größe) [here](#größe) [post](/posts/news/)\n\n## Größe\n\nOwnSize`,
            'content/docs/firing/bisque.md': `# Bisque\n\n${numbered('Filler', 60).join('\n\n')}\n\n## Größe\n\nOtherSize\n\n### ${LONG_TITLE}`,
            'content/docs/firing/glaze.md': [
              '# Glaze',
              '<tabs>\n<tab label="A">FirstTab</tab>\n<tab label="B">SecondTab</tab>\n</tabs>',
              '<details name="a"><summary>One</summary>FirstFold</details><details name="a"><summary>Two</summary>SecondFold</details>',
              `\`\`\`js\n${numbered('word', 80).join('_')}\n\`\`\``,
              `|${columns.join('|')}|\n|${'-|'.repeat(12)}\n|${'a|'.repeat(11)}LastCell|`,
              `${'Words. '.repeat(150)}![pot](pot.jpg) ![FarAway](https://127.0.0.1/a.png)`,
            ].join('\n\n'),
            'content/docs/firing/pot.jpg': await filled(300, 100).jpeg().toBuffer(),
            'content/docs/secret.md': '---\ndraft: true\n---\n# Unfinished',
            'content/posts/2020-01-01-news.md': '# Announcement',
          },
          'description: Fires pots.',
        ),
      );
    });

    it('has a cover, and numbers every page after it', () => {
      expect(book.pages[0].text).to.equal('DOCUMENTATIONKilnFirespots.example.org/kiln');
      for (const [index, { text }] of [...book.pages.entries()].slice(1))
        expect(text).to.match(new RegExp(`^(?:Kiln·\\D+)?${index + 1}\\D`));
      expect(book.stdout).to.include(`Printed ${book.pages.length} pages`);
    });

    it("lists its chapters in the sidebar's order, each linked to and numbered with its page", () => {
      const starts = ['OwnSize', 'OwnSize', 'Filler0x', 'Filler0x', 'OtherSize', 'FirstFold'].map(pageWith);
      const lines = ['Wedging', 'Größe', 'Firing', 'Bisque', 'Größe', 'Glaze'].map(
        (title, index) => title + starts[index],
      );
      expect(book.pages[1].text).to.equal(`2Contents${lines.join('')}`);
      expect(book.pages[1].links).to.eql(starts);
      expect(starts[4]).to.be.above(starts[3]);
    });

    it('has bookmarks nested as the sidebar and the headings are', () => {
      expect(book.bookmarks).to.eql([
        'Contents 2',
        'Wedging 3',
        '  Größe 3',
        'Firing 4',
        '  Bisque 4',
        `    Größe ${pageWith('OtherSize')}`,
        `      ${LONG_TITLE} ${pageWith('Aheadingthat')}`,
        `  Glaze ${pageWith('FirstFold')}`,
      ]);
    });

    it('links to the right one of two headings with one id, and to the site for the rest', () => {
      expect(book.pages[2].links).to.eql([pageWith('OtherSize'), 3, 'https://example.org/kiln/posts/news/']);
    });

    it('shows every tab, folded text, the ends of long lines and wide tables, and images', () => {
      const text = book.pages.map((page) => page.text).join('');
      for (const part of ['SecondTab', 'SecondFold', numbered('word', 80).join('_'), 'LastCell', 'FarAway'])
        expect(text).to.include(part);
      expect(book.pages[pageWith('FarAway') - 1].images).to.include(300);
    });

    it('leaves out drafts and posts', () => {
      expect(['Unfinished', 'Announcement'].map(pageWith)).to.eql([0, 0]);
    });
  });

  it('fits a wide formula and wide HTML to the page, and leaves the rest of the book its size', async () => {
    const bookWith = (terms) => {
      const formula = `\\frac{${numbered('a', terms).join('+')}}{2} = \\text{End}`;
      const html = `<div style="width: ${terms * 50}px; text-align: right">End</div>`;
      const page = ['# Clay', `$$${formula}$$`, `So $${formula}$.`, html, `- ${html}`, ...numbered('Filler', 120)].join(
        '\n\n',
      );
      return print(kiln({ 'content/docs/clay.md': page }, 'math: true'));
    };
    const [narrow, wide] = [await bookWith(2), await bookWith(40)];
    expect(wide.pages[2].text.match(/End/g)).to.have.length(4);
    expect(wide.pages).to.have.length(narrow.pages.length);
  });

  it('prints the language that --locale names', async () => {
    const docs = { 'content/docs/a.md': '# Clay', 'content/de/docs/a.md': '# Ton', 'content/docs/b.md': '# Glaze' };
    const { bookmarks } = await print(kiln(docs, 'locales: [de]'), '--locale', 'DE');
    expect(bookmarks.slice(1)).to.eql(['Ton 3', 'Glaze 4']);
  });

  for (const [cause, files, flags, env, message] of [
    ['no docs', kiln({ 'content/index.md': '# Home' }), [], {}, 'This site has no docs'],
    ['an unknown language', ONE_DOC, ['--locale', 'fr'], {}, 'Give --locale one of: en.'],
    ['a broken link', kiln({ 'content/docs/a.md': '[b](b.md)' }), [], {}, '"b.md" is not a page'],
    ['no browser', ONE_DOC, [], { PUPPETEER_EXECUTABLE_PATH: 'missing' }, 'which is not a program'],
    ['a program that is no browser', ONE_DOC, [], { PUPPETEER_EXECUTABLE_PATH: process.execPath }, 'did not start'],
    ['a folder as --out', ONE_DOC, ['--out', 'content'], {}, 'it is a folder'],
    ['a path below a file', ONE_DOC, ['--out', 'docs.pdf/a.pdf'], {}, 'a file stands where it needs a folder'],
    ['a page as --out', ONE_DOC, ['--out', 'content/docs/clay.md'], {}, 'it exists and is not a PDF'],
  ]) {
    it(`fails in one line on ${cause}, and changes no file`, async () => {
      const cwd = folderWith({ ...files, 'docs.pdf': '%PDF-earlier' });
      const before = filesIn(cwd);
      const { status, stderr } = await skep(['pdf', ...flags], { cwd, env });
      expect(status).to.equal(1);
      expect(stderr.trim()).to.include(message).and.not.include('\n');
      expect(filesIn(cwd)).to.eql(before);
    });
  }

  it('leaves the earlier file, and nothing of its browser, when it is stopped', async () => {
    const cwd = folderWith({
      ...kiln({ 'content/docs/a.md': numbered('Filler', 5000).join('\n\n') }),
      'docs.pdf': '%PDF-earlier',
    });
    const before = filesIn(cwd);
    const temporary = folderWith();
    const profiles = () => readdirSync(temporary).filter((name) => name.startsWith('skep-chrome-'));
    const { child, ended } = start(['pdf'], { cwd, env: { TMPDIR: temporary } });
    await eventually(() => profiles().some((name) => readdirSync(join(temporary, name)).length > 0));
    child.kill('SIGINT');
    expect(await ended).to.include({ status: 1, stderr: 'error  Stopped by SIGINT. Nothing was changed.\n' });
    expect([filesIn(cwd), profiles()]).to.eql([before, []]);
  });
});
