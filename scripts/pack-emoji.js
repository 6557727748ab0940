// Packs gemoji's names for server/features/extensions/emoji.ts. Parsing cannot wait for an import, and Node 21 and
// 22 before 22.12 cannot require an ES module.
import { gemoji, nameToEmoji } from 'gemoji';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';

/** Each emoji by Unicode's name and by GitHub's, which takes precedence. @param {string} outdir */
export function packEmoji(outdir) {
  const described = gemoji.map(({ description, emoji }) => [description.toLowerCase().replace(/\W+/g, '_'), emoji]);
  mkdirSync(outdir, { recursive: true });
  writeFileSync(`${outdir}/names.json`, JSON.stringify([...described, ...Object.entries(nameToEmoji)]));
  copyFileSync(new URL('license', import.meta.resolve('gemoji')), `${outdir}/LICENSE.txt`);
}
