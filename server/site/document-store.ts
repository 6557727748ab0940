import { eachElement, type TreeElement } from '../../views/markdown/tree.js';
import { bucketOf, digest } from '../core/digest.js';
import type { DiskCache } from '../core/disk-cache.js';
import { splitLines } from '../core/lines.js';
import { programDigest } from '../core/program.js';
import { FIELD_NAMES, type FieldName } from '../data/page-fields.js';
import { readDocument, type Document } from '../markdown/document.js';
import type { Parser } from '../markdown/parser.js';
import type { Files } from '../sources/source.js';

/** Keeps parsed documents from one build to the next. */
export interface DocumentStore {
  /** As `readDocument`, but parses only what the store does not hold. */
  read: typeof readDocument;
  /** Stores what has changed, and forgets the documents that were not asked for. */
  save(): Promise<void>;
}

/** A file that a document read. It has no version if it was missing, and no digest if only that was asked. */
type Input = [file: string, version: string | null, digest: string | null];

interface Entry {
  inputs: Input[];
  document: Document;
}

/** A document as JSON holds it. A shard has a line for each, and after that a line for its tree. */
interface Stored extends Omit<Document, 'tree' | 'reads' | 'lineOf' | 'anchors' | 'fences'> {
  inputs: Input[];
  lines: Partial<Record<FieldName, number>>;
  anchors: string[];
  /** Each fence's place among the tree's elements. */
  fences: number[];
}

/** An edit costs the writing of one shard, and a build the reading of all. */
const PAGES_A_SHARD = 64;

/** `scope` tells one site's documents from another's. `onParse` is told of each that has to be parsed. */
export async function openDocumentStore(
  cache: DiskCache,
  scope: string,
  { key }: Parser,
  pages: number,
  onParse?: () => void,
): Promise<DocumentStore> {
  const count = 2 ** Math.max(0, Math.round(Math.log2(pages / PAGES_A_SHARD)));
  const shards = [];
  for (let index = 0; index < count; index++) {
    const name = `documents ${programDigest()} ${key} ${scope} ${index}/${count}`;
    shards.push({ name, before: storedIn(await cache.get(name)), after: new Map<string, Entry>(), isChanged: false });
  }
  const all = shards;

  return {
    async read(file, files, parser, generated) {
      const shard = all[bucketOf(file, count)];
      if (generated || !shard) return readDocument(file, files, parser, generated);
      const [stored, tree] = shard.before.get(file) ?? [];
      const inputs = stored && (await currentInputs(stored.inputs, files));
      if (!inputs) onParse?.();
      const entry =
        inputs && tree ? { inputs, document: restored(stored, tree, inputs) } : await parsed(file, files, parser);
      if (inputs || isPlainData(entry.document)) shard.after.set(file, entry);
      shard.isChanged ||= inputs !== stored?.inputs || !inputs;
      return entry.document;
    },
    async save() {
      for (const { name, before, after, isChanged } of all) {
        if (!isChanged && before.size === after.size) continue;
        await cache.set(name, Buffer.from([...after.values()].map(linesOf).join('')));
      }
    },
  };
}

function storedIn(shard: Buffer = Buffer.alloc(0)): Map<string, [Stored, tree: Buffer]> {
  const found = new Map<string, [Stored, Buffer]>();
  const lines = splitLines(shard);
  for (let index = 0; index + 1 < lines.length; index += 2) {
    const stored = JSON.parse(String(lines[index])) as Stored;
    found.set(stored.file, [stored, lines[index + 1] as Buffer]);
  }
  return found;
}

async function parsed(file: string, files: Files, parser: Parser): Promise<Entry> {
  const digests = new Map<string, string>();
  const get: Files['get'] = (path) => {
    const source = files.get(path);
    const read = async (): Promise<Buffer> => {
      const bytes = await (source?.read() ?? Buffer.alloc(0));
      digests.set(path, digest(bytes));
      return bytes;
    };
    return source && { ...source, read };
  };
  const document = await readDocument(file, { ...files, get }, parser);
  const inputs = [...document.reads].map(([path, version]): Input => [
    path,
    version ?? null,
    digests.get(path) ?? null,
  ]);
  return { inputs, document };
}

/** The same inputs with the versions that they have now, or undefined if the content of one has changed. */
async function currentInputs(inputs: Input[], files: Files): Promise<Input[] | undefined> {
  if (inputs.every(([path, version]) => (files.get(path)?.version ?? null) === version)) return inputs;
  const current: Input[] = [];
  for (const [path, version, content] of inputs) {
    const source = files.get(path);
    const isSame =
      (source?.version ?? null) === version || content === (await source?.read().then(digest, () => undefined));
    if (!isSame) return undefined;
    current.push([path, source?.version ?? null, content]);
  }
  return current;
}

/** A view in its tree cannot be stored. An error may come of a file that could not be read just then. */
function isPlainData({ tree, problems }: Document): boolean {
  let hasView = false;
  eachElement(tree, ({ part }) => (hasView ||= part !== undefined));
  return !hasView && !problems.some(({ severity }) => severity === 'error');
}

function elementsOf(tree: Document['tree']): TreeElement[] {
  const elements: TreeElement[] = [];
  eachElement(tree, (element) => elements.push(element));
  return elements;
}

/** The document gets its digest here, where its tree is written out anyway. */
function linesOf(entry: Entry): string {
  const tree = JSON.stringify(entry.document.tree);
  entry.document.treeDigest ??= digest(tree);
  return `${JSON.stringify(toStored(entry))}\n${tree}\n`;
}

function toStored({ inputs, document }: Entry): Stored & Partial<Record<'tree' | 'reads' | 'lineOf', undefined>> {
  const { fields, problems, lineOf, anchors, fences, tree } = document;
  // Finding a line takes a second parse of the front matter, and later stages report only on these fields.
  const placed =
    problems.length > 0
      ? FIELD_NAMES
      : (['slug', 'aliases', 'image'] as const).filter((field) => fields[field]?.length);
  const elements = fences.length > 0 ? elementsOf(tree) : [];
  return {
    ...document,
    tree: undefined,
    reads: undefined,
    lineOf: undefined,
    inputs,
    lines: Object.fromEntries(placed.map((field) => [field, lineOf(field)])),
    anchors: [...anchors],
    fences: fences.map((fence) => elements.indexOf(fence)),
  };
}

function restored(stored: Stored, treeJson: Buffer, inputs: Input[]): Document {
  const { file, fields, markdown, treeDigest, headings, links, problems, linkProblems, omissions, lines } = stored;
  const tree = JSON.parse(String(treeJson)) as Document['tree'];
  const elements = stored.fences.length > 0 ? elementsOf(tree) : [];
  for (const moment of [fields.date, fields.updated]) if (moment) moment.instant = new Date(moment.instant);
  return {
    file,
    reads: new Map(inputs.map(([path, version]) => [path, version ?? undefined])),
    fields,
    lineOf: (field) => lines[field] ?? 1,
    markdown,
    tree,
    treeDigest,
    fences: stored.fences.flatMap((position) => elements[position] ?? []),
    headings,
    anchors: new Set(stored.anchors),
    links,
    problems,
    linkProblems,
    omissions,
  };
}
