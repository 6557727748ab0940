import { expect } from 'chai';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../../support/scratch.js';
import { kiln, open, prose } from '../../support/site.js';

const OTHERS = {
  'content/docs/b.md': '# B\n\n## Heat',
  'content/docs/wet clay.md': '',
  'content/docs/größe.md': '',
  'content/docs/C#.md': '',
  'content/docs/100%.md': '',
  'content/docs/moved.md': '---\nslug: elsewhere\n---',
  'content/docs/soon.md': '---\ndraft: true\n---',
  'content/docs/tools/README.md': '',
  'content/docs/parts/lid.md': '',
  'content/docs/plan.pdf': 'plan',
  'public/files/kiln.zip': 'zip',
};

async function linked(markdown) {
  const site = await open(kiln({ ...OTHERS, 'content/docs/a.md': `# A\n\n${markdown}\n\n## End` }));
  return { href: prose(await site.page('/kiln/docs/a/')).one('a')?.attrs.href, problems: site.problems };
}

describe('a link', () => {
  for (const [href, typed] of Object.entries({
    '/kiln/docs/b/': [
      'b.md',
      './b',
      'b.html',
      'b/',
      'B.md',
      '/docs/b/',
      '/docs/b',
      '/docs/b.md',
      '/kiln/docs/b/',
      '../docs/b.md',
      '../b/',
      '@/docs/b.md',
    ],
    '/kiln/docs/b/#heat': ['b.md#heat', 'b.md#Heat', 'b#user-content-heat'],
    '/kiln/docs/b/?x=1#heat': ['b.md?x=1#heat'],
    '/kiln/docs/wet-clay/': ['<wet clay.md>', 'wet%20clay.md'],
    '/kiln/docs/gr%C3%B6%C3%9Fe/': ['größe.md', 'gr%C3%B6%C3%9Fe.md', 'gro%CC%88%C3%9Fe.md'],
    '/kiln/docs/c%23/': ['C%23.md', 'C#.md'],
    '/kiln/docs/100%25/': ['100%.md', '100%25.md'],
    '/kiln/docs/elsewhere/': ['moved.md', '/docs/elsewhere/'],
    '/kiln/docs/tools/': ['tools/README.md', 'tools', 'tools/index.html', 'tools\\README.md'],
    '/kiln/docs/parts/': ['parts/'],
    '/kiln/docs/plan.pdf': ['plan.pdf'],
    '/kiln/files/kiln.zip': ['/files/kiln.zip', '../../public/files/kiln.zip'],
    '/kiln/sitemap.xml': ['/sitemap.xml', '/kiln/sitemap.xml'],
    '/kiln/': ['/', '/kiln/'],
    '#end': ['#end', '#End'],
  })) {
    it(`leads to ${href} as ${typed.join(', ')}`, async () => {
      for (const url of typed) {
        expect(await linked(`[x](${url})`), url).to.eql({ href, problems: [] });
        expect(await linked(`<a href="${url.replace(/[<>]/g, '')}">x</a>`), url).to.eql({ href, problems: [] });
      }
    });
  }

  it('is untouched when it leads to another site', async () => {
    for (const href of ['https://example.com/N.md', 'mailto:a@example.com', '//cdn.example.com/x']) {
      expect(await linked(`[x](${href})`)).to.eql({ href, problems: [] });
    }
  });

  for (const [markdown, said] of [
    ['[x](wet-cley.md)', '"wet-cley.md" is not a page. Did you mean "wet clay.md"?'],
    ['[x](lid.md)', '"lid.md" is not a page. Did you mean "parts/lid.md"?'],
    ['[x](/docs/toools/)', '"/docs/toools/" is not a page. Did you mean "/docs/tools/"?'],
    ['[x](b.md#haet)', '"#haet" is not a heading or anchor in "b.md". Did you mean "#heat"?'],
    ['[x](#ned)', '"#ned" is not a heading or anchor in this page. Did you mean "#end"?'],
    ['![x](plna.pdf)', '"plna.pdf" is not a file in this site. Did you mean "plan.pdf"?'],
    ['[x](soon.md)', '"soon.md" is not published: it is a draft, or is dated in the future.'],
    ['[x](../../../etc/passwd)', `"../../../etc/passwd" is not published: it leaves the site's folder.`],
    ['[x](../../notes.txt)', '"../../notes.txt" is not published: it is not in content/ or public/.'],
  ]) {
    it(`is a problem with its line as ${markdown}`, async () => {
      expect((await linked(markdown)).problems).to.eql([`content/docs/a.md:3 error ${said}`]);
    });
  }

  it('in site.yaml is checked too', async () => {
    const { problems } = await open(kiln(OTHERS, 'nav:\n  - label: B\n    href: /docs/bb/'));
    expect(problems).to.eql(['content/site.yaml:5 error "/docs/bb/" is not a page. Did you mean "/docs/b/"?']);
  });
});

describe('the files of a plain folder', () => {
  it('are published only where a page links to them, and never when hidden', async () => {
    const files = {
      LICENSE: 'MIT',
      'secret.txt': 's',
      '.env': 's',
      'node_modules/x/a.md': '',
      'static/logo.svg': '<svg/>',
    };
    const site = await open({ ...files, 'a.md': '[l](LICENSE) [e](.env) [logo](/logo.svg)' });
    await site.request.get('/LICENSE').expect(200, 'MIT');
    await site.request.get('/static/logo.svg').expect(200);
    for (const path of ['/secret.txt', '/.env', '/node_modules/x/a/']) await site.request.get(path).expect(404);
    expect(site.problems).to.have.length(1);
    expect(site.problems[0]).to.match(/^a.md:1 warning ".env"/);
  });

  it('are not published from outside it, by a symbolic link either', async () => {
    const root = folderWith({
      'secret.txt': 'secret',
      'private/p.md': 'secret',
      'site/a.md': '[s](../secret.txt)\n[t](link.txt)\n[u](dir/p.md)',
    });
    symlinkSync('../secret.txt', join(root, 'site/link.txt'));
    symlinkSync('../private', join(root, 'site/dir'));
    const site = await open(join(root, 'site'));
    expect(
      site.problems.filter((problem) => /^a.md:\d warning .* leaves the site's folder/.test(problem)),
    ).to.have.length(3);
    expect([...site.live.current.routes.keys()].join()).to.not.match(/secret|link\.txt|dir/);
  });

  it('may be symbolic links that stay inside', async () => {
    const folder = folderWith({ 'real/a.md': '# A' });
    symlinkSync('real/a.md', join(folder, 'b.md'));
    expect((await (await open(folder)).page('/b/')).one('h1').text).to.equal('A');
  });
});
