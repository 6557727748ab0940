import { hasErrors, type Problem } from '../server/problem.js';
import { pagesOf } from '../server/routes/route.js';
import type { Chrome } from './browser.js';
import { openInspector, problemsOf } from './check-pages.js';
import type { Crawl } from './crawl.js';
import type { Inspection } from './examine.js';
import type { Output } from './output.js';
import { saveRoutes, type Saved } from './save-routes.js';
import { openVerdicts, type Verdicts } from './verdicts.js';

/** Saves every route, and has any browser load the pages for which no earlier verdict still holds. */
export async function saveAndCheck(
  crawl: Crawl,
  output: Output,
  launching: Promise<Chrome> | undefined,
): Promise<{ visited: number; bytes: number; problems: Problem[] }> {
  if (!launching) return { ...(await saveRoutes(crawl, output)), visited: 0 };
  const { publication } = crawl;
  const pages = pagesOf(publication);
  let isSaving = true;
  const onProgress: Crawl['onProgress'] = (progress) => isSaving || crawl.onProgress?.(progress);
  const opening = launching.then(({ browser }) => openInspector({ ...crawl, onProgress }, browser));
  // With no earlier build every page is due, so the browser need not wait to learn which have changed.
  const early = output.hasPrevious ? undefined : opening.then((inspect) => inspect(pages));
  // A failure of the browser is met below, once the saving is done.
  (early ?? opening).catch(() => undefined);

  const check = async ({ digests }: Saved): Promise<{ verdicts: Verdicts; inspections: Map<string, Inspection> }> => {
    const verdicts = await openVerdicts(publication.site, output, (await launching).program, digests);
    const inspections = await (early ?? (await opening)(pages.filter(({ path }) => !verdicts.get(path))));
    return { verdicts, inspections };
  };
  let checking: ReturnType<typeof check> | undefined;
  const saved = await saveRoutes(crawl, output, (soFar) => void (checking = check(soFar)).catch(() => undefined));
  isSaving = false;
  if (!checking || hasErrors(saved.problems)) return { ...saved, visited: 0 };

  const { verdicts, inspections } = await checking;
  for (const [path, inspection] of inspections) verdicts.set(path, inspection);
  await verdicts.save();
  const problems = pages.flatMap((page) => problemsOf(publication, page, verdicts.get(page.path)?.findings ?? []));
  return { bytes: saved.bytes, visited: inspections.size, problems };
}
