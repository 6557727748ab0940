import { posix } from 'node:path';
import { LIMITS } from '../../core/limits.js';
import { Refusal, type Place } from '../../core/problem.js';
import { splitFrontMatter } from '../../data/front-matter.js';
import type { DocumentContext } from '../../markdown/document.js';
import { escapeHtml } from '../../markdown/escape-html.js';
import type { SourceText } from '../../markdown/source-text.js';
import { withVariables } from '../../markdown/variables.js';
import { isMarkdown } from '../../project/addresses.js';
import type { Request } from './directive.js';
import { linkBasesOf } from './links.js';
import { joined, type Line } from './selection.js';

/** For one page. docs/limits.md lists them for users. */
export const INCLUDE_LIMITS = { depth: 16, count: 2000, characters: LIMITS.pageBytes };

/** A file that is being read, with those that led to it. */
export interface Trail {
  file: string;
  /** Which of its lines. A file may include another part of itself. */
  part?: string;
  /** Whether it is shown as code. */
  isCode?: boolean;
  /** The file whose folder its links are relative to. */
  linkBase: string;
  from?: Trail;
}

export interface Included {
  text: SourceText;
  lines: Line[];
  trail: Trail;
}

export interface Showing {
  isCode?: boolean;
  /** Whether a terminal's colour codes are wanted. */
  keepsColours?: boolean;
  /** Whether the directive may be only an example, so that a missing file is no problem. */
  mayBeSample?: boolean;
}

const inclusions = new WeakMap<DocumentContext, Inclusion>();

export function inclusionOf(context: DocumentContext): Inclusion {
  const inclusion = inclusions.get(context) ?? new Inclusion(context);
  inclusions.set(context, inclusion);
  return inclusion;
}

/** What stands where a file could not be included. */
export function noticeOf(path: string): string {
  return `<missing-include file="${escapeHtml(path).replace(/[`|]/g, ' ')}" />`;
}

export function folderOf(file: string): string {
  return file.slice(0, file.lastIndexOf('/') + 1);
}

/** All that one page includes, by any syntax, so that its limits hold for them together. */
export class Inclusion {
  readonly top: Trail;
  /** The files that are shown as code. Nothing in them is a variable. */
  readonly codeFiles = new Set<string>();
  private readonly files = new Map<string, Line[]>();
  private count = 0;
  private characters = 0;
  private isSpent = false;

  constructor(readonly context: DocumentContext) {
    this.top = { file: context.file, linkBase: context.file };
  }

  /** The paths in the source that a request may mean. */
  candidates({ path, folders }: Pick<Request, 'path' | 'folders'>): string[] {
    const { dialect, settings } = this.context;
    const typed = withVariables(path, settings.variables).replaceAll('\\', '/').normalize('NFC');
    const [alias, folder] = Object.entries(dialect.aliases).find(([start]) => typed.startsWith(start)) ?? [];
    if (alias !== undefined) return [posix.join(folder || '.', typed.slice(alias.length))];
    return folders.map((each) => posix.join(each || '.', typed.replace(/^@\//, '')));
  }

  /** The text that a request asks for. Where there is none, the problem has been reported at `place`. */
  async open(request: Request, from: Trail, place: Place, showing: Showing = {}): Promise<Included | undefined> {
    if (this.isSpent) return undefined;
    const { context } = this;
    const file = this.candidates(request).find((each) => context.has(each));
    try {
      if (file === undefined) throw new Refusal(this.whyMissing(request));
      const all = await this.linesOf(file, showing);
      const lines = request.select?.(all) ?? (showing.isCode || !isMarkdown(file) ? all : withoutFrontMatter(all));
      const part = request.select && `${lines[0]?.number}+${lines.length}`;
      const trail = { file, part, isCode: showing.isCode, linkBase: request.links ? file : from.linkBase, from };
      const markdown = joined(lines);
      if (!this.admits(trail, markdown.length, place, request)) return undefined;

      if (file !== context.file) {
        const base = { file: trail.linkBase, mayBeOfPage: request.links === 'file-or-page' };
        if (showing.isCode) this.codeFiles.add(file);
        else if (base.file !== context.file) linkBasesOf(context).set(file, base);
      }
      const placeOf = (line: number): Place => ({ file, line: (lines[line - 1] ?? lines.at(-1))?.number || 1 });
      return { text: { markdown, placeOf }, lines, trail };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const reason = error.message.replace(/^This/, 'this');
      if (!showing.mayBeSample) context.check(place, `"${request.path}" cannot be included: ${reason}`);
      return undefined;
    }
  }

  private whyMissing(request: Request): string {
    if (/^[a-z]+:\/\//i.test(request.path)) return 'Skep fetches nothing. Save it among your files.';
    const paths = [...new Set(this.candidates(request))];
    const bounds = paths.some((path) => /^\.\.\/|(?:^|\/)\.(?:git|env)\b/.test(path))
      ? " An include reaches the site's folder and what git tracks around it, but never .git or a .env file."
      : '';
    return `there is no file ${paths.join(' or ')}.${bounds}`;
  }

  private async linesOf(file: string, { keepsColours = false }: Showing): Promise<Line[]> {
    const key = `${keepsColours} ${file}`;
    const known = this.files.get(key);
    if (known) return known;
    const text = (await this.context.read(file, { keepsColours })) ?? '';
    const lines = text
      .replace(/\n$/, '')
      .split('\n')
      .map((each, index) => ({ text: each, number: index + 1 }));
    this.files.set(key, lines);
    return lines;
  }

  private admits(trail: Trail, characters: number, place: Place, { info }: Request): boolean {
    const chain: Trail[] = [];
    for (let each: Trail | undefined = trail; each; each = each.from) chain.unshift(each);
    const shown = chain.map(({ file }) => file).join(' → ');
    // What is given a fence of its own is not searched for includes, so a page may show its own source.
    if (!info && chain.slice(0, -1).some(({ file, part }) => file === trail.file && part === trail.part)) {
      this.context.report('error', place, `These includes form a loop: ${shown}. Remove one of them.`);
      return false;
    }
    const { depth, count, characters: size } = INCLUDE_LIMITS;
    const excess = [
      chain.length - 1 > depth && `Includes are nested more than ${depth} deep: ${shown}. Flatten them.`,
      ++this.count > count && `${this.top.file} has more than ${count.toLocaleString('en')} includes. Split it.`,
      (this.characters += characters) > size && `${this.top.file} includes more than ${size / 2 ** 20} MB. Split it.`,
    ].find(Boolean);
    if (excess) this.context.report('error', place, excess);
    this.isSpent = !!excess;
    return !excess;
  }
}

function withoutFrontMatter(lines: Line[]): Line[] {
  return lines.slice(splitFrontMatter(`${joined(lines)}\n`).bodyLine - 1);
}
