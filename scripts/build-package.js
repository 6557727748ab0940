// Builds lib/: a JavaScript file for each source file, and the scripts, styles and fonts that readers get.
import { build } from 'esbuild';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildAssets } from './build-assets.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('lib', { recursive: true, force: true });

await build({
  entryPoints: ['cli', 'embed', 'prerender', 'server', 'views', 'client'].map((folder) => `${folder}/**/*.ts*`),
  outdir: 'lib',
  outbase: '.',
  platform: 'node',
  target: 'node20',
  format: 'esm',
});
chmodSync('lib/cli/main.js', 0o755);
await Promise.all([buildAssets('lib/assets'), declareTypes()]);

/** The API's types stand in these files alone, so they can be declared without checking the whole program. */
async function declareTypes() {
  const { default: typescript } = await import('typescript');
  for (const name of ['embed/index', 'embed/types']) {
    const { outputText } = typescript.transpileDeclaration(readFileSync(`${name}.ts`, 'utf8'), {});
    writeFileSync(`lib/${name}.d.ts`, outputText);
  }
}
