import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder may import from the others. docs/architecture.md gives the reasons. */
const MAY_IMPORT = {
  cli: ['prerender', 'server'],
  embed: ['prerender', 'server'],
  prerender: ['server'],
  server: ['views'],
  views: ['client/islands'],
  client: [],
};
const WITHOUT_IO = ['views', 'client'];

const layers = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const others = [...Object.keys(MAY_IMPORT), 'test', 'scripts'].filter((other) => other !== folder);
  const exceptions = allowed.map((path) => `(?!${path}/)`).join('');
  const patterns = [
    {
      regex: `^(\\.\\./)+${exceptions}(${others.join('|')})/`,
      message: `${folder}/ may import only: ${allowed.join(', ') || 'itself'}.`,
    },
    ...(WITHOUT_IO.includes(folder) ? [{ regex: '^node:', message: `${folder}/ does no I/O.` }] : []),
  ];
  // no-restricted-imports does not see import(), so the same patterns are applied to it by selector.
  const lazy = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`,
    message,
  }));
  return {
    files: [`${folder}/**`],
    ignores: ['**/*.css'],
    rules: { 'no-restricted-imports': ['error', { patterns }], 'no-restricted-syntax': ['error', ...lazy] },
  };
});

export default defineConfig(
  { ignores: ['lib', 'dist'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: 'error' } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strict],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.mocha } },
  layers,
);
