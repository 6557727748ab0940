import type { Document } from '../markdown/document.js';
import type { Problem } from '../problem.js';
import { kindOf, looseName } from './addresses.js';
import { entriesOf, flatten } from './entries.js';
import { readLanding } from './landing.js';
import { splitLocale, type Locale } from './locales.js';
import { isDraft, pagesOf } from './pages.js';
import { isListed, type Edition, type Entry, type Page, type Site } from './site.js';
import { chapterTitles, summaryOf, type Summary } from './summary.js';

export interface EditionContext extends Pick<Site, 'mode' | 'contentFolder' | 'files' | 'documents'> {
  locales: Locale[];
  now: Date;
  problems: Problem[];
}

export interface ReadEdition {
  edition: Edition;
  /** The drafts and scheduled posts that this mode does not publish. */
  withheld: Page[];
}

export async function readEdition(locale: Locale, context: EditionContext): Promise<ReadEdition> {
  const { mode, now, problems } = context;
  const isSite = context.contentFolder !== '';
  const { named, untranslated } = documentsOf(locale, context);
  const summaries = takeSummaries(named, isSite);
  const all = pagesOf(named, { isSite, locale, untranslated, titles: chapterTitles(summaries), now, problems });
  const isShown = ({ status }: Page): boolean => mode === 'dev' || status === 'published' || status === 'preview';
  const pages = all.filter(isShown);

  const byPath = new Map(pages.map((page) => [page.path, page]));
  const listed = (kind: Page['kind']): Page[] => pages.filter((page) => page.kind === kind && isListed(page));
  const docs = entriesOf(listed('doc'), isSite ? ['docs'] : [], { locale, byPath, summaries });
  const others = entriesOf(listed('page'), [], { locale, byPath, summaries: [] });
  const hasDocs = docs.root.page !== undefined || docs.root.children.length > 0;
  const folders = [...(hasDocs ? flatten(docs.root) : []), ...flatten(others.root)].map(({ entry }) => entry);

  const edition: Edition = {
    locale,
    landing: await landingOf(locale, context),
    pages,
    docs: hasDocs ? docs.root : undefined,
    looseFolders: docs.looseFolders,
    others: others.root,
    summaries: summaries.map(({ document }) => document),
    byName: new Map(pages.map((page) => [page.name, page])),
    byPath,
    paths: pathsOf(pages, [...folders, ...docs.looseFolders], locale),
  };
  return { edition, withheld: all.filter((page) => !isShown(page)) };
}

/** A language's documents by name, with the default language's where it has none. */
function documentsOf(
  locale: Locale,
  { documents, contentFolder, locales, mode }: EditionContext,
): { named: Map<string, Document>; untranslated: Set<Document> } {
  const named = new Map<string, Document>();
  const untranslated = new Set<Document>();
  for (const document of documents.values()) {
    const [folder, name] = splitLocale(document.file, contentFolder, locales);
    const isUnfinished = folder !== '' && mode !== 'dev' && isDraft(document);
    if (folder === locale.folder && !isUnfinished) named.set(name, document);
    else if (folder === '' && !named.has(name)) {
      named.set(name, document);
      untranslated.add(document);
    }
  }
  return { named, untranslated };
}

/** A summary arranges pages, and is none itself. */
function takeSummaries(named: Map<string, Document>, isSite: boolean): Summary[] {
  return [...named].flatMap(([name, document]) => {
    const summary = kindOf(name, isSite) === 'doc' ? summaryOf(name, document) : undefined;
    if (summary) named.delete(name);
    return summary ?? [];
  });
}

/** Later entries win: a file's name beats an address that merely looks like it. */
function pathsOf(pages: Page[], folders: Entry[], { root }: Locale): Map<string, string> {
  const blog = pages.some(({ kind }) => kind === 'post') ? [{ path: `${root}posts/` }] : [];
  const addresses = [...blog, ...folders, ...pages].flatMap(({ path }) => path ?? []);
  return new Map([
    ...addresses.map((path) => [looseName(path.slice(root.length)), path] as const),
    ...pages.map(({ name, path }) => [looseName(name), path] as const),
  ]);
}

async function landingOf(locale: Locale, context: EditionContext): Promise<Edition['landing']> {
  const { files, contentFolder, locales, problems } = context;
  if (!contentFolder) return undefined;
  const found = [...files.entries].filter(([file]) => /^content\/(?:[^/]+\/)?landing\.ya?ml$/.test(file));
  const inFolder = (wanted: string): (typeof found)[number] | undefined =>
    found.find(([file]) => {
      const [folder, name] = splitLocale(file, contentFolder, locales);
      return folder === wanted && !name.includes('/');
    });
  // A home page written in the reader's language beats the default language's landing page.
  const hasOwnIndex = locale.folder !== '' && files.entries.has(`content/${locale.folder}index.md`);
  const landing = inFolder(locale.folder) ?? (hasOwnIndex ? undefined : inFolder(''));
  return landing && readLanding(...landing, problems);
}
