import { deserialize, serialize } from 'node:v8';
import {
  fileOf,
  FILES,
  FORMAT,
  type Head,
  type Section,
  type TermsFile,
  type WordsFile,
} from '../../../shared/search/format.js';
import { languageOf, STEM } from '../../../shared/search/language.js';
import { isWord } from '../../../shared/search/tokens.js';
import { digest } from '../../core/digest.js';
import { splitLines } from '../../core/lines.js';
import { shared } from '../../core/off-thread.js';
import { grammarOf } from './grammar.js';
import { inTurns } from './in-turns.js';
import { rememberPart, type PartCache } from './part-cache.js';
import { createTokenizer, type Tokens } from './part-tokens.js';
import { cutEvenly, type Plan } from './plan.js';
import { createMerger, type Posting } from './postings.js';

/** What a spelling weighs in a file, as a number of occurrences. */
const SPELLING_WEIGHT = 4;
/** A page with less text than this stays in one file, so that its excerpts take one request. */
const SHORT_PAGE_BYTES = 12_000;

/** The head lists one for each file, and every reader fetches that. */
const VERSION_LENGTH = 8;

export interface IndexFile {
  bytes: SharedArrayBuffer;
  digest: string;
}

/** A run of pages. */
export interface IndexPart {
  /** Each section as a line of JSON, and an empty line after each page. */
  lines: SharedArrayBuffer;
  cache: PartCache | undefined;
}

const COMMA = Buffer.from(',');

/** The files of one language's index, by name. Only the parts that the cache lacks are cut into tokens. */
export async function buildIndex(parts: IndexPart[], lang: string, plan: Plan): Promise<Map<string, IndexFile>> {
  const { grammar, stemmer } = await grammarOf(lang);
  const tokenize = createTokenizer();
  const merger = createMerger(languageOf(grammar));
  const pages: Buffer[][] = [];
  for (const part of parts) {
    const own = pagesIn(Buffer.from(part.lines));
    merger.add(await tokensOf(part, () => tokenize(own.flat().flatMap(slotsOf))));
    pages.push(...own);
  }

  const { postings, lengths } = await merger.finish();
  const sorted = postings.sort((a, b) => (a.term < b.term ? -1 : a.term > b.term ? 1 : 0));
  const terms = termsFiles(sorted, plan.termsFiles);
  const texts = textStarts(pages, plan.textFiles);
  const sections = pages.flat();

  const files = new Map<string, IndexFile>();
  const add = (name: string, data: unknown): void => void files.set(name, fileWith(Buffer.from(JSON.stringify(data))));
  add(FILES.words, wordsFile(sorted));
  // There may be fewer files of terms and texts than were planned.
  await inTurns(Array(plan.termsFiles).keys(), (file) => add(FILES.terms(file), terms.files[file]?.() ?? null));
  await inTurns(Array(plan.textFiles).keys(), (file) => {
    const [start, end] = texts.slice(file, file + 2);
    if (start === undefined) add(FILES.text(file), null);
    else files.set(FILES.text(file), fileWith(listOf(sections.slice(start, end))));
  });
  add(FILES.head, {
    format: FORMAT,
    stemmer,
    pages: pages.map(({ length }) => length),
    lengths,
    terms: terms.firsts,
    texts,
    versions: Object.fromEntries([...files].map(([name, file]) => [name, file.digest.slice(0, VERSION_LENGTH)])),
  } satisfies Head);
  return files;
}

async function tokensOf({ lines, cache }: IndexPart, make: () => Promise<Tokens>): Promise<Tokens> {
  if (!cache) return make();
  const stored = await rememberPart(cache, 'tokens', digest(Buffer.from(lines)), async () => serialize(await make()));
  return deserialize(stored) as Tokens;
}

function pagesIn(lines: Buffer): Buffer[][] {
  const pages: Buffer[][] = [[]];
  for (const line of splitLines(lines)) {
    if (line.length > 0) pages.at(-1)?.push(line);
    else pages.push([]);
  }
  return pages.slice(0, -1);
}

function slotsOf(section: Buffer): string[] {
  const { title, heading, text } = JSON.parse(section.toString()) as Section;
  return [heading || title, text];
}

/** A JSON array of values that are JSON already. */
function listOf(values: Buffer[]): Buffer {
  return Buffer.concat([Buffer.from('['), ...values.flatMap((value) => [COMMA, value]).slice(1), Buffer.from(']')]);
}

function fileWith(data: Buffer): IndexFile {
  const ofData = digest(data);
  return { bytes: shared(`{"version":"${ofData.slice(0, VERSION_LENGTH)}","data":`, data, '}'), digest: ofData };
}

/**
 * Files hold ranges of the alphabet, so that all the words with one prefix stand together. Each is made only when it
 * is written out, since as JSON's arrays it takes several times the memory.
 */
function termsFiles(sorted: Posting[], count: number): { firsts: string[]; files: (() => TermsFile)[] } {
  const weights = sorted.map(({ slots }) => slots.length + SPELLING_WEIGHT);
  const starts = cutEvenly(weights, count, (position) => sorted[position]?.term !== sorted[position - 1]?.term);
  const firsts = starts.map((start) => sorted[start]?.term ?? '');
  const runs = starts.map((start, file) => sorted.slice(start, starts[file + 1]));

  const strays = runs.map(() => new Map<string, Set<number>>());
  runs.forEach((run, file) => {
    for (const { stem } of run) {
      if (!stem) continue;
      const home = strays[fileOf(firsts, stem.slice(STEM.length))];
      if (home !== strays[file]) home?.set(stem, (home.get(stem) ?? new Set<number>()).add(file));
    }
  });
  const files = runs.map((run, file) => (): TermsFile => ({
    postings: run.map(({ spelling, slots }) => [spelling, stepsOf(slots)]),
    strays: [...(strays[file] ?? [])].map(([stem, others]) => [stem, [...others]]),
  }));
  return { firsts, files };
}

function stepsOf(slots: Int32Array): number[] {
  const steps: number[] = [];
  for (let index = 0, previous = 0; index < slots.length; index++) {
    const slot = slots[index] ?? 0;
    steps.push(slot - previous);
    previous = slot;
  }
  return steps;
}

/** The first section of each text file. */
function textStarts(pages: Buffer[][], count: number): number[] {
  const weights = pages.map((sections) => sections.map(({ length }) => length));
  const mayStart = weights.flatMap((page) => {
    const isLong = page.reduce((sum, weight) => sum + weight, 0) > SHORT_PAGE_BYTES;
    return page.map((_, position) => isLong || position === 0);
  });
  return cutEvenly(weights.flat(), count, (position) => mayStart[position] === true);
}

function wordsFile(sorted: Posting[]): WordsFile {
  const file: WordsFile = { shared: [], rests: [] };
  let previous = '';
  for (const { term } of sorted) {
    if (term === previous || !isWord(term)) continue;
    let shared = 0;
    while (term[shared] === previous[shared]) shared++;
    file.shared.push(shared);
    file.rests.push(term.slice(shared));
    previous = term;
  }
  return file;
}
