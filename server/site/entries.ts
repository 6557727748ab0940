import { addressOf, segmentsOf } from './addresses.js';
import type { Locale } from './locales.js';
import type { Entry, Page } from './site.js';
import { arrangeBySummary, type Summary } from './summary.js';
import { titleFromName } from './titles.js';

interface Folder {
  segments: string[];
  page?: Page;
  children: Map<string, Folder>;
}

interface Ranked extends Entry {
  name: string;
  order: number;
}

interface Surroundings {
  locale: Locale;
  /** All of the site's pages, since one from elsewhere may have taken a folder's address. */
  byPath: ReadonlyMap<string, Page>;
  summaries: Summary[];
}

const NATURAL = new Intl.Collator('en', { numeric: true });

/** Arranges pages as a tree, by their folders, `section` and `order`, or by a SUMMARY.md. It starts at the folder `top`. */
export function entriesOf(
  pages: Page[],
  top: string[],
  { locale, byPath, summaries }: Surroundings,
): { root: Entry; looseFolders: Entry[] } {
  const root: Folder = { segments: top, children: new Map() };
  for (const page of pages) {
    let folder = root;
    for (const segment of segmentsOf(page.name, page.kind).slice(top.length)) {
      const key = addressOf('', [segment]);
      const child = folder.children.get(key) ?? { segments: [...folder.segments, segment], children: new Map() };
      folder.children.set(key, child);
      folder = child;
    }
    // Two files of one name can both be published, if one has a slug.
    if (!folder.page) folder.page = page;
    else folder.children.set(page.name, { segments: [...folder.segments, page.name], page, children: new Map() });
  }

  const listings: Entry[] = [];
  function entryOf({ segments, page, children }: Folder): Ranked {
    const name = segments.at(-1) ?? '';
    const address = addressOf(locale.root, segments);
    const folderTitle = titleFromName(name) || locale.title;
    const entry = {
      title: page?.document.fields.label ?? page?.title ?? folderTitle,
      path: page?.path ?? (byPath.has(address) ? undefined : address),
      page,
      children: arrange([...children.values()].map(entryOf), locale.sections ?? []),
      name,
      order: page?.document.fields.order ?? Infinity,
    };
    if (!page && entry.path) listings.push(entry);
    const summary = summaries.find(({ key }) => key === addressOf('/', segments));
    return summary ? { ...entry, ...arrangeBySummary(entry, summary) } : entry;
  }
  const entry = entryOf(root);
  const inTree = new Set(flatten(entry).map((place) => place.entry.path));
  return {
    root: entry.page || top.length === 0 ? entry : { ...entry, title: locale.strings.docs },
    looseFolders: listings.filter(({ path }) => !inTree.has(path)),
  };
}

/** Without an order, pages come before folders and sections, so that none is lost below a long list. */
function arrange(entries: Ranked[], sectionOrder: string[]): Ranked[] {
  const listed = sectionOrder.map((title) => title.toLowerCase());
  const sections = new Map<string, Ranked>();
  const arranged: Ranked[] = [];
  for (const entry of entries.sort(compare)) {
    const title = entry.page?.document.fields.section;
    const section = title && sections.get(title.toLowerCase());
    if (section) section.children.push(entry);
    else if (!title) arranged.push(entry);
    else {
      const created = { title, path: undefined, page: undefined, children: [entry], name: title, order: entry.order };
      sections.set(title.toLowerCase(), created);
      arranged.push(created);
    }
  }
  const rank = ({ title, children }: Ranked): number => {
    const position = listed.indexOf(title.toLowerCase());
    return listed.length === 0 || children.length === 0 ? -1 : position < 0 ? listed.length : position;
  };
  return arranged.sort((a, b) => rank(a) - rank(b) || compare(a, b));
}

function compare(a: Ranked, b: Ranked): number {
  const isGroup = (entry: Ranked): number => Number(entry.children.length > 0);
  return (a.order === b.order ? 0 : a.order - b.order) || isGroup(a) - isGroup(b) || NATURAL.compare(a.name, b.name);
}

/** An entry and all below it in reading order, each with those that it stands under. */
export function flatten(entry: Entry, ancestors: Entry[] = []): { entry: Entry; ancestors: Entry[] }[] {
  const trail = [...ancestors, entry];
  return [{ entry, ancestors }, ...entry.children.flatMap((child) => flatten(child, trail))];
}

/** Where a link to an entry leads: a section has no page, so it leads to its first one. */
export function firstPath(entry: Entry): string {
  return entry.path ?? (entry.children[0] ? firstPath(entry.children[0]) : '/');
}
