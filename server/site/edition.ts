import type { Document } from '../markdown/document.js';
import type { Problem } from '../problem.js';
import { looseName } from './addresses.js';
import { entriesOf, flatten } from './entries.js';
import { readLanding } from './landing.js';
import type { Locale } from './locales.js';
import { pagesOf } from './pages.js';
import { isListed, type Edition, type Page, type Site } from './site.js';

export interface EditionContext extends Pick<Site, 'mode' | 'contentFolder' | 'files' | 'documents'> {
  locales: Locale[];
  now: Date;
  problems: Problem[];
}

/** A file's language folder, which is empty for the default language, and its name below that. */
export function splitLocale(file: string, contentFolder: string, locales: Locale[]): [folder: string, name: string] {
  const inner = file.slice(contentFolder.length);
  const first = inner.slice(0, inner.indexOf('/') + 1);
  const folder = first.toLowerCase().replaceAll('_', '-');
  return locales.some((locale) => locale.folder === folder) ? [folder, inner.slice(first.length)] : ['', inner];
}

/** `withheld` are the drafts and scheduled posts that this mode does not publish. */
export async function readEdition(
  locale: Locale,
  context: EditionContext,
): Promise<{ edition: Edition; withheld: Page[] }> {
  const { contentFolder, now, problems } = context;
  const isSite = contentFolder !== '';
  const { named, untranslated } = documentsOf(locale, context);
  const all = pagesOf(named, { isSite, locale, untranslated, now, problems });
  const isShown = ({ status }: Page): boolean =>
    context.mode === 'dev' || status === 'published' || status === 'preview';
  const pages = all.filter(isShown);

  const byPath = new Map(pages.map((page) => [page.path, page]));
  const listed = (kind: Page['kind']): Page[] => pages.filter((page) => page.kind === kind && isListed(page));
  const docPages = listed('doc');
  const docs = docPages.length > 0 ? entriesOf(docPages, isSite ? ['docs'] : [], locale, byPath) : undefined;
  const others = entriesOf(listed('page'), [], locale, byPath);

  const paths = new Map<string, string>();
  const inEdition = (path: string): string => path.slice(locale.root.length);
  for (const { entry } of [...flatten(others), ...(docs ? flatten(docs) : [])]) {
    if (entry.path) paths.set(looseName(inEdition(entry.path)), entry.path);
  }
  for (const { path } of pages) paths.set(looseName(inEdition(path)), path);
  for (const { name, path } of pages) paths.set(looseName(name), path);

  const byName = new Map(pages.map((page) => [page.name, page]));
  const edition = { locale, landing: await landingOf(locale, context), pages, docs, others, byName, paths };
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
    const isUnfinished = folder !== '' && mode !== 'dev' && (document.fields.draft || !document.fields.published);
    if (folder === locale.folder && !isUnfinished) named.set(name, document);
    else if (folder === '' && !named.has(name)) {
      named.set(name, document);
      untranslated.add(document);
    }
  }
  return { named, untranslated };
}

async function landingOf(
  locale: Locale,
  { files, contentFolder, locales, problems }: EditionContext,
): Promise<Edition['landing']> {
  if (!contentFolder) return undefined;
  const found = [...files.entries].filter(([file]) => /^content\/(?:[^/]+\/)?landing\.ya?ml$/.test(file));
  const inFolder = (wanted: string): (typeof found)[number] | undefined =>
    found.find(([file]) => {
      const [folder, name] = splitLocale(file, contentFolder, locales);
      return folder === wanted && !name.includes('/');
    });
  const landing = inFolder(locale.folder) ?? inFolder('');
  return landing && readLanding(...landing, problems);
}
