import { expect } from 'chai';
import fc from 'fast-check';
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { prerender } from '../../../lib/prerender/crawl/prerender.js';
import { filesIn, folderWith, write } from '../../support/scratch.js';
import { open } from '../../support/site.js';

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="10"/>`;
const header = (lines, body = 'Text.') => `---\n${lines}\n---\n${body}`;
const SETTINGS = 'title: Kiln\nchecks: warn\nlocales: [de]\n';

/** The forms that each file takes in turn. It starts in the first, and `undefined` is its absence. */
const FORMS = {
  'content/site.yaml': [
    SETTINGS,
    `${SETTINGS}url: https://example.org/a/`,
    `${SETTINGS}socialCards: false\nlogo: /pot.svg\nsections: [Z]`,
  ],
  'content/docs/a.md': [
    '# A\n\n[B](b.md#Heat) ![Pot](/pot.svg) <note-box>x</note-box>',
    '# A\n\n[B](b.md#Heat) [C](sub/c.md) ![Pot](/pot.svg)',
  ],
  'content/docs/b.md': [
    '# B\n\n## Heat',
    '# B\n\n## Cold',
    '# A\n\n## Heat',
    header('slug: moved'),
    header('draft: true'),
    header('section: Z\norder: 1'),
    header('preview: true'),
    undefined,
  ],
  'content/docs/sub/c.md': ['First.', 'Second.', header('label: Short'), header('description: Told'), undefined],
  'content/docs/sub/index.md': [header('title: Sub', ''), header('title: Sub'), undefined],
  'content/docs/SUMMARY.md': [undefined, '- [Two](b.md)\n  - [One](a.md)', '- [Two](b.md)\n- [One](a.md)'],
  'content/de/docs/a.md': [undefined, '# Ah\n\nText.', header('slug: ah')],
  'content/about.md': ['[A](docs/a.md) [Post](posts/2020-01-01-p.md)', undefined],
  'content/posts/2020-01-01-p.md': ['# P\n\nText.', header('slug: q\ntags: [t]'), undefined],
  'content/landing.yaml': [undefined, 'sections: [{ type: hero }]'],
  'components/note-box.tsx': [undefined, 'export default () => <b>one</b>;', 'export default () => <b>two</b>;'],
  'public/pot.svg': [svg(10), svg(200), undefined],
  'public/custom.css': [undefined, 'a { color: red }'],
};

function put(folder, file, text) {
  if (text === undefined) rmSync(join(folder, file), { force: true });
  else write(folder, { [file]: text });
}

const caches = new Map();

/** Each output folder has a cache of its own, so a build into a new one is cold. */
async function build(folder, out) {
  if (!caches.has(out)) caches.set(out, folderWith());
  const read = async (options) => (await open(folder, { ...options, cacheFolder: caches.get(out) })).live.current;
  const { problems, isWritten } = await prerender(read, { out });
  expect(isWritten, JSON.stringify(problems)).to.equal(true);
  return { problems, files: Object.entries(filesIn(out)).map(([name, body]) => `${name}\n${body}`) };
}

async function builtSite() {
  const [folder, out] = [folderWith(), folderWith()];
  for (const [file, [text]] of Object.entries(FORMS)) put(folder, file, text);
  await build(folder, out);
  return { folder, out };
}

