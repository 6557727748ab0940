import { randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { digest } from './digest.js';

/** Keeps results between runs. It never fails: what is damaged or cannot be stored is made again. */
export interface DiskCache {
  get(key: string): Promise<Buffer | undefined>;
  set(key: string, value: Buffer): Promise<void>;
  /** The key must cover everything that the result depends on. */
  remember(key: string, make: () => Promise<Buffer>): Promise<Buffer>;
}

const CHECKSUM_LENGTH = digest().length;

/** Outside the site's folder, which may be read-only or somebody else's. */
export function defaultCacheFolder(): string {
  const { SKEP_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  return SKEP_CACHE_DIR || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'skep');
}

export function diskCache(folder = defaultCacheFolder()): DiskCache {
  const get: DiskCache['get'] = async (key) => {
    const stored = await readFile(join(folder, digest(key))).catch(() => undefined);
    const value = stored?.subarray(CHECKSUM_LENGTH);
    return value && stored?.toString('latin1', 0, CHECKSUM_LENGTH) === digest(key, value) ? value : undefined;
  };
  const set: DiskCache['set'] = async (key, value) => {
    const draft = join(folder, randomUUID());
    try {
      await mkdir(folder, { recursive: true });
      await writeFile(draft, [digest(key, value), value]);
      await rename(draft, join(folder, digest(key)));
    } catch {
      await rm(draft, { force: true }).catch(() => undefined);
    }
  };
  const remember: DiskCache['remember'] = async (key, make) => {
    const known = await get(key);
    if (known) return known;
    const made = await make();
    await set(key, made);
    return made;
  };
  return { get, set, remember };
}
