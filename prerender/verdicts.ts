import { realpathSync, statSync } from 'node:fs';
import { assets } from '../server/assets.js';
import { digest } from '../server/digest.js';
import type { Site } from '../server/site/site.js';
import { decodeLeniently } from '../server/urls.js';
import type { Inspection } from './examine.js';
import type { Output } from './output.js';

/** What the browser made of each page. A verdict holds while the page and all that it asked for keep their bytes. */
export interface Verdicts {
  get(path: string): Inspection | undefined;
  set(path: string, inspection: Inspection): void;
  save(): Promise<void>;
}

type Stored = [path: string, seal: string, inspection: Inspection][];

/**
 * The verdicts of the last build into this output folder. Without that folder there are none, so removing it is
 * the way to a cold build. `digests` has this build's bodies.
 */
export async function openVerdicts(
  { cache, urls }: Site,
  output: Output,
  chrome: string,
  digests: ReadonlyMap<string, string>,
): Promise<Verdicts> {
  const key = `verdicts ${output.folder} ${judgeOf(chrome)}`;
  const digestAt = (pathname: string): string =>
    digests.get(urls.withoutBase(decodeLeniently(pathname).normalize('NFC'))) ?? '';
  const sealOf = (path: string, { requested }: Inspection): string =>
    digest(digests.get(path) ?? '', ...requested.map(digestAt));

  const stored = JSON.parse(String((output.hasPrevious && (await cache.get(key))) || '[]')) as Stored;
  const holding = stored.filter(([path, seal, inspection]) => seal === sealOf(path, inspection));
  const verdicts = new Map(holding.map(([path, , inspection]) => [path, inspection]));
  return {
    get: (path) => verdicts.get(path),
    set: (path, inspection) => void verdicts.set(path, inspection),
    save() {
      const next: Stored = [...verdicts].map(([path, inspection]) => [path, sealOf(path, inspection), inspection]);
      return cache.set(key, Buffer.from(JSON.stringify(next)));
    },
  };
}

/** Another browser, or other checks, may find other things. */
function judgeOf(chrome: string): string {
  const program = realpathSync(chrome);
  return digest(program, String(statSync(program).mtimeMs), assets().build);
}
