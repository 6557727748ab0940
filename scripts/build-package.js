// Builds lib/: a JavaScript file for each source file, and the scripts, styles and fonts that readers get.
import { build } from 'esbuild';
import { chmodSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildAssets } from './build-assets.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('lib', { recursive: true, force: true });

await build({
  entryPoints: ['cli', 'prerender', 'server', 'views', 'client'].map((folder) => `${folder}/**/*.ts*`),
  outdir: 'lib',
  outbase: '.',
  platform: 'node',
  target: 'node20',
  format: 'esm',
});
chmodSync('lib/cli/main.js', 0o755);
await buildAssets('lib/assets');
