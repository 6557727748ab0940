import { createHash, randomUUID } from 'node:crypto';
import {
  appendFileSync,
  closeSync,
  existsSync,
  fstatSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
} from 'node:fs';
import { dirname } from 'node:path';
import { fetchChunks } from '../loopback/fetch-body.js';

/** A body on the disk. */
export interface SavedBody {
  digest: string;
  /** Its file's size and time of writing. While they stay the same, the file need not be read again. */
  stamp: string;
}

/** The same in the previous build. */
export type PreviousBody = SavedBody & { file: string };

export interface Download {
  url: string;
  file: string;
  previous: PreviousBody | undefined;
  /** On a disk that ignores case, the redirect from /Hello/ must not take the place of /hello/, and lead to itself. */
  givesWay: boolean;
}

export interface Downloaded extends SavedBody {
  /** From 400 up, nothing was saved. */
  status: number;
  bytes: number;
}

export const DOWNLOADER = import.meta.url;
const HASH = 'sha256';

/** Saves one response, or keeps the previous file if that has the same bytes. On a large site this runs on the helper thread. */
export async function download({ url, file, previous, givesWay }: Download): Promise<Downloaded> {
  const { status, chunks } = await fetchChunks(url);
  const descriptor = status >= 400 || (givesWay && existsSync(file)) ? undefined : create(file);
  const hash = createHash(HASH);
  const fetched = { status, digest: '', stamp: '', bytes: 0 };
  try {
    for await (const chunk of chunks) {
      hash.update(chunk);
      fetched.bytes += chunk.length;
      if (descriptor !== undefined) appendFileSync(descriptor, chunk);
    }
    if (descriptor !== undefined) fetched.stamp = stampOf(fstatSync(descriptor));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  fetched.digest = hash.digest('base64');
  const isAsBefore = descriptor !== undefined && previous?.digest === fetched.digest;
  return (isAsBefore && replaceWith(previous, file)) || fetched;
}

function create(file: string): number {
  mkdirSync(dirname(file), { recursive: true });
  // On a disk that ignores case, another route may have kept this file. Writing to it would change the previous build.
  if (existsSync(file)) rmSync(file);
  return openSync(file, 'w');
}

/** A file that keeps its time of writing is not uploaded again by rsync and its like. */
function replaceWith(previous: PreviousBody, file: string): Downloaded | undefined {
  const beside = `${dirname(file)}/.${randomUUID()}`;
  const kept = keep(previous, beside);
  if (kept) renameSync(beside, file);
  return kept;
}

/** Takes over a body from the previous build. Undefined if that is gone or changed, or the disk has no hard links. */
export function keep(previous: PreviousBody, file: string): Downloaded | undefined {
  try {
    const stats = lstatSync(previous.file);
    const stamp = stampOf(stats);
    if (!stats.isFile()) return undefined;
    const digestNow = (): string => createHash(HASH).update(readFileSync(previous.file)).digest('base64');
    if (stamp !== previous.stamp && digestNow() !== previous.digest) return undefined;
    mkdirSync(dirname(file), { recursive: true });
    linkSync(previous.file, file);
    return { status: 200, digest: previous.digest, stamp, bytes: stats.size };
  } catch {
    return undefined;
  }
}

function stampOf({ ino, size, mtimeMs }: Stats): string {
  return `${ino} ${size} ${mtimeMs}`;
}