describe('the bodies that a build takes over from the last', function () {
  this.timeout(300_000);

  it('are those of the pages that an edit did not touch', async () => {
    const { folder, out } = await builtSite();
    const inodes = () => ['docs/b', 'docs/sub/c'].map((page) => statSync(join(out, page, 'index.html')).ino);
    const [b, c] = inodes();
    put(folder, 'content/docs/sub/c.md', 'Other words.');
    await build(folder, out);
    expect(inodes()[0]).to.equal(b);
    expect(inodes()[1]).to.not.equal(c);
  });

  it('include what is made anew and comes out the same, and the parts of the search index that are untouched', async () => {
    const { folder, out } = await builtSite();
    const inodesOf = (...names) => names.map((name) => statSync(join(out, name)).ino);
    const same = ['robots.txt', 'pot.svg', 'social-card.png', '_skep/search/words.json'];
    const changed = ['llms-full.txt', '_skep/search/index.json', '_skep/search/text-0.json'];
    const before = [inodesOf(...same), inodesOf(...changed)];
    put(folder, 'content/docs/sub/c.md', 'First. First.');
    await build(folder, out);
    expect(inodesOf(...same)).to.eql(before[0]);
    expect(inodesOf(...changed).filter((inode) => before[1].includes(inode))).to.eql([]);
  });

  it('leave out a file that was changed in the output folder, though it has the same size', async () => {
    const { folder, out } = await builtSite();
    const cold = await build(folder, folderWith());
    for (const name of ['docs/b/index.html', 'robots.txt'])
      write(out, { [name]: 'x'.repeat(statSync(join(out, name)).size) });
    expect(await build(folder, out)).to.eql(cold);
  });

  it('include, after a page is added, those of the pages that do not show it', async () => {
    const { folder, out } = await builtSite();
    const inodes = () => ['docs/b', 'about'].map((page) => statSync(join(out, page, 'index.html')).ino);
    const [doc, about] = inodes();
    put(folder, 'content/docs/z.md', '# Z');
    await build(folder, out);
    expect(inodes()[0]).to.not.equal(doc);
    expect(inodes()[1]).to.equal(about);
  });

  it('leave it equal to a cold build after random edits @slow', async () => {
    const name = fc.constantFrom('a', 'b', 'n', 'sub/c', 'sub/index', 'sub/deep/d');
    const file = fc
      .tuple(fc.constantFrom('docs', 'de/docs', 'posts'), name)
      .map((parts) => `content/${parts.join('/')}.md`);
    const block = fc.oneof(
      fc.lorem().map((words) => `## ${words}`),
      fc.lorem({ mode: 'sentences' }),
      name.map((to) => `[Link](/docs/${to}.md#heat)`),
      fc.constantFrom('![Pot](/pot.svg)', '```js\nlet a;\n```', '<note-box>x</note-box>', 'A[^1]\n\n[^1]: B'),
    );
    const field = fc.constantFrom(
      'title: T',
      'order: 2',
      'section: Z',
      'draft: true',
      'tags: [t, u]',
      'date: 2020-02-02',
    );
    const page = fc
      .tuple(fc.subarray([0]), field, fc.array(block, { maxLength: 4 }))
      .map(([hasHeader, line, blocks]) =>
        hasHeader.length > 0 ? header(line, blocks.join('\n\n')) : blocks.join('\n\n'),
      );
    const edit = fc.tuple(file, fc.option(page, { nil: undefined }));

    const rebuildsAsCold = fc.asyncProperty(
      fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { minLength: 3, maxLength: 3 }),
      async (rounds) => {
        const { folder, out } = await builtSite();
        for (const edits of rounds) {
          for (const [path, text] of edits) put(folder, path, text);
          expect(await build(folder, out)).to.eql(await build(folder, folderWith()));
        }
      },
    );
    await fc.assert(rebuildsAsCold, { seed: 11, numRuns: 8 });
  });

  it('leave it equal to a cold build, whatever was edited @slow', async () => {
    const { folder, out } = await builtSite();
    const edits = Object.entries(FORMS).flatMap(([file, forms]) =>
      [...forms.slice(1), forms[0]].map((text) => [file, text]),
    );
    // Each edit by itself, and then in combinations.
    for (const [file, text] of [...edits, ...fc.sample(fc.constantFrom(...edits), { seed: 2031, numRuns: 25 })]) {
      put(folder, file, text);
      expect(await build(folder, out), `${file}: ${text}`).to.eql(await build(folder, folderWith()));
    }
  });
});
