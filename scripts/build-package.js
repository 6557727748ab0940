// Builds lib/: a JavaScript file for each source file, and the scripts, styles and fonts that readers get.
// With --changed, it builds only what is older than its sources.
import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const CODE = ['cli', 'embed', 'prerender', 'server', 'shared', 'views', 'client'];
/** Tailwind takes its class names from the views. */
const ASSET_SOURCES = ['client', 'shared', 'views'];
const MANIFEST = 'lib/assets/manifest.json';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @type {(folders: string[]) => string[]} Each folder with all that is in it. */
const below = (folders) =>
  folders.flatMap((folder) => [
    folder,
    ...readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path)),
  ]);
/** @type {(path: string) => number} */
const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
/** @type {(source: string) => string} */
const outputOf = (source) => join('lib', source.replace(/\.tsx?$/, '.js'));

const lastBuild = modified(MANIFEST);
/** @type {(path: string) => boolean} */
const isNew = (path) => modified(path) >= lastBuild;
const isWhole = !process.argv.includes('--changed') || [...below(['scripts']), 'package-lock.json'].some(isNew);
if (isWhole) rmSync('lib', { recursive: true, force: true });

const sources = below(CODE).filter((path) => /\.tsx?$/.test(path));
const outputs = sources.map(outputOf).sort();
const stale = sources.filter((source) => isNew(source) || !existsSync(outputOf(source)));
await build({ entryPoints: stale, outdir: 'lib', outbase: '.', platform: 'node', target: 'node20', format: 'esm' });
for (const path of below(CODE.map((folder) => join('lib', folder)))) {
  if (path.endsWith('.js') && !outputs.includes(path)) rmSync(path);
}
chmodSync('lib/cli/main.js', 0o755);

const [assets] = await Promise.all([
  isWhole || below(ASSET_SOURCES).some(isNew)
    ? import('./build-assets.js').then(({ buildAssets }) => buildAssets('lib/assets'))
    : JSON.parse(readFileSync(MANIFEST, 'utf8')),
  isWhole && import('./pack-icons.js').then(({ packIcons }) => packIcons('lib/icons')),
  isWhole && import('./pack-emoji.js').then(({ packEmoji }) => packEmoji('lib/emoji')),
  (isWhole || below(['embed', 'server/plugin']).some(isNew)) && declareTypes(),
  stale.length > 0 && writeSchemas(),
]);
const hash = createHash('sha256').update(String([assets.files, assets.inlineScript]));
for (const path of outputs) hash.update(readFileSync(path));
// server/core/assets.ts reads it. It is written last, so a build that was broken off is made again.
writeFileSync(MANIFEST, JSON.stringify({ ...assets, build: hash.digest('hex') }));

async function writeSchemas() {
  const { jsonSchemas } = await import(pathToFileURL('lib/server/features/schemas/schemas.js').href);
  mkdirSync('lib/schemas', { recursive: true });
  for (const [name, schema] of Object.entries(jsonSchemas()))
    writeFileSync(`lib/schemas/${name}`, JSON.stringify(schema));
}

/** The API's types stand in these files alone, so they can be declared without checking the whole program. */
async function declareTypes() {
  const { default: typescript } = await import('typescript');
  for (const name of ['embed/index', 'embed/overrides', 'embed/types', 'server/plugin/index', 'server/plugin/types']) {
    const { outputText } = typescript.transpileDeclaration(readFileSync(`${name}.ts`, 'utf8'), {});
    writeFileSync(`lib/${name}.d.ts`, outputText);
  }
}
