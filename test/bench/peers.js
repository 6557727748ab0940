// The generators that Skep is measured against. They are installed in a scratch folder, never as our dependencies.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

const NODE_22 = `node-${process.platform}-${process.arch}`;

/** For each: its packages, its set-up, where the corpus goes, its command, and what a cold build must not find. */
export const PEERS = {
  docusaurus: {
    packages: [
      '@docusaurus/core@3.10',
      '@docusaurus/preset-classic@3.10',
      '@docusaurus/faster@3.10',
      'react@19',
      'react-dom@19',
    ],
    files: {
      'docusaurus.config.mjs': `export default {
        title: 'Bench', url: 'https://example.org', baseUrl: '/', onBrokenLinks: 'warn', future: { v4: true, faster: true },
        presets: [['classic', { docs: { routeBasePath: '/' }, blog: false }]],
      };`,
    },
    corpus: 'docs',
    command: ['docusaurus', 'build', '--out-dir', 'out'],
    caches: ['.docusaurus'],
  },
  starlight: {
    packages: ['@astrojs/starlight@0.43', 'astro@7', `${NODE_22}@22`],
    files: {
      'astro.config.mjs': `import starlight from '@astrojs/starlight';
        export default { site: 'https://example.org', outDir: 'out', integrations: [starlight({ title: 'Bench' })] };`,
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
        import { docsLoader } from '@astrojs/starlight/loaders';
        import { docsSchema } from '@astrojs/starlight/schema';
        export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
    },
    corpus: 'src/content/docs',
    command: ['astro', 'build'],
    caches: ['.astro', 'node_modules/.astro'],
  },
  vitepress: {
    packages: ['vitepress@1.6'],
    files: {
      '.vitepress/config.mjs': `import { readdirSync } from 'node:fs';
        const sidebar = readdirSync('docs').map((text) => ({
          text, collapsed: true,
          items: readdirSync('docs/' + text).map((name) => ({ text: name, link: '/' + text + '/' + name })),
        }));
        export default { srcDir: 'docs', outDir: 'out', themeConfig: { sidebar, search: { provider: 'local' } } };`,
    },
    corpus: 'docs',
    command: ['vitepress', 'build'],
    caches: ['.vitepress/cache'],
  },
  eleventy: {
    packages: ['@11ty/eleventy@3.1'],
    files: {
      'eleventy.config.mjs': `export default (config) => {
        config.addGlobalData('layout', 'page.njk');
        return { dir: { input: 'docs', includes: '../layouts', output: 'out' } };
      };`,
      'layouts/page.njk': '<!doctype html><title>{{ title }}</title><h1>{{ title }}</h1>{{ content | safe }}',
    },
    corpus: 'docs',
    command: ['eleventy', '--quiet'],
    caches: [],
  },
};

export function installPeer(name, scratch) {
  const folder = join(scratch, name);
  const { packages, files } = PEERS[name];
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  install(folder, packages);
}

export function install(folder, packages) {
  if (existsSync(join(folder, 'node_modules/.package-lock.json'))) return;
  console.error(`Installing ${packages[0]} in ${folder}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  execFileSync('npm', ['install', ...packages], { cwd: folder, stdio: ['ignore', 2, 2] });
}

/** Readies a cold build of a corpus, and gives the command that runs it and the folder that it writes. */
export function coldBuild(name, scratch, corpus) {
  const cwd = join(scratch, name);
  const peer = PEERS[name];
  for (const path of [peer.corpus, 'out', 'node_modules/.cache', 'node_modules/.vite', ...peer.caches]) {
    rmSync(join(cwd, path), { recursive: true, force: true });
  }
  cpSync(corpus, join(cwd, peer.corpus), { recursive: true });
  const PATH = [`node_modules/${NODE_22}/bin`, 'node_modules/.bin'].map((path) => join(cwd, path)).join(delimiter);
  const env = { PATH: PATH + delimiter + process.env.PATH, ASTRO_TELEMETRY_DISABLED: '1', NO_UPDATE_NOTIFIER: '1' };
  return { command: peer.command, cwd, env, out: join(cwd, 'out') };
}
