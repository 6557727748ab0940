import { expect } from 'chai';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { post } from '../../../support/blog.js';
import { skep } from '../../../support/cli.js';
import { filesIn, folderWith } from '../../../support/scratch.js';
import { kiln, open } from '../../../support/site.js';

const square = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 0h8v8H0z" fill="${fill}"/></svg>`;
const DOC = { 'content/docs/a.md': '# Oven' };

async function imageOf(site, path) {
  return (await site.page(path)).one('meta', { property: 'og:image' }).attrs.content;
}

async function cardOf(site, path) {
  const { pathname } = new URL(await imageOf(site, path));
  return pixelsOf((await site.request.get(pathname).expect(200).expect('Content-Type', 'image/png')).body);
}

async function pixelsOf(png) {
  const { data, info } = await sharp(png).raw().toBuffer({ resolveWithObject: true });
  expect([info.width, info.height, info.channels]).to.eql([1200, 630, 3]);
  const at = (x, y) => data.toString('hex', (y * 1200 + x) * 3, (y * 1200 + x + 1) * 3);
  /** The places of the pixels that are white, as only titles are. */
  const ink = [];
  for (let i = 0; i < data.length; i += 3) if (data[i] + data[i + 1] + data[i + 2] > 750) ink.push(i / 3);
  return { data, at, ink };
}

describe('a social card', () => {
  it('is drawn once for the site, and stands for every page', async () => {
    const site = await open(kiln(DOC));
    expect([...site.live.current.routes.keys()].filter((path) => path.includes('social'))).to.eql(['/social-card.png']);
    expect((await cardOf(site, '/kiln/docs/a/')).ink.length).to.be.above(2000);
  });

  it('is drawn for each page with socialCards', async () => {
    const site = await open(kiln({ ...DOC, 'content/docs/b.md': '# Wheel' }, 'socialCards: true'));
    expect(await imageOf(site, '/kiln/docs/b/')).to.equal('https://example.org/kiln/docs/b/social-card.png');
    expect((await cardOf(site, '/kiln/docs/a/')).ink).not.to.eql((await cardOf(site, '/kiln/docs/b/')).ink);
  });

  it("is in the site's accent colour", async () => {
    const site = await open(kiln(DOC, 'theme: { accent: "#34d399" }'));
    expect((await cardOf(site, '/kiln/docs/a/')).at(600, 625)).to.equal('34d399');
  });

  it('shows the logo, and does without one that cannot be read', async () => {
    const withLogo = async (logo) =>
      cardOf(await open(kiln({ ...DOC, 'public/logo.svg': logo }, 'logo: /logo.svg')), '/kiln/docs/a/');
    expect((await withLogo(square('#0000ff'))).at(120, 112)).to.equal('0000ff');
    expect((await withLogo('<svg')).data.equals((await cardOf(await open(kiln(DOC)), '/kiln/docs/a/')).data)).to.equal(
      true,
    );
  });

  for (const title of ['A long title of many words. '.repeat(30), 'W'.repeat(300), '</span><b>&x; "]]>\f\u0001 🚦']) {
    it(`keeps the title ${JSON.stringify(title.slice(0, 24))} within its margins`, async () => {
      const site = await open(kiln({ 'content/docs/a.md': post({ title, description: title }) }, 'socialCards: true'));
      const ink = (await cardOf(site, '/kiln/docs/a/')).ink.filter((place) => place > 1200 * 140);
      expect(ink.length).to.be.above(2000);
      expect(ink.filter((place) => place % 1200 < 70 || place % 1200 > 1130 || place < 1200 * 165)).to.eql([]);
    });
  }

  it("gives way to a page's own image", async () => {
    const png = await sharp(Buffer.from(square('red')))
      .png()
      .toBuffer();
    const files = { 'content/docs/a.md': post({ image: 'pot.png' }), 'content/docs/pot.png': png };
    const site = await open(
      kiln({ ...files, 'content/docs/b.md': post({ image: 'https://example.com/b.svg' }) }, 'socialCards: true'),
    );
    expect(await imageOf(site, '/kiln/docs/a/')).to.equal('https://example.org/kiln/docs/pot.png');
    expect(await imageOf(site, '/kiln/docs/b/')).to.equal('https://example.com/b.svg');
    await site.request.get('/kiln/docs/pot.png').expect(200);
    await site.request.get('/kiln/docs/a/social-card.png').expect(404);
  });

  it("is a copy in pixels of a page's own SVG", async () => {
    const site = await open(
      kiln({ 'content/posts/a.md': post({ image: 'a.svg' }), 'content/posts/a.svg': square('#00ff00') }),
    );
    expect((await cardOf(site, '/kiln/posts/a/')).at(600, 300)).to.equal('00ff00');
  });

  it("of the site is not the home page's SVG", async () => {
    const site = await open(
      kiln({ ...DOC, 'content/index.md': post({ image: 'a.svg' }), 'content/a.svg': square('#00ff00') }),
    );
    expect((await cardOf(site, '/kiln/')).at(600, 300)).to.equal('00ff00');
    expect((await cardOf(site, '/kiln/docs/a/')).at(600, 300)).not.to.equal('00ff00');
  });

  it('gives way to public/social-card.png, whose size it does not claim to know', async () => {
    const png = await sharp(Buffer.from(square('red')))
      .png()
      .toBuffer();
    const site = await open(kiln({ ...DOC, 'public/social-card.png': png }));
    expect((await site.request.get('/kiln/social-card.png')).body).to.eql(png);
    expect((await site.page('/kiln/docs/a/')).all('meta', { property: 'og:image:width' })).to.eql([]);
  });

  it('is cached by what it shows', async () => {
    const cacheFolder = folderWith();
    const counts = [];
    for (const description of ['One', 'One', 'Two']) {
      await cardOf(await open(kiln(DOC, `description: ${description}`), { cacheFolder }), '/kiln/docs/a/');
      counts.push(readdirSync(cacheFolder).length);
    }
    expect(counts).to.eql([1, 1, 2]);
  });

  it('needs no font on the machine, and leaves out a title that it has none for @slow', async () => {
    const titles = { a: 'Größe Привет', b: '安装步骤' };
    const docs = Object.entries(titles).map(([name, title]) => [`content/docs/${name}.md`, `# ${title}`]);
    const cwd = folderWith({ ...kiln(Object.fromEntries(docs), 'socialCards: true'), 'fonts.conf': '<fontconfig/>' });
    const env = { FONTCONFIG_FILE: join(cwd, 'fonts.conf'), SKEP_CACHE_DIR: folderWith() };
    expect((await skep(['build', '--no-browser'], { cwd, env })).status).to.equal(0);
    const files = filesIn(join(cwd, 'dist'));
    const titleInk = ({ ink }) => ink.filter((place) => place > 1200 * 140).length;
    const here = titleInk(await cardOf(await open(cwd), '/kiln/docs/a/'));
    expect(titleInk(await pixelsOf(files['docs/a/social-card.png']))).to.be.closeTo(here, here / 10);
    expect(titleInk(await pixelsOf(files['docs/b/social-card.png']))).to.equal(0);
  });
});

describe('a card from an earlier build', () => {
  it("is kept only where its text needs none of the machine's fonts", async () => {
    const digestOf = async (title) => {
      const { current } = (await open({ 'content/site.yaml': `title: ${title}`, 'content/index.md': 'Text.' })).live;
      return current.routes.get('/social-card.png').digest(current);
    };
    expect(await digestOf('Töpferofen')).to.be.a('string');
    expect(await digestOf('窯')).to.equal(undefined);
  });
});
