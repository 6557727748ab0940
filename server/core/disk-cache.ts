import { randomUUID } from 'node:crypto';
import { appendFileSync, mkdirSync, readFileSync, renameSync, utimesSync } from 'node:fs';
import { readdir, rm, stat } from 'node:fs/promises';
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
/** The folder may be one that holds other things too, so only files with such names are ever removed. */
const OWN_NAME = /^[\da-f]{20}\.skep(?:-[\da-f-]{36})?$/;
const DAY_MS = 86_400_000;
const UNUSED_FOR_MS = 30 * DAY_MS;

const sweptAt = new Map<string, number>();

/** Outside the site's folder, which may be read-only or somebody else's. */
export function defaultCacheFolder(): string {
  const { SKEP_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  return SKEP_CACHE_DIR || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'skep');
}

/** It reads and writes in one go, since each asynchronous step would wait its turn behind a build's whole crawl. */
export function diskCache(folder = defaultCacheFolder()): DiskCache {
  const fileOf = (key: string): string => join(folder, `${digest(key)}.skep`);
  const get: DiskCache['get'] = async (key) => {
    const stored = readAndTouch(fileOf(key));
    const value = stored?.subarray(CHECKSUM_LENGTH);
    return value && stored?.toString('latin1', 0, CHECKSUM_LENGTH) === digest(key, value) ? value : undefined;
  };
  const set: DiskCache['set'] = async (key, value) => {
    const draft = `${fileOf(key)}-${randomUUID()}`;
    try {
      mkdirSync(folder, { recursive: true });
      for (const piece of [digest(key, value), value]) appendFileSync(draft, piece);
      renameSync(draft, fileOf(key));
      await sweep(folder);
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

function readAndTouch(file: string): Buffer | undefined {
  let stored;
  try {
    stored = readFileSync(file);
    utimesSync(file, new Date(), new Date());
  } catch {
    // A cache that is read-only still gives what it holds.
  }
  return stored;
}

/** Removes what has gone unused for a month. A process does this once a day at most. */
async function sweep(folder: string): Promise<void> {
  if (Date.now() - (sweptAt.get(folder) ?? 0) < DAY_MS) return;
  sweptAt.set(folder, Date.now());
  for (const name of (await readdir(folder)).filter((each) => OWN_NAME.test(each))) {
    const { mtimeMs } = await stat(join(folder, name));
    if (Date.now() - mtimeMs > UNUSED_FOR_MS) await rm(join(folder, name), { force: true });
  }
}
