import type { HLJSApi, LanguageFn } from 'highlight.js';
import { createRequire } from 'node:module';
import { LIMITS } from '../core/limits.js';
import { withinTime } from './bounds.js';
import { escapeHtml } from './escape-html.js';

const require = createRequire(import.meta.url);

/**
 * Loading all of highlight.js's 190 grammars is slow, so the common ones are loaded one by one. Each is listed with
 * the tags that mean it, and with the grammars that it hands parts of the code to.
 */
const COMMON: Record<string, { tags?: string; embeds?: string }> = {
  bash: { tags: 'sh zsh fish shell shellscript' },
  shell: { tags: 'console shell-session', embeds: 'bash' },
  javascript: { tags: 'js jsx mjs cjs', embeds: 'xml css graphql' },
  typescript: { tags: 'ts tsx mts cts', embeds: 'xml css graphql' },
  xml: { tags: 'html svg vue svelte astro', embeds: 'css javascript handlebars' },
  markdown: { tags: 'md mdx', embeds: 'xml' },
  json: { tags: 'jsonc json5' },
  yaml: { tags: 'yml', embeds: 'ruby' },
  ini: { tags: 'toml env dotenv' },
  python: { tags: 'py' },
  rust: { tags: 'rs' },
  plaintext: { tags: 'text txt plain' },
  ...Object.fromEntries(['c', 'cpp', 'css', 'diff', 'go', 'java', 'sql'].map((name) => [name, {}])),
};
const GRAMMAR_OF = new Map([
  ...Object.keys(COMMON).map((name) => [name, name] as const),
  ...Object.entries(COMMON).flatMap(([name, { tags }]) => tags?.split(' ').map((tag) => [tag, name] as const) ?? []),
]);

/** What takes a grammar long is a long line, as of minified code or an encoded file. */
const LONGEST_LINE = 2000;
const HARMLESS_LENGTH = 4000;

let common: HLJSApi | undefined;

/** Code as HTML: coloured where the language is known, and escaped either way. */
export function highlight(code: string, tag: string): string {
  if (!tag || code.length > LIMITS.highlightedCharacters || hasLongLine(code)) return escapeHtml(code);
  const grammar = GRAMMAR_OF.get(tag);
  const highlighter = grammar ? withGrammar(grammar) : (require('highlight.js') as HLJSApi);
  // A language in highlight.js's table of aliases is looked up on a plain object.
  const isKnown = !(tag in Object.prototype) && highlighter.getLanguage(grammar ?? tag);
  if (!isKnown) return escapeHtml(code);
  const coloured = (): string => highlighter.highlight(code, { language: grammar ?? tag, ignoreIllegals: true }).value;
  return code.length < HARMLESS_LENGTH ? coloured() : (withinTime(2000, coloured) ?? escapeHtml(code));
}

function hasLongLine(code: string): boolean {
  return code.length > LONGEST_LINE && code.split('\n').some((line) => line.length > LONGEST_LINE);
}

function withGrammar(name: string): HLJSApi {
  // An instance of its own, so that a page's colours do not depend on which pages were rendered before it.
  common ??= (require('highlight.js/lib/core') as HLJSApi).newInstance();
  if (!common.getLanguage(name)) {
    common.registerLanguage(name, require(`highlight.js/lib/languages/${name}`) as LanguageFn);
    COMMON[name]?.embeds?.split(' ').forEach(withGrammar);
  }
  return common;
}
