import { digest } from '../../core/digest.js';
import { diskCache } from '../../core/disk-cache.js';
import { programDigest } from '../../core/program.js';

/** Where one part of an index is kept. It is plain data, since both threads use it. */
export interface PartCache {
  folder: string | undefined;
  name: string;
}

/** What `make` gave the last time, if the digest of its inputs is the same. A new result replaces the old, so edits leave nothing behind. */
export async function rememberPart(
  place: PartCache,
  kind: 'sections' | 'tokens',
  inputs: string,
  make: () => Buffer | Promise<Buffer>,
): Promise<Buffer> {
  const [cache, name] = [diskCache(place.folder), `search ${kind} ${place.name}`];
  const key = Buffer.from(digest(programDigest(), inputs));
  const stored = await cache.get(name);
  if (stored?.subarray(0, key.length).equals(key)) return stored.subarray(key.length);
  const made = await make();
  await cache.set(name, Buffer.concat([key, made]));
  return made;
}
