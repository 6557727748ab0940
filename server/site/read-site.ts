import { checkComponents, loadComponents, type Components } from '../components/components.js';
import { diskCache } from '../disk-cache.js';
import { findPictures } from '../images/pictures.js';
import { readDocument, type Document } from '../markdown/document.js';
import { SkepError, type Problem } from '../problem.js';
import { SETTINGS_FILES, type Files, type Source } from '../sources/source.js';
import { createUrls } from '../urls.js';
import { isIndex, isMarkdown } from './addresses.js';
import { readEdition } from './edition.js';
import { localesOf } from './locales.js';
import { misplacedFiles } from './misplaced.js';
import { defaultSettings, readSettings, type SettingsFile } from './settings.js';
import { siteLinks } from './site-links.js';
import type { Mode, Site } from './site.js';
import { titleFromName, titlesOf } from './titles.js';

export interface SiteOptions {
  mode: Mode;
  /** Beats `url` in site.yaml. */
  baseUrl?: string;
  cacheFolder?: string;
  /** Told of each document as soon as it is read, with its place among them all. */
  onDocument?: (document: Document, index: number, count: number) => void;
}

/**
 * Reads a source into a site, reusing what has not changed since `previous`. What is wrong with a file becomes a
 * problem. It throws only when there is no site at all.
 */
export async function readSite(source: Source, options: SiteOptions, previous?: Site): Promise<Site> {
  const files = await source.list();
  const problems = [...files.problems];
  const settingsPath = SETTINGS_FILES.find((path) => files.entries.has(path));
  const contentFolder = settingsPath ? 'content/' : '';

  const components = await loadComponents(source, files, previous?.components);
  const reusable = previous?.components.version === components.version ? previous.documents : undefined;
  const documents = await readDocuments(files, contentFolder, components, reusable, options);
  if (!settingsPath && documents.size === 0) throw nothingToPublish(source, files);

  const { value: settings, lineOf } = settingsPath
    ? await siteSettings(settingsPath, source, files, problems, previous)
    : plainSettings(source, documents);

  const locales = localesOf(settings);
  const context = { mode: options.mode, contentFolder, files, documents, locales, now: new Date(), problems } as const;
  const read = await Promise.all(locales.map((locale) => readEdition(locale, context)));
  const due = read.flatMap(({ withheld }) =>
    withheld.flatMap(({ status, date }) => (status === 'scheduled' && date) || []),
  );

  // What is wrong in a draft does not hold up the pages that are ready.
  const editions = read.map(({ edition }) => edition) as Site['editions'];
  const shown = new Set(editions.flatMap(({ pages }) => pages.map(({ document }) => document)));
  const inPages = [...shown].flatMap((document) => [...document.problems, ...checkComponents(document, components)]);

  const linkable: Omit<Site, 'links' | 'pictures'> = {
    mode: options.mode,
    contentFolder,
    files,
    documents,
    settings,
    components,
    editions,
    settingsFile: { path: settingsPath ?? '', lineOf },
    urls: createUrls(options.baseUrl ?? settings.url),
    cache: diskCache(options.cacheFolder),
    problems: [...problems, ...components.problems, ...inPages, ...misplacedFiles(files, { contentFolder, settings })],
    expires: due.map(({ instant }) => instant).sort((a, b) => a.getTime() - b.getTime())[0],
  };
  const linked = { ...linkable, links: siteLinks(linkable) };
  return { ...linked, pictures: await findPictures(linked, previous?.pictures) };
}

async function readDocuments(
  files: Files,
  contentFolder: string,
  components: Components,
  previous: Site['documents'] | undefined,
  { onDocument }: SiteOptions,
): Promise<Map<string, Document>> {
  const documents = new Map<string, Document>();
  const pages = [...files.entries].filter(([path]) => path.startsWith(contentFolder) && isMarkdown(path));
  for (const [index, [path, file]] of pages.entries()) {
    const known = previous?.get(path);
    const document = known?.version === file.version ? known : await readDocument(path, file, components);
    documents.set(path, document);
    onDocument?.(document, index, pages.length);
  }
  return documents;
}

function nothingToPublish(source: Source, files: Files): SkepError {
  const [cause] = files.problems;
  const remedy = cause ? `${cause.file}: ${cause.message}` : 'Add a .md file, or run "skep init" for a starter site.';
  return new SkepError(`There is no Markdown in "${source.folder ?? source.name}". ${remedy}`);
}

/** While site.yaml is broken, the last good settings keep every address where it was. */
async function siteSettings(
  path: string,
  source: Source,
  files: Files,
  problems: Problem[],
  previous?: Site,
): Promise<SettingsFile> {
  const file = files.entries.get(path);
  const read = file && (await readSettings(path, file, problems));
  return read ?? (previous ? { value: previous.settings, lineOf: () => 1 } : defaultSettings(source.name, 'error'));
}

/** A plain folder is named by its home page. */
function plainSettings(source: Source, documents: Site['documents']): SettingsFile {
  const name = titleFromName(source.name);
  const home = [...documents.values()].find(({ file }) => !file.includes('/') && isIndex(file));
  return defaultSettings((home && titlesOf(new Map([[home, name]])).get(home)?.title) ?? name, 'warn');
}
