import { expect } from 'chai';
import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, write } from '../../../support/scratch.js';
import { open } from '../../../support/site.js';

const page = (index, more = '') => `# Page ${index}\n\nFiring word${index}.\n\n## Glaze\n\nAsh and clay. ${more}`;
const FILES = Object.fromEntries(
  Array.from({ length: 200 }, (_, index) => [`s${index % 4}/p${index}.md`, page(index)]),
);

/** The index's files, as a build with this cache makes them. Without a cache, as the live server does. */
async function indexOf(folder, cacheFolder) {
  const { live } = await open(folder, cacheFolder && { mode: 'build', store: {}, cacheFolder });
  const files = {};
  for (const [path, route] of live.current.routes) {
    if (path.startsWith('/_skep/search/')) files[path] = String(await route.render());
  }
  return files;
}

function entriesIn(cache) {
  return readdirSync(cache).map((name) => `${name} ${statSync(join(cache, name)).ino}`);
}

describe('the parts of a search index that a build keeps', function () {
  this.timeout(60_000);

  it('are made again only for the pages near an edit, and leave no old ones behind', async () => {
    const [folder, cache] = [folderWith(FILES), folderWith()];
    await indexOf(folder, cache);
    const before = entriesIn(cache);
    expect(before.length).to.be.above(10);
    write(folder, { 's1/p101.md': page(101, 'Tenmoku.') });

    expect(Object.values(await indexOf(folder, cache)).join()).to.include('tenmoku');
    const after = entriesIn(cache);
    // A shard of parsed pages, and one part's sections and tokens.
    expect(after.filter((entry) => !before.includes(entry))).to.have.length(3);
    expect(after).to.have.length(before.length);
  });

  it('give the index that the live server makes, whatever has changed', async () => {
    const [folder, cache] = [folderWith(FILES), folderWith()];
    const changes = {
      'a new heading': { 's0/p0.md': page(0, '\n\n## Kiln') },
      'a new page': { 's2/new.md': 'Celadon.' },
      'only a title': { 's0/p4.md': `---\ntitle: Raku\n---\n${page(4)}` },
      'only a description': { 's0/p8.md': `---\ndescription: Shino\n---\n${page(8)}` },
      'only tags': { 's0/p12.md': `---\ntags: [oribe]\n---\n${page(12)}` },
      'only an address': { 's0/p16.md': `---\nslug: moved\n---\n${page(16)}` },
      'the name of a section': { 's3/index.md': '# Stoneware' },
      'a heading that becomes a banner': { 's0/twin.md': '# Page 20\n\n## Twin' },
      'the language': { 'skep.yaml': 'lang: de' },
      'the base path': { 'skep.yaml': 'url: https://example.org/kiln/' },
    };
    let last = await indexOf(folder, cache);
    for (const [what, files] of Object.entries(changes)) {
      write(folder, files);
      const index = await indexOf(folder, cache);
      expect(index, what).to.eql(await indexOf(folder));
      expect(index, what).to.not.eql(last);
      last = index;
    }
    rmSync(join(folder, 's2'), { recursive: true });
    expect(await indexOf(folder, cache)).to.eql(await indexOf(folder));
  });
});
