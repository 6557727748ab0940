import type { Tokens } from 'marked';
import type { LineKind } from '../../views/markdown/code-block.js';
import type { TreeElement } from '../../views/markdown/tree.js';
import type { Dialect } from '../project/dialect.js';
import { countLines } from '../core/lines.js';
import type { Report } from '../core/problem.js';

export interface FenceInfo {
  language: string;
  title: string | undefined;
  /** Whether a `+` or `-` that starts a line is a sign, and no part of the code. */
  hasSigns: boolean;
  /** Lines that start with this are not shown. */
  hiddenBy: string | undefined;
  ranges: { kind: LineKind; first: number; last: number }[];
  texts: TextMark[];
  /** The first line's number, false where it asks for none, and undefined where it does not say. */
  numbering: number | false | undefined;
  /** Names it in a group of tabs, where it has no title. */
  tab: string | undefined;
}

/** Text to set off wherever it stands in the code. */
export interface TextMark {
  kind: LineKind;
  text: string;
  isPattern?: boolean;
}

const LONGEST = 1000;
const TITLE = /\b(?:title|filename|file)=(?:"([^"]*)"|'([^']*)'|([^\s,}]+))|(?<!=)\[(?!!)(.*)\](?=\s|\{|$)/g;
/** An option, or with no name or the name of a kind of mark, a text or a pattern to mark. */
const QUOTED =
  /\[.*\](?=\s|\{|$)|\{[\d\s,-]*\}|\{"[^{}]*\}|(?<=\s)(?:([\w-]+)=)?(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|\/((?:[^/\\]|\\.)+)\/)(?=\s|$)/g;
const NUMBERING = /(?<![\w-])(?:showLineNumbers|line-?numbers|linenums|linenos)(?:[={]["']?(\w+)["'}]?)?(?![\w-])/i;
const FIRST_NUMBER = /\b(?:startLineNumber|linenostart)=["{]?(\d+)/;
/** Braces that mark nothing, and the labels of Expressive Code's ranges. */
const NO_MARKS = /\b(?:collapse|startLineNumber)=\{[^{}]*\}|(?<=\{)"[^"]*":/g;
const RANGES = /(?:\b(ins|del|mark|hl_lines|highlight)=|(?=\{))(?:[{["']([\d\s,"-]+)[}\]"']|([\d ,-]+))/g;
const KINDS: Record<string, LineKind> = { ins: 'added', del: 'removed' };

/** Most fences name only their language, and each is read for its page and for search. */
const remembered = new Map<string, FenceInfo>();
const [LONGEST_REMEMBERED, MOST_REMEMBERED] = [12, 100];

/** What follows an opening fence, as the common tools write it: `ts title="a.ts" {2,4-5}`, `rust,ignore`, `js [a.js]`. */
export function readFenceInfo(whole: string): Readonly<FenceInfo> {
  if (whole.length > LONGEST_REMEMBERED) return parseFenceInfo(whole);
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  const info = remembered.get(whole) ?? parseFenceInfo(whole);
  remembered.set(whole, info);
  return info;
}

function parseFenceInfo(whole: string): FenceInfo {
  const texts: TextMark[] = [];
  const info = whole.slice(-LONGEST).replace(QUOTED, (found, name: string = 'mark', ...values: unknown[]) => {
    const [double, single, pattern] = values as (string | undefined)[];
    const text = pattern ?? (double ?? single)?.replace(/\\(["'\\])/g, '$1');
    if (!text || !/^(?:mark|ins|del)$/.test(name) || (found.startsWith(name) && /^[\d\s,-]+$/.test(text))) return found;
    texts.push({ kind: KINDS[name] ?? 'marked', text, isPattern: pattern !== undefined });
    return '';
  });
  const title = [...info.matchAll(TITLE)].at(-1)?.findLast((group) => group !== undefined);
  const options = info.replace(TITLE, ' ');
  const word = firstWordOf(whole);
  const hasSigns = /(?:^|\s)diff(?:$|[\s{-])/i.test(options);
  const named = hasSigns ? (/^diff[-_](.+)/.exec(word) ?? /\blang=["']?([\w+#-]+)/.exec(options))?.[1] : undefined;

  const hiddenBy = /\bhidelines=([^\s,]+)/.exec(options)?.[1];
  const ranges = [...options.replace(NO_MARKS, '').replace(NUMBERING, '').matchAll(RANGES)].flatMap(
    ([, name = '', enclosed, bare]) =>
      [...(enclosed ?? bare ?? '').matchAll(/(\d+)(?:\s*-\s*(\d+))?/g)].map(([, first, last]) => ({
        kind: KINDS[name] ?? 'marked',
        first: Number(first),
        last: Number(last ?? first),
      })),
  );
  const language = named?.toLowerCase() ?? word.replace(/-vue$/, '');
  const tab = /\btab="([^"]*)"/.exec(options)?.[1];
  return { language, title, hasSigns, hiddenBy, ranges, texts, numbering: numberingIn(options), tab };
}

function numberingIn(options: string): FenceInfo['numbering'] {
  const [asked, value = ''] = NUMBERING.exec(options) ?? [];
  if (options.includes(':no-line-numbers') || value === 'false' || value === '0') return false;
  return asked ? Number(FIRST_NUMBER.exec(options)?.[1] ?? value) || 1 : undefined;
}

/** Adds the prefix that a dialect hides in the fence's language. The fence's own comes first, and so counts. */
export function withHiddenLines(info: string, { hiddenLines }: Dialect): string {
  const language = firstWordOf(info);
  return Object.hasOwn(hiddenLines, language) ? `${info} hidelines=${hiddenLines[language]}` : info;
}

export function languageOf({ attrs }: TreeElement): string {
  return firstWordOf(attrs.info ?? '');
}

function firstWordOf(info: string): string {
  return /^\{?\s*\.?([a-z][\w+#-]*)(?![\w+#=-])/i.exec(info.slice(0, 40))?.[1]?.toLowerCase() ?? '';
}

/** Warns of a fence that is never closed, and of marks on lines that it does not have. */
export function checkFence({ raw, text, lang = '', codeBlockStyle }: Tokens.Code, line: number, report: Report): void {
  if (codeBlockStyle) return;
  const marks = /`+|~+/.exec(raw)?.[0] ?? '';
  const body = raw.trimEnd();
  const lastLine = body.slice(body.lastIndexOf('\n') + 1).trim();
  if (!body.includes('\n') || !lastLine.startsWith(marks) || /[^`~]/.test(lastLine)) {
    report('warning', line, `This fence is never closed, so all that follows is code. End it with a line "${marks}".`);
  }
  if (!/\d/.test(lang)) return;
  const lines = countLines(text) + 1;
  const wrong = readFenceInfo(lang).ranges.find(({ first, last }) => first < 1 || first > last || first > lines);
  if (wrong) report('warning', line, `This fence has lines 1 to ${lines}, so line ${wrong.first} cannot be marked.`);
}
